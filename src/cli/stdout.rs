//! What stdout can show: whether colour, and how many columns.

use std::env;
use std::io::{self, IsTerminal};

pub(super) fn stdout_wants_colour() -> bool {
    let is_refused = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    let is_dumb = env::var_os("TERM").is_some_and(|name| name == "dumb");
    io::stdout().is_terminal() && !is_refused && !is_dumb
}

/// Returns `None` if stdout is no terminal, or one that does not know its size.
pub(super) fn terminal_width() -> Option<usize> {
    if !io::stdout().is_terminal() {
        return None;
    }
    match crossterm::terminal::size() {
        Ok((0, _)) | Err(_) => None,
        Ok((columns, _rows)) => Some(columns.into()),
    }
}
