//! Arranging in the viewer: by its keys, by flags, and as it is remembered.

use super::home::Home;
use super::keys::{ORIGINAL, SEMITONE_DOWN};
use super::pty::{ENTER, Terminal};
use crate::songs::Song;
use crate::support::FAILURE;

/// Its only note is on the fifth fret.
fn home() -> Home {
    Home::with(&Song::guitar("w:1.5"))
}

/// Runs the program until the note is on some fret, and quits.
#[track_caller]
fn assert_opens_on_fret(home: &Home, line: &str, fret: u8) {
    let mut terminal = Terminal::run(home, line);
    terminal.expect(&format!("e|-{fret}-"));
    terminal.quit();
}

#[test]
fn a_transposition_is_remembered_until_the_original_is_asked_for() {
    let home = home();
    let mut terminal = Terminal::run(&home, "gp4view song.gp4");
    terminal.expect("e|-5-");
    terminal.press(&SEMITONE_DOWN.repeat(2));
    terminal.expect("e|-3-");
    terminal.quit();

    let mut printing = Terminal::run(&home, "gp4view --print --color never song.gp4");
    printing.expect("e|-5-");

    let mut terminal = Terminal::run(&home, "gp4view song.gp4");
    terminal.expect("a tone down");
    terminal.expect("e|-3-");
    terminal.press(ORIGINAL);
    terminal.quit();

    assert_opens_on_fret(&home, "gp4view song.gp4", 5);
}

#[test]
fn flags_win_over_what_is_remembered_and_are_remembered() {
    let home = home();
    assert_opens_on_fret(&home, "gp4view --transpose 2 song.gp4", 7);
    assert_opens_on_fret(&home, "gp4view --capo 1 song.gp4", 4);
    assert_opens_on_fret(&home, "gp4view song.gp4", 4);
    assert_opens_on_fret(&home, "gp4view --transpose 0 song.gp4", 5);
}

#[test]
fn flags_that_do_not_fit_the_one_song_are_an_error() {
    let home = home();
    let mut terminal = Terminal::run(&home, "gp4view --merge song.gp4");
    terminal.expect("merging takes two pitched tracks or more");
    terminal.expect_exit(FAILURE);
}

#[test]
fn in_a_library_flags_apply_to_a_song_that_is_opened_or_say_why_not() {
    let cases = [
        ("gp4view --transpose 2", "e|-7-"),
        (
            "gp4view --merge",
            "not arranged as asked: merging takes two",
        ),
    ];
    for (line, expected) in cases {
        let home = home();
        let mut terminal = Terminal::run(&home, line);
        terminal.expect("1 track, 1 measure");
        terminal.press(ENTER);
        terminal.expect(expected);
        terminal.interrupt();
    }
}
