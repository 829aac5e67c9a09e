//! A key as the bindings know it, and its name in the help.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use std::fmt;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Keystroke {
    /// A letter or a sign. A capital is a key of its own.
    Char(char),
    /// A key that types nothing, such as an arrow.
    Named(KeyCode),
    Shift(KeyCode),
    Ctrl(char),
    /// Any digit from 1 to 9.
    Digit,
}

impl Keystroke {
    /// Returns `None` while Alt is held, since nothing is bound to it.
    pub(super) fn of(key: KeyEvent) -> Option<Self> {
        if key.modifiers.contains(KeyModifiers::ALT) {
            return None;
        }
        let has_ctrl = key.modifiers.contains(KeyModifiers::CONTROL);
        let has_shift = key.modifiers.contains(KeyModifiers::SHIFT);
        let keystroke = match key.code {
            KeyCode::Char(letter) if has_ctrl => Self::Ctrl(letter),
            KeyCode::Char('1'..='9') => Self::Digit,
            KeyCode::Char(letter) => Self::Char(letter),
            KeyCode::Left | KeyCode::Right if has_shift => Self::Shift(key.code),
            code => Self::Named(code),
        };
        Some(keystroke)
    }
}

impl fmt::Display for Keystroke {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Char(' ') => f.write_str("Space"),
            Self::Char(letter) => write!(f, "{letter}"),
            Self::Named(KeyCode::BackTab) => f.write_str("Shift-Tab"),
            Self::Named(KeyCode::PageDown) => f.write_str("PgDn"),
            Self::Named(KeyCode::PageUp) => f.write_str("PgUp"),
            Self::Named(code) => write!(f, "{code:?}"),
            Self::Shift(code) => write!(f, "Shift-{}", Self::Named(code)),
            Self::Ctrl(letter) => write!(f, "Ctrl-{}", letter.to_ascii_uppercase()),
            Self::Digit => f.write_str("1-9"),
        }
    }
}
