//! Pasted text, and much input at once.

use super::home::Home;
use super::keys::{NEXT_MEASURE, PREVIOUS_MEASURE, SEARCH, TO_END};
use super::pty::{CTRL_C, ENTER, Terminal};
use crate::songs::collection;

#[test]
fn thousands_of_keys_at_once_all_arrive() {
    let home = Home::empty();
    let mut terminal = Terminal::run(&home, "gp4view --demo");
    terminal.expect("Measure 1/19");

    terminal.press(&[&PREVIOUS_MEASURE.repeat(3000), TO_END].concat());
    terminal.expect("Measure 19/19");
    terminal.quit();
}

#[test]
fn a_paste_of_any_length_is_not_taken_for_keys() {
    let home = Home::empty();
    let mut terminal = Terminal::run(&home, "gp4view --demo");
    terminal.expect("Measure 1/19");

    terminal.paste(&["sequel", CTRL_C, ENTER].concat().repeat(10_000));
    terminal.expect("pasted text is ignored");
    terminal.press(NEXT_MEASURE);
    terminal.expect("Track 1/5  Measure 2/19");
    terminal.quit();
}

#[test]
fn a_paste_goes_into_a_prompt_and_does_not_enter_it() {
    let home = Home::empty();
    let mut terminal = Terminal::run(&home, "gp4view --demo");
    terminal.expect("Measure 1/19");

    terminal.press(SEARCH);
    terminal.paste("sol\r");
    terminal.press("o");
    terminal.expect("search /solo");
    terminal.press(ENTER);
    terminal.expect("Measure 14/19");
    terminal.quit();
}

#[test]
fn a_paste_filters_the_library() {
    let home = Home::empty();
    collection::write_into(home.path());
    let mut terminal = Terminal::run(&home, "gp4view");
    terminal.expect("! unreadable");

    terminal.paste("\x1bharb\r");
    terminal.expect("> harb");
    terminal.expect("Overdriven Guitar");
    terminal.interrupt();
}
