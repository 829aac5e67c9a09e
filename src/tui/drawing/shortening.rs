//! Cuts a text that is too long for its place.

use crate::layout::{Glyphs, text_width};
use unicode_width::UnicodeWidthChar;

pub(crate) fn ellipsis(glyphs: Glyphs) -> &'static str {
    glyphs.pick("...", "…")
}

/// Cuts a text to a width, with an ellipsis if anything is lost.
pub(crate) fn shortened(text: &str, width: usize, glyphs: Glyphs) -> String {
    if text_width(text) <= width {
        return text.to_string();
    }
    let ellipsis = ellipsis(glyphs);
    let Some(room) = width.checked_sub(text_width(ellipsis)) else {
        return ".".repeat(width);
    };

    let mut kept = String::new();
    let mut used = 0;
    for letter in text.chars() {
        used += letter.width().unwrap_or(0);
        if used > room {
            break;
        }
        kept.push(letter);
    }
    kept + ellipsis
}
