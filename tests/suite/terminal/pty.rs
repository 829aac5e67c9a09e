//! Runs the program in a pseudo-terminal, types to it, and waits for what it shows.

use super::home::Home;
use super::keys::QUIT;
use crate::support::{BINARY, SUCCESS, send_signal};
use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use std::io::{Read, Write};
use std::num::NonZeroU16;
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};
use vt100::{MouseProtocolMode, Parser};

// What a terminal sends for some keys.
pub(super) const ENTER: &str = "\r";
pub(super) const LINE_FEED: &str = "\n";
pub(super) const TAB: &str = "\t";
pub(super) const ESC: &str = "\x1b";
pub(super) const RIGHT: &str = "\x1b[C";
pub(super) const SHIFT_RIGHT: &str = "\x1b[1;2C";
pub(super) const CTRL_C: &str = "\x03";
pub(super) const CTRL_U: &str = "\x15";
pub(super) const CTRL_Z: &str = "\x1a";

/// Only a test that fails waits this long.
pub(super) const PATIENCE: Duration = Duration::from_secs(30);

pub(super) const FIRST_SIZE: PtySize = size(80, 24);

const fn size(columns: u16, rows: u16) -> PtySize {
    PtySize {
        cols: columns,
        rows,
        pixel_width: 0,
        pixel_height: 0,
    }
}

pub(super) struct Terminal {
    pty: Box<dyn MasterPty>,
    program: Box<dyn Child + Send + Sync>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    /// All the output that has been read, and the screen that it makes.
    received: Vec<u8>,
    parser: Parser,
}

impl Terminal {
    pub(super) fn run(home: &Home, line: &str) -> Self {
        let command = shell_command(home, line);
        let pair = native_pty_system().openpty(FIRST_SIZE).unwrap();
        Self {
            program: pair.slave.spawn_command(command).unwrap(),
            keyboard: pair.master.take_writer().unwrap(),
            output: read_on_a_thread(pair.master.try_clone_reader().unwrap()),
            pty: pair.master,
            received: Vec::new(),
            parser: Parser::new(not_zero(FIRST_SIZE.rows), not_zero(FIRST_SIZE.cols), 0),
        }
    }

    pub(super) fn press(&mut self, keys: &str) {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
    }

    /// The column and the row count from 1.
    pub(super) fn click(&mut self, column: u16, row: u16) {
        self.press(&format!("\x1b[<0;{column};{row}M"));
    }

    /// Moves the mouse with its button held.
    pub(super) fn drag_to(&mut self, column: u16, row: u16) {
        self.press(&format!("\x1b[<32;{column};{row}M"));
    }

    pub(super) fn release_button(&mut self, column: u16, row: u16) {
        self.press(&format!("\x1b[<0;{column};{row}m"));
    }

    pub(super) fn resize(&mut self, columns: u16, rows: u16) {
        self.pty.resize(size(columns, rows)).unwrap();
        self.parser
            .screen_mut()
            .set_size(not_zero(rows), not_zero(columns));
    }

    pub(super) fn signal(&self, name: &str) {
        send_signal(name, self.program.process_id().unwrap());
    }

    /// As in a real terminal, the text is marked only if the program has asked for that.
    pub(super) fn paste(&mut self, text: &str) {
        if self.marks_pastes() {
            self.press(&format!("\x1b[200~{text}\x1b[201~"));
        } else {
            self.press(text);
        }
    }

    pub(super) fn marks_pastes(&self) -> bool {
        self.parser.screen().bracketed_paste()
    }

    pub(super) fn all_output(&self) -> String {
        String::from_utf8_lossy(&self.received).into_owned()
    }

    /// The text on screen, as far as the output has been read.
    pub(super) fn screen(&self) -> String {
        self.parser.screen().contents()
    }

    #[track_caller]
    pub(super) fn expect(&mut self, text: &str) {
        self.wait_for(text, |terminal| terminal.screen().contains(text));
    }

    #[track_caller]
    pub(super) fn expect_in_last_row(&mut self, text: &str) {
        self.wait_for(text, |terminal| {
            let rows = terminal.parser.screen().rows(0, u16::MAX);
            rows.last().is_some_and(|row| row.contains(text))
        });
    }

