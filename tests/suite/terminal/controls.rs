//! Keys, the mouse, the window and the clipboard.

use super::home::Home;
use super::keys::{COPY, HELP, MUTE, PREVIOUS_MEASURE, SELECT, SOLO, TO_BASS_TRACK, TRACK_LIST};
use super::pty::{ENTER, LINE_FEED, RIGHT, SHIFT_RIGHT, TAB, Terminal};
use crate::songs::demo;
use crate::support::run;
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
    terminal.expect("(G B G D B G), eighth note");

    let column_of_bass_tab = 66;
    terminal.click(column_of_bass_tab, 1);
    terminal.expect("Track 4/5");

    terminal.press(HELP);
    terminal.expect("Play along");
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
    // Over SSH, a Mac's own clipboard is left alone.
    let mut terminal = Terminal::run(&home, "export SSH_CONNECTION=1; gp4view --demo");
    terminal.expect("Measure 1/19");
    terminal.press(&[TO_BASS_TRACK, ":12", ENTER].concat());
    terminal.press(&[SELECT, PREVIOUS_MEASURE, COPY].concat());

    terminal.expect_output(&copy_sequence);
    terminal.expect("sent measures 11-12 to the terminal");
    terminal.quit();
}

#[test]
fn a_drag_selects_and_scrolls_on_while_it_is_held_at_the_edge() {
    let home = Home::empty();
    let mut terminal = Terminal::run(&home, "gp4view --demo");
    terminal.expect("Measure 1/19");

    terminal.click(4, 9);
    terminal.drag_to(76, 9);
    terminal.expect("1-4 selected");
    terminal.drag_to(40, 24);
    terminal.expect("1-19 selected");
    terminal.release_button(40, 24);
    terminal.quit();
}

#[test]
fn a_sign_typed_with_alt_gr_is_that_sign() {
    // Windows reports AltGr as Ctrl and Alt. Kitty's protocol can say the same of `]`.
    const ALT_GR_NEXT_MARKER: &str = "\x1b[93;7u";
    const CTRL_ALT_Q: &str = "\x1b\x11";

    let home = Home::empty();
    let mut terminal = Terminal::run(&home, "gp4view --demo -m 13");
    terminal.expect("Measure 13/19");

    terminal.press(&[CTRL_ALT_Q, ALT_GR_NEXT_MARKER].concat());
    terminal.expect("Measure 14/19");
    terminal.quit();
}

#[test]
fn the_list_of_tracks_shows_a_badge_at_once() {
    let home = Home::empty();
    let mut terminal = Terminal::run(&home, "gp4view --demo");
    terminal.expect("Measure 1/19");

    terminal.press(&[TRACK_LIST, MUTE].concat());
    terminal.expect("1. Lead [M]");
    terminal.press(SOLO);
    terminal.expect("1. Lead [S]");
    terminal.quit();
}
