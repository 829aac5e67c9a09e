//! Files that change or are damaged, and the library.

use super::home::Home;
use super::keys::{NEXT_MEASURE, QUIT};
use super::pty::{CTRL_C, ENTER, ESC, Terminal};
use crate::songs::{collection, demo};
use crate::support::{DAMAGED, SUCCESS};

#[test]
fn a_changed_file_is_reloaded_unless_it_is_half_written() {
    let mut song = demo::song();
    let home = Home::with(&song);
    let mut terminal = Terminal::run(&home, "gp4view song.gp4");
    terminal.expect("1 Lead");
    terminal.press(&NEXT_MEASURE.repeat(2));
    terminal.expect("Measure 3/19");

    song.tracks[0].name = "Changed".into();
    home.write_song(&song.gp4());
    terminal.expect("1 Changed");

    home.write_song(&demo::cut_file());
    terminal.expect("not reloaded");
    terminal.expect("Measure 3/19");

    terminal.press(CTRL_C);
    terminal.expect_exit(SUCCESS);
}

#[test]
fn a_damaged_file_is_shown_and_ends_with_its_own_status() {
    let home = Home::empty();
    home.write_song(&demo::cut_file());
    let mut terminal = Terminal::run(&home, "gp4view song.gp4");

    terminal.expect("damaged file");
    terminal.press(QUIT);
    terminal.expect_exit(DAMAGED);
}

#[test]
fn the_library_opens_a_song_and_comes_back() {
    let home = Home::empty();
    collection::write_into(home.path());
    let mut terminal = Terminal::run(&home, "gp4view");
    terminal.expect("7 songs");
    terminal.expect("! unreadable");

    terminal.press("harb");
    terminal.expect("Overdriven Guitar");
    terminal.press(ENTER);
    terminal.expect("Measure 1/19");

    terminal.press(ESC);
    terminal.expect("> harb");
    terminal.press(CTRL_C);
    terminal.expect_exit(SUCCESS);
}
