//! What stdout can show: whether the viewer, whether colour, and how many columns.

use std::env;
use std::io::{self, IsTerminal};

/// A dumb terminal, such as an editor's shell, understands no escape sequences.
pub(super) fn stdout_is_screen() -> bool {
    let is_dumb = env::var_os("TERM").is_some_and(|name| name == "dumb");
    io::stdout().is_terminal() && !is_dumb
}

/// The console of Windows shows escape sequences as text until it is told otherwise.
/// Elsewhere this does nothing.
pub(super) fn switch_console_to_colour() {
    anstyle_query::windows::enable_ansi_colors();
}

pub(super) fn stdout_wants_colour() -> bool {
    let is_refused = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    stdout_is_screen() && !is_refused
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
