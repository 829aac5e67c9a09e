//! Small pieces of the screen that several components have.

use super::borders::border_lines;
use super::canvas::{Canvas, ScrollOffset};
use super::styled_text::StyledText;
use crate::layout::{Role, text_width};
use crate::tui::input::{Action, TextLine};
use crate::tui::theme::{Highlight, ScreenElement};
use ratatui::layout::Margin;
use ratatui::text::Line as ScreenLine;
use ratatui::widgets::{
    Block as ScreenBlock, Clear, Scrollbar, ScrollbarOrientation, ScrollbarState,
};
use std::ops::Range;

/// A panel's border, and a space inside it at the left and the right.
pub(crate) const PANEL_MARGIN: Margin = Margin::new(2, 1);

const ROW_MARGIN: usize = 1;
const ROW_GAP: usize = 2;
/// The columns of a row that [`draw_row`] leaves empty.
pub(crate) const ROW_PADDING: usize = 2 * ROW_MARGIN + ROW_GAP;

/// Ratatui counts rows and columns in `u16`. A larger count would not fit any screen anyway.
pub(crate) fn saturating_u16(count: usize) -> u16 {
    u16::try_from(count).unwrap_or(u16::MAX)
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
        .title_bottom(ScreenLine::styled(hint, canvas.style(Role::Faint)).right_aligned());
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
    let text = StyledText::new(text, Role::Plain);
    let mut hint = StyledText::new(hint, Role::Faint);
    if text.width() + hint.width() + ROW_PADDING > canvas.width() {
        hint = StyledText::default();
    }
    draw_row(canvas, &text, &hint);
    canvas.highlight_all(Highlight::Surface);
}

/// Draws a text at each end of a row. The left one is shortened first.
pub(crate) fn draw_row(canvas: &mut Canvas, left: &StyledText, right: &StyledText) {
    let inner_width = canvas.width().saturating_sub(2 * ROW_MARGIN);
    let right_width = right.width().min(inner_width);
    let left_room = match right_width {
        0 => inner_width,
        _ => inner_width.saturating_sub(right_width + ROW_GAP),
    };
    left.draw(canvas, ROW_MARGIN, 0, left_room);
    right.draw(
        canvas,
        ROW_MARGIN + inner_width - right_width,
        0,
        right_width,
    );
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
