//! The theme follows the terminal's background, and the terminal's answer does no harm.

use super::home::Home;
use super::keys::QUIT;
use super::pty::{RIGHT, Terminal};
use std::thread;
use std::time::Duration;

const QUESTION: &str = "\x1b]11;?";
/// As keys, it would change the track, start a loop, open a prompt and more.
const WHITE: &str = "\x1b]11;rgb:ffff/ffff/ffff\x1b\\";

// The cursor's ground in each theme.
const DARK_CURSOR: &str = "48;2;255;194;77";
const LIGHT_CURSOR: &str = "48;2;255;184;31";

fn first_frame(home: &Home, variables: &str) -> Terminal {
    let mut terminal = Terminal::run(home, &format!("export {variables}; gp4view --demo"));
    terminal.expect("Measure 1/19");
    terminal
}

#[test]
fn the_first_frame_needs_no_answer_and_a_late_one_is_not_taken_for_keys() {
    let home = Home::empty();
    let mut terminal = first_frame(&home, "COLORTERM=truecolor");
    terminal.expect_output(QUESTION);
    terminal.expect_output(DARK_CURSOR);

    terminal.press(&[RIGHT, WHITE, RIGHT].concat());
    terminal.expect_output(LIGHT_CURSOR);
    terminal.expect("Track 1/5  Measure 3/19");
    assert!(!terminal.screen().contains("loop"));
    terminal.quit();
}

#[test]
fn an_answer_that_comes_after_quitting_does_not_reach_the_shell() {
    let home = Home::empty();
    let line = "COLORTERM=truecolor $PROGRAM --demo; echo ended; read line; echo \"[$line]\"";
    let mut terminal = Terminal::run(&home, line);
    terminal.expect_output(QUESTION);
    terminal.press(QUIT);
    thread::sleep(Duration::from_millis(100));
    terminal.press(WHITE);

    terminal.expect("ended");
    terminal.press("typed\n");
    terminal.expect("[typed]");
}

#[test]
fn the_variables_tell_the_colours_and_hint_at_the_background() {
    let home = Home::empty();
    let mut hinted = first_frame(&home, "COLORTERM=truecolor COLORFGBG='0;15'");
    hinted.expect_output(LIGHT_CURSOR);

    let indexed = first_frame(&home, "TERM=xterm-256color").all_output();
    assert!(indexed.contains("48;5;215") && !indexed.contains("48;2;"));

    let basic = first_frame(&home, "TERM=linux").all_output();
    assert!(basic.contains("38;5;5") && !basic.contains("48;") && !basic.contains(QUESTION));
}

#[test]
#[cfg(target_os = "linux")]
fn the_settings_choose_the_theme_and_a_colour_and_a_wrong_role_is_named() {
    let home = Home::empty();
    let settings = "theme = 'light'\n[colors]\nchord = '#010203'\ncord = 'red'";
    std::fs::write(home.settings_file(), settings).unwrap();

    let mut terminal = Terminal::run(&home, "export COLORTERM=truecolor; gp4view --demo");
    terminal.expect("line 4: there is no role \"cord\": expected one of background,");
    terminal.press(RIGHT);
    terminal.expect_output(LIGHT_CURSOR);
    terminal.expect_output("38;2;1;2;3");
}
