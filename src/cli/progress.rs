//! A progress bar on stderr, if that is a terminal.

use std::io::{self, IsTerminal, Write};

/// The number of `#` signs in a full bar.
const LENGTH: usize = 25;

/// It erases itself when it is dropped.
pub(super) struct ProgressBar {
    is_wanted: bool,
    percent_shown: Option<usize>,
}

impl ProgressBar {
    pub(super) fn new() -> Self {
        Self {
            is_wanted: io::stderr().is_terminal(),
            percent_shown: None,
        }
    }

    /// `done` goes from 0 to 1.
    pub(super) fn show(&mut self, done: f32) {
        let percent = (done * 100.0) as usize;
        if !self.is_wanted || self.percent_shown == Some(percent) {
            return;
        }
        self.percent_shown = Some(percent);
        let filled = "#".repeat(percent * LENGTH / 100);
        write!(io::stderr(), "\r[{filled:<LENGTH$}] {percent:3}%").ok();
    }

    /// Clears the line, as for a message. The bar comes back when it is next shown.
    pub(super) fn erase(&mut self) {
        if self.percent_shown.take().is_some() {
            let blank = " ".repeat(LENGTH + "[] 100%".len());
            write!(io::stderr(), "\r{blank}\r").ok();
        }
    }
}

impl Drop for ProgressBar {
    fn drop(&mut self) {
        self.erase();
    }
}
