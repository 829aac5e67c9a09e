//! What `TERM` and the locale change.

use super::home::Home;
use super::keys::{
    CHORDS, FRETBOARD, HELP, INFO, MARKER_LIST, OVERVIEW, SEARCH, TO_RHYTHM_TRACK, TOGGLE_UNICODE,
    TRACK_LIST,
};
use super::pty::{ENTER, Terminal};
use crate::songs::demo;
use crate::support::{SUCCESS, run};

const ASCII_HELP: &str = "+ Help -";
const UNICODE_HELP: &str = "╭ Help ─";

#[track_caller]
fn assert_help_has(border: &str, line: &str) {
    let home = Home::empty();
    let mut terminal = Terminal::run(&home, line);
    terminal.expect("Measure 1/19");
    terminal.press(HELP);
    terminal.expect(border);
    terminal.quit();
}

#[test]
fn a_dumb_terminal_gets_the_printed_tab_in_any_locale() {
    let printed = run(&["--demo"], b"").success().replace('\n', "\r\n");
    for locale in ["C", "en_US.UTF-8"] {
        let home = Home::empty();
        let line = format!("export TERM=dumb LANG={locale}; gp4view --demo");
        let mut terminal = Terminal::run(&home, &line);

        terminal.expect_output(&printed);
        assert_eq!(terminal.all_output(), printed);
        terminal.expect_exit(SUCCESS);
    }
}

#[test]
fn the_first_variable_that_is_set_decides() {
    let cases = [
        ("LANG=", ASCII_HELP),
        ("LANG=de_DE.ISO-8859-1", ASCII_HELP),
        ("LANG=en_US.UTF-8", UNICODE_HELP),
        ("LANG=de_DE.utf8@euro", UNICODE_HELP),
        ("LANG=C LC_CTYPE=UTF-8", UNICODE_HELP),
        ("LANG=C.UTF-8 LC_CTYPE=POSIX", ASCII_HELP),
        ("LC_CTYPE=C.UTF-8 LC_ALL=C", ASCII_HELP),
        ("LANG=C.UTF-8 LC_CTYPE= LC_ALL=", UNICODE_HELP),
    ];
    for (variables, border) in cases {
        assert_help_has(border, &format!("export {variables}; gp4view --demo"));
    }
}

#[test]
fn asking_for_unicode_overrules_the_locale() {
    assert_help_has(UNICODE_HELP, "export LANG=C; gp4view --demo --unicode");

    let home = Home::empty();
    let mut terminal = Terminal::run(&home, "export LANG=C; gp4view --demo");
    terminal.expect("Measure 1/19");
    terminal.press(&[TOGGLE_UNICODE, HELP].concat());
    terminal.expect(UNICODE_HELP);
    terminal.quit();
}

#[test]
fn in_the_c_locale_every_screen_is_ascii() {
    let mut song = demo::song();
    song.title = "A title that is too long for its column ".repeat(3);
    let home = Home::with(&song);
    let mut terminal = Terminal::run(&home, "export LANG=C; gp4view");
    terminal.expect("19 measures");
    terminal.expect("...");
    terminal.press(ENTER);
    terminal.expect("Measure 1/19");

    let screens = [
        (FRETBOARD, "#---|"),
        (OVERVIEW, "-=*# calm to busy"),
        (HELP, ASCII_HELP),
        (TRACK_LIST, "+ Tracks -"),
        (MARKER_LIST, "+ Markers -"),
        (INFO, "+ Info -"),
        (TO_RHYTHM_TRACK, "Track 2/5"),
        (CHORDS, "+ Chords -"),
        (SEARCH, "search /_"),
    ];
    for (keys, text) in screens {
        terminal.press(keys);
        terminal.expect(text);
    }

    assert!(terminal.all_output().is_ascii());
    terminal.interrupt();
}
