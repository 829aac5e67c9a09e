//! Small pieces of the screen that several components have.

use super::borders::border_lines;
use super::canvas::{Canvas, ScrollOffset};
use crate::layout::{Glyphs, Role, text_width};
use crate::tui::input::{Action, TextLine};
use crate::tui::theme::ScreenElement;
use ratatui::layout::Margin;
use ratatui::text::Line as ScreenLine;
use ratatui::widgets::{
    Block as ScreenBlock, Clear, Scrollbar, ScrollbarOrientation, ScrollbarState,
};
use std::ops::Range;
use unicode_width::UnicodeWidthChar;

/// A panel's border, and a space inside it at the left and the right.
pub(crate) const PANEL_MARGIN: Margin = Margin::new(2, 1);

/// Ratatui counts rows and columns in `u16`. A larger count would not fit any screen anyway.
pub(crate) fn saturating_u16(count: usize) -> u16 {
    u16::try_from(count).unwrap_or(u16::MAX)
}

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

/// Clears the canvas and draws a box around it. The hints tell the panel's own keys.
pub(crate) fn draw_panel_border(canvas: &mut Canvas, title: &str, mut hints: Vec<String>) {
    hints.extend(canvas.keys().viewer.hint(Action::Close, "closes"));
    let title = format!(" {title} ");
    let hint = format!(" {} ", hints.join(", "));
    let border = ScreenBlock::bordered()
        .border_set(border_lines(canvas.glyphs()))
        .border_style(canvas.style(ScreenElement::Border))
        .title(ScreenLine::styled(title, canvas.style(Role::Title)))
        .title_bottom(ScreenLine::from(hint).right_aligned());
    canvas.render(Clear);
    canvas.render(border);
}

/// Draws a scrollbar down the right edge of the canvas, unless all that there is shows.
pub(crate) fn draw_scrollbar(canvas: &mut Canvas, shown: Range<usize>, total: usize) {
    if shown.len() >= total {
        return;
    }
    let scrollbar = Scrollbar::new(ScrollbarOrientation::VerticalRight)
        .begin_symbol(None)
        .end_symbol(None)
        .track_symbol(Some(canvas.glyphs().pick("|", "│")))
        .track_style(canvas.style(ScreenElement::Border))
        .thumb_symbol(canvas.glyphs().pick("#", "┃"))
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
    let shown = shortened(&text, width, canvas.glyphs());
    canvas.put(0, 0, &shown, ScreenElement::StatusLine);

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
    let caret_at_end = canvas.glyphs().pick("_", "█");
    match line.letter_at_caret() {
        Some(letter) => canvas.put(caret, 0, &letter.to_string(), ScreenElement::Caret),
        None => canvas.put(caret, 0, caret_at_end, ScreenElement::Input),
    }
}
