//! Small pieces of the screen that several components have.

use super::canvas::{Canvas, ScrollOffset};
use crate::layout::text_width;
use crate::tui::input::TextLine;
use crate::tui::theme::ScreenElement;
use ratatui::widgets::{Scrollbar, ScrollbarOrientation, ScrollbarState};
use std::ops::Range;
use unicode_width::UnicodeWidthChar;

/// Ratatui counts rows and columns in `u16`. A larger count would not fit any screen anyway.
pub(crate) fn saturating_u16(count: usize) -> u16 {
    u16::try_from(count).unwrap_or(u16::MAX)
}

/// Cuts a text to a width, with an ellipsis if anything is lost.
pub(crate) fn shortened(text: &str, width: usize) -> String {
    if text_width(text) <= width {
        return text.to_string();
    }
    let Some(room) = width.checked_sub(1) else {
        return String::new();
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
    kept + "…"
}

/// Draws a scrollbar down the right edge of the canvas, unless all that there is shows.
pub(crate) fn draw_scrollbar(canvas: &mut Canvas, shown: Range<usize>, total: usize) {
    if shown.len() >= total {
        return;
    }
    let scrollbar = Scrollbar::new(ScrollbarOrientation::VerticalRight)
        .begin_symbol(None)
        .end_symbol(None)
        .track_symbol(Some("│"))
        .track_style(canvas.style(ScreenElement::Border))
        .thumb_symbol("┃")
        .thumb_style(canvas.style(ScreenElement::ScrollbarThumb));

    let scroll_positions = total - shown.len() + 1;
    let mut state = ScrollbarState::new(scroll_positions)
        .position(shown.start)
        .viewport_content_length(shown.len());
    canvas.render_stateful(scrollbar, &mut state);
}

/// Fills a row of the screen. The hint stands at the right if there is room.
pub(crate) fn draw_status_line(canvas: &mut Canvas, text: &str, hint: &str) {
    const GAP: &str = "  ";

    let width = canvas.width();
    canvas.put(0, 0, &" ".repeat(width), ScreenElement::StatusLine);

    let text = format!(" {text}");
    canvas.put(0, 0, &shortened(&text, width), ScreenElement::StatusLine);

    let hint = format!("{GAP}{hint} ");
    if text_width(&text) + text_width(&hint) <= width {
        canvas.put(
            width - text_width(&hint),
            0,
            &hint,
            ScreenElement::StatusLine,
        );
    }
}

/// Draws a line that is being typed after its label, scrolled so that the caret shows.
pub(crate) fn draw_input(canvas: &mut Canvas, label: &str, line: &TextLine) {
    let label = format!(" {label}");
    let caret = text_width(&label) + line.caret();
    let scroll = ScrollOffset {
        rows: 0,
        columns: (caret + 1).saturating_sub(canvas.width()),
    };

    let mut canvas = canvas.scrolled(canvas.area(), scroll);
    canvas.put(0, 0, &(label + line.text()), ScreenElement::Input);
    match line.letter_at_caret() {
        Some(letter) => canvas.put(caret, 0, &letter.to_string(), ScreenElement::Caret),
        None => canvas.put(caret, 0, "█", ScreenElement::Input),
    }
}
