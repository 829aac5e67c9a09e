//! The width that there is to set type in, and how wide a text is.

use super::drawing::{Drawing, Point};
use super::text_style::{TextStyle, Typeface};

/// Only the output knows its fonts.
pub(crate) trait TextMetrics {
    /// The width of a text at a size of one point.
    fn width_of(&self, text: &str, face: Typeface) -> f32;
}

#[derive(Clone, Copy)]
pub(crate) struct TypeArea<'a> {
    pub(crate) metrics: &'a dyn TextMetrics,
    pub(crate) width: f32,
}

/// Which point of its baseline a text is placed by.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Align {
    Left,
    Centre,
    Right,
}

impl TypeArea<'_> {
    pub(crate) fn width_of(self, text: &str, style: TextStyle) -> f32 {
        self.metrics.width_of(text, style.face) * style.size
    }

    pub(crate) fn set(
        self,
        drawing: &mut Drawing,
        text: &str,
        style: TextStyle,
        align: Align,
        at: Point,
    ) {
        let left = match align {
            Align::Left => 0.0,
            Align::Centre => self.width_of(text, style) / 2.0,
            Align::Right => self.width_of(text, style),
        };
        drawing.text(at.moved(-left, 0.0), text, style);
    }

    /// Sets a text with the middle of its digits at a point.
    pub(super) fn set_around(
        self,
        drawing: &mut Drawing,
        text: &str,
        style: TextStyle,
        middle: Point,
    ) {
        let baseline = middle.moved(0.0, style.cap_height() / 2.0);
        self.set(drawing, text, style, Align::Centre, baseline);
    }

    /// Cuts a line at spaces into lines that fit `room`. Only a word wider than that is broken.
    ///
    /// It returns at least one line, which may be empty.
    pub(super) fn wrap(self, line: &str, style: TextStyle, room: f32) -> Vec<&str> {
        let mut lines = Vec::new();
        let mut rest = line.trim_end();
        while let Some(overflow) = self.overflow(rest, style, room) {
            let fitting = &rest[..overflow];
            let cut = match fitting.rfind(' ') {
                Some(space) if space > 0 && !rest[overflow..].starts_with(' ') => space,
                _ => overflow,
            };
            lines.push(rest[..cut].trim_end());
            rest = rest[cut..].trim_start();
        }
        lines.push(rest);
        lines
    }

    /// A text that is wider than `room` loses its end to an ellipsis.
    pub(crate) fn shortened(self, text: &str, style: TextStyle, room: f32) -> String {
        const ELLIPSIS: &str = "…";

        if self.overflow(text, style, room).is_none() {
            return text.to_string();
        }
        let room = room - self.width_of(ELLIPSIS, style);
        let end = self.overflow(text, style, room).unwrap_or(text.len());
        format!("{}{ELLIPSIS}", text[..end].trim_end())
    }

    /// The offset of the first character that does not fit. The very first always does.
    pub(super) fn overflow(self, text: &str, style: TextStyle, room: f32) -> Option<usize> {
        let mut used = 0.0;
        for (offset, letter) in text.char_indices() {
            used += self.width_of(&text[offset..offset + letter.len_utf8()], style);
            if used > room && offset > 0 {
                return Some(offset);
            }
        }
        None
    }
}
