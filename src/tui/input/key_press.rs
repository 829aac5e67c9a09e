//! Evens out the ways in which terminals report the same key.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

/// Some terminals end a line with this in place of Enter.
const LINE_FEED: KeyEvent = KeyEvent::new(KeyCode::Char('j'), KeyModifiers::CONTROL);

/// Windows reports AltGr as these two.
const ALT_GR: KeyModifiers = KeyModifiers::CONTROL.union(KeyModifiers::ALT);

/// The key that the user means. Returns `None` when a key is let go.
pub(crate) fn pressed_key(key: KeyEvent) -> Option<KeyEvent> {
    if key.is_release() {
        return None;
    }
    if key == LINE_FEED {
        return Some(KeyCode::Enter.into());
    }
    if is_typed_with_alt_gr(key) {
        return Some(key.code.into());
    }
    Some(key)
}

/// AltGr types signs and accented letters. With a plain letter or digit, Ctrl and Alt are meant.
fn is_typed_with_alt_gr(key: KeyEvent) -> bool {
    let KeyCode::Char(letter) = key.code else {
        return false;
    };
    let is_plain = letter.is_ascii_alphanumeric() || letter == ' ';
    key.modifiers.contains(ALT_GR) && !is_plain
}
