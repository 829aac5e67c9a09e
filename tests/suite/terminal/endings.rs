//! The ways in which the viewer ends, other than by a key.

use super::home::Home;
use super::keys::NEXT_MEASURE;
use super::pty::{FIRST_SIZE, PATIENCE, Terminal, shell_command};
use crate::songs::demo;
use crate::support::{FAILURE, SUCCESS};
use portable_pty::{Child, CommandBuilder, native_pty_system};
use std::io::Read;
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

const END_OF_FRAME: &str = "\x1b[?2026l";
const VIEW_MEASURE_7: &str = "gp4view -m 7 song.gp4 2> errors";

/// Closes the terminal once the program has drawn a frame. Returns the exit status.
fn close_terminal_of(command: CommandBuilder) -> i32 {
    let pair = native_pty_system().openpty(FIRST_SIZE).unwrap();
    let program = pair.slave.spawn_command(command).unwrap();
    drop(pair.slave);

    let reader = pair.master.try_clone_reader().unwrap();
    let (sender, first_frame) = mpsc::channel();
    thread::spawn(move || sender.send(read_first_frame(reader)));
    let output = first_frame.recv_timeout(PATIENCE).unwrap();
    assert!(output.contains(END_OF_FRAME) || output.is_empty());

    drop(pair.master);
    exit_status_of(program)
}

/// Returns less if the program ends first.
fn read_first_frame(mut reader: Box<dyn Read + Send>) -> String {
    let mut output = String::new();
    let mut buffer = [0; 4096];
    while !output.contains(END_OF_FRAME)
        && let Ok(count @ 1..) = reader.read(&mut buffer)
    {
        output += &String::from_utf8_lossy(&buffer[..count]);
    }
    output
}

fn exit_status_of(mut program: Box<dyn Child + Send + Sync>) -> i32 {
    const BETWEEN_LOOKS: Duration = Duration::from_millis(20);

    let start = Instant::now();
    while start.elapsed() < PATIENCE {
        if let Some(status) = program.try_wait().unwrap() {
            return status.exit_code().try_into().unwrap();
        }
        thread::sleep(BETWEEN_LOOKS);
    }
    program.kill().unwrap();
    panic!("the program is still running");
}

/// As under `su -c`: the terminal is not the program's own, so it sends no SIGHUP.
fn without_controlling_terminal(home: &Home, line: &str) -> CommandBuilder {
    let mut command = shell_command(home, line);
    command.set_controlling_tty(false);
    command
}

fn errors_in(home: &Home) -> String {
    home.read_text("errors")
}

#[track_caller]
fn assert_opens_at_measure_7(home: &Home) {
    let mut terminal = Terminal::run(home, "gp4view song.gp4");
    terminal.expect("Measure 7/19");
    terminal.quit();
}

#[test]
fn when_the_terminal_goes_away_with_no_signal_the_place_is_saved_and_the_error_told() {
    let home = Home::with(&demo::song());
    let command = without_controlling_terminal(&home, VIEW_MEASURE_7);

    assert_eq!(close_terminal_of(command), FAILURE);
    assert!(errors_in(&home).starts_with("gp4view: song.gp4: cannot use the terminal: "));
    assert_opens_at_measure_7(&home);
}

#[test]
fn the_library_ends_when_a_wrapper_takes_the_signal() {
    let home = Home::with(&demo::song());
    let command = shell_command(&home, "trap true HUP; (gp4view 2> errors); exit $?");

    assert_eq!(close_terminal_of(command), FAILURE);
    assert!(errors_in(&home).starts_with("gp4view: library: cannot use the terminal: "));
}

#[test]
fn closing_the_window_is_no_error() {
    let home = Home::with(&demo::song());
    let command = shell_command(&home, VIEW_MEASURE_7);

    assert_eq!(close_terminal_of(command), SUCCESS);
    assert_eq!(errors_in(&home), "");
    assert_opens_at_measure_7(&home);
}

#[test]
fn having_no_keyboard_is_an_error() {
    let home = Home::with(&demo::song());
    let command = without_controlling_terminal(&home, "gp4view - < song.gp4 2> errors");

    assert_eq!(close_terminal_of(command), FAILURE);
    assert!(errors_in(&home).starts_with("gp4view: stdin: cannot use the terminal: "));
}

#[test]
fn a_signal_to_end_gives_the_terminal_back() {
    for signal in ["HUP", "INT", "QUIT", "TERM"] {
        let home = Home::empty();
        let mut terminal = Terminal::run(&home, "gp4view --demo");
        terminal.expect("Measure 1/19");

        terminal.signal(signal);
        terminal.expect_exit(SUCCESS);
    }
}

/// Only a debug build can be asked to panic.
#[cfg(debug_assertions)]
#[test]
fn a_panic_gives_the_terminal_back_and_its_message_shows() {
    const PANICKED: i32 = 101;

    let home = Home::empty();
    let mut terminal = Terminal::run(&home, "export GP4VIEW_TEST_PANIC=1; gp4view --demo");

    terminal.expect_output("Measure");
    terminal.expect_plain_screen();
    terminal.expect("a test asked for this panic");
    terminal.expect_exit(PANICKED);
}

#[test]
fn an_ignored_hangup_stays_ignored() {
    let home = Home::with(&demo::song());
    let mut terminal = Terminal::run(&home, "trap '' HUP; gp4view song.gp4");
    terminal.expect("Measure 1/19");

    terminal.signal("HUP");

    for measure in ["Measure 2/19", "Measure 3/19"] {
        terminal.press(NEXT_MEASURE);
        terminal.expect(measure);
    }
    terminal.quit();
}
