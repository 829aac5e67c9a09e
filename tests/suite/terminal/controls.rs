//! Keys, the mouse, the window, the clipboard and signals.

use super::home::Home;
use super::keys::{COPY, HELP, NEXT_MEASURE, PREVIOUS_MEASURE, SELECT, TO_BASS_TRACK};
use super::pty::{CTRL_Z, ENTER, LINE_FEED, RIGHT, SHIFT_RIGHT, TAB, Terminal};
use crate::songs::demo;
use crate::support::{SUCCESS, run};
use crossterm::clipboard::CopyToClipboard;

#[test]
fn keys_mouse_and_resizing_work_with_the_song_on_stdin() {
    let home = Home::with(&demo::song());
    let mut terminal = Terminal::run(&home, "gp4view - < song.gp4");
    terminal.expect("Track 1/5  Measure 1/19");
    terminal.expect("5h7");

    terminal.press(&[":10", LINE_FEED, TAB, RIGHT].concat());
    terminal.expect("Track 2/5  Measure 11/19");
    terminal.press(SHIFT_RIGHT);
    terminal.expect("eighth note, pick down");

    let column_of_bass_tab = 30;
    terminal.click(column_of_bass_tab, 1);
    terminal.expect("Track 4/5");

    terminal.press(HELP);
    terminal.expect("next system");
    terminal.press(HELP);

    terminal.resize(140, 50);
    terminal.expect_in_last_row("Measure 11/19");
    terminal.quit();
}

#[test]
fn a_selection_is_copied_as_the_excerpt_that_would_be_printed() {
    let excerpt = run(&["--demo", "-t", "bass", "-m", "11-12"], b"").success();
    let mut copy_sequence = String::new();
    let copy = CopyToClipboard::to_clipboard_from(excerpt);
    crossterm::Command::write_ansi(&copy, &mut copy_sequence).unwrap();

    let home = Home::empty();
    let mut terminal = Terminal::run(&home, "gp4view --demo");
    terminal.expect("Measure 1/19");
    terminal.press(&[TO_BASS_TRACK, ":12", ENTER].concat());
    terminal.press(&[SELECT, PREVIOUS_MEASURE, COPY].concat());

    terminal.expect_output(&copy_sequence);
    terminal.quit();
}

#[test]
fn suspending_and_signals_give_the_terminal_back() {
    let home = Home::empty();
    let mut terminal = Terminal::run(&home, "gp4view --demo");
    terminal.expect("Measure 1/19");

    terminal.press(CTRL_Z);
    terminal.expect_plain_screen();
    terminal.resume();
    terminal.expect("5h7");
    terminal.press(NEXT_MEASURE);
    terminal.expect("Measure 2/19");

    terminal.signal("TERM");
    terminal.expect_exit(SUCCESS);
}
