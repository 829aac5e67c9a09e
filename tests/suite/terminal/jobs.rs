//! Ctrl-Z, with and without a shell that can resume the viewer.

use super::home::Home;
use super::keys::{NEXT_MEASURE, QUIT};
use super::pty::{CTRL_Z, ENTER, Terminal};
use crate::support::{SUCCESS, send_signal};

const PROMPT: &str = "ready>";

/// Types a line into an interactive shell, and waits for the viewer. In it, `$PROGRAM` is the program.
fn start_job(home: &Home, line: &str) -> Terminal {
    let shell = format!("export PS1='{PROMPT} '; exec /bin/sh -i");
    let mut terminal = Terminal::run(home, &shell);
    terminal.expect(PROMPT);
    terminal.press(&[line, ENTER].concat());
    terminal.expect("Measure 1/19");
    terminal
}

#[track_caller]
fn expect_prompt_then_resume(terminal: &mut Terminal) {
    terminal.expect_plain_screen();
    terminal.expect_prompt(PROMPT);
    terminal.press(&["fg", ENTER].concat());
    terminal.expect("5h7");
    assert!(terminal.marks_pastes());
}

#[track_caller]
fn assert_suspends_twice(line: &str) {
    let home = Home::empty();
    let mut terminal = start_job(&home, line);
    for next_place in ["Measure 2/19", "Measure 3/19"] {
        terminal.press(CTRL_Z);
        expect_prompt_then_resume(&mut terminal);
        terminal.press(NEXT_MEASURE);
        terminal.expect(next_place);
    }
    quit_viewer_and_shell(terminal);
}

#[track_caller]
fn quit_viewer_and_shell(mut terminal: Terminal) {
    terminal.press(QUIT);
    terminal.expect_plain_screen();
    terminal.expect_prompt(PROMPT);
    terminal.press(&["exit", ENTER].concat());
    terminal.expect_exit(SUCCESS);
}

#[track_caller]
fn assert_goes_on_after_ctrl_z(terminal: &mut Terminal) {
    terminal.expect("Measure 1/19");
    terminal.press(CTRL_Z);
    terminal.expect_screen_taken_again();
    terminal.press(NEXT_MEASURE);
    terminal.expect("Measure 2/19");
}

#[test]
fn ctrl_z_gives_the_shell_its_prompt() {
    assert_suspends_twice(r#""$PROGRAM" --demo"#);
}

#[test]
fn ctrl_z_stops_a_script_too() {
    assert_suspends_twice(r#"/bin/sh -c '"$PROGRAM" --demo; true'"#);
}

#[test]
fn ctrl_z_stops_xargs_too() {
    assert_suspends_twice(r#"echo --demo | xargs "$PROGRAM""#);
}

#[test]
fn a_stop_signal_gives_the_terminal_back_first() {
    let home = Home::empty();
    let line = r#"/bin/sh -c 'echo $$ > id; exec "$PROGRAM" --demo'"#;
    let mut terminal = start_job(&home, line);

    let id = home.read_text("id");
    send_signal("TSTP", id.trim().parse().unwrap());

    expect_prompt_then_resume(&mut terminal);
    quit_viewer_and_shell(terminal);
}

#[test]
fn a_stopped_viewer_can_be_told_to_quit() {
    let home = Home::empty();
    let mut terminal = start_job(&home, r#""$PROGRAM" --demo"#);
    terminal.press(CTRL_Z);
    terminal.expect_plain_screen();
    terminal.expect_prompt(PROMPT);

    let line = "kill %1; bg; wait %1; echo status=$?";
    terminal.press(&[line, ENTER].concat());
    terminal.expect("status=0");
    terminal.press(&["exit", ENTER].concat());
    terminal.expect_exit(SUCCESS);
}

#[test]
fn a_session_leader_is_not_stopped() {
    let home = Home::empty();
    let mut terminal = Terminal::run(&home, "gp4view --demo");
    assert_goes_on_after_ctrl_z(&mut terminal);
    terminal.quit();
}

#[test]
fn a_script_with_no_shell_above_it_is_not_stopped() {
    let home = Home::empty();
    let mut terminal = Terminal::run(&home, "(gp4view --demo); exit $?");
    assert_goes_on_after_ctrl_z(&mut terminal);
    terminal.quit();
}
