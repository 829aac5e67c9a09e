//! Exports that are aimed at the terminal.

use super::home::Home;
use super::pty::Terminal;
use crate::songs::Song;
use crate::support::FAILURE;

#[test]
fn binary_output_is_refused_on_a_terminal() {
    let home = Home::with(&Song::guitar("w:1.0"));
    for flag in ["--midi", "--wav"] {
        for output in ["-", "/dev/stdout", "/dev/stderr", "/dev/tty"] {
            let mut terminal = Terminal::run(&home, &format!("gp4view song.gp4 {flag} {output}"));
            terminal.expect("it is a terminal");
            assert!(terminal.screen().starts_with("gp4view: "));
            terminal.expect_exit(FAILURE);
        }
    }
}