    /// Waits for output that need not show, such as an escape sequence.
    #[track_caller]
    pub(super) fn expect_output(&mut self, text: &str) {
        self.wait_for("such output", |terminal| {
            terminal.all_output().contains(text)
        });
    }

    #[track_caller]
    pub(super) fn expect_plain_screen(&mut self) {
        self.wait_for("plain screen", |terminal| {
            let screen = terminal.parser.screen();
            !screen.alternate_screen()
                && !screen.hide_cursor()
                && !screen.bracketed_paste()
                && screen.mouse_protocol_mode() == MouseProtocolMode::None
        });
    }

    /// Waits until a shell's prompt is the last thing on screen.
    #[track_caller]
    pub(super) fn expect_prompt(&mut self, prompt: &str) {
        self.wait_for(prompt, |terminal| {
            terminal.screen().trim_end().ends_with(prompt)
        });
    }

    /// Waits until the program has given the terminal back, and has taken it once more.
    #[track_caller]
    pub(super) fn expect_screen_taken_again(&mut self) {
        const TO_ALTERNATE_SCREEN: &str = "\x1b[?1049h";

        self.wait_for("second alternate screen", |terminal| {
            terminal.all_output().matches(TO_ALTERNATE_SCREEN).count() == 2
        });
    }

    /// Quits with Ctrl-C, which works while a filter is typed too.
    #[track_caller]
    pub(super) fn interrupt(mut self) {
        self.press(CTRL_C);
        self.expect_exit(SUCCESS);
    }

    /// Waits for the program to end, and asserts that it has left the terminal as it found it.
    #[track_caller]
    pub(super) fn expect_exit(mut self, status: i32) {
        self.expect_plain_screen();
        let exit_code = self.program.wait().unwrap().exit_code();
        assert_eq!(i32::try_from(exit_code), Ok(status));

        let modes = format!("{:?}", self.pty.get_termios().unwrap().local_flags);
        assert!(modes.contains("ICANON"), "it is still in raw mode");
    }

    #[track_caller]
    pub(super) fn quit(mut self) {
        self.press(QUIT);
        self.expect_exit(SUCCESS);
    }

    #[track_caller]
    fn wait_for(&mut self, what: &str, holds: impl Fn(&Self) -> bool) {
        let start = Instant::now();
        while !holds(self) {
            let has_more = self.read_more(PATIENCE.saturating_sub(start.elapsed()));
            assert!(has_more, "no {what} in:\n{}", self.screen());
        }
    }

    /// Returns whether any output came in time.
    fn read_more(&mut self, timeout: Duration) -> bool {
        let Ok(bytes) = self.output.recv_timeout(timeout) else {
            return false;
        };
        self.parser.process(&bytes);
        self.received.extend(bytes);
        true
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        self.program.kill().ok();
    }
}

/// A line of shell, run in a home folder. In it, `gp4view` or `$PROGRAM` is the program under test.
pub(super) fn shell_command(home: &Home, line: &str) -> CommandBuilder {
    // With `exec`, signals reach the program and not the shell.
    let line = line.replace("gp4view", &format!("exec '{BINARY}'"));
    let mut command = CommandBuilder::new("/bin/sh");
    command.args(["-c", &line]);
    command.cwd(home.path());
    command.env_clear();
    command.env("HOME", home.path());
    command.env("TERM", "xterm");
    command.env(
        "PULSE_SERVER",
        format!("unix:{}", home.sound_socket().display()),
    );
    command.env("PROGRAM", BINARY);
    command
}

/// A read has no timeout, but a channel has.
fn read_on_a_thread(mut reader: Box<dyn Read + Send>) -> Receiver<Vec<u8>> {
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || {
        let mut buffer = [0; 4096];
        while let Ok(count) = reader.read(&mut buffer)
            && count > 0
        {
            sender.send(buffer[..count].to_vec()).ok();
        }
    });
    receiver
}

fn not_zero(count: u16) -> NonZeroU16 {
    NonZeroU16::new(count).unwrap()
}
