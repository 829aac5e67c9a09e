//! A line of text whose pieces are different elements.

use super::canvas::Canvas;
use super::shortening::shortened;
use crate::layout::{Role, text_width};
use crate::tui::theme::ScreenElement;

/// It stands between two texts that have nothing to do with each other.
pub(crate) const TEXT_GAP: &str = "  ";

#[derive(Debug, Clone)]
struct StyledPiece {
    text: String,
    element: ScreenElement,
}

#[derive(Debug, Default, Clone)]
pub(crate) struct StyledText {
    pieces: Vec<StyledPiece>,
}

impl StyledText {
    pub(crate) fn new(text: impl Into<String>, element: impl Into<ScreenElement>) -> Self {
        Self::default().then(text, element)
    }

    pub(crate) fn then(
        mut self,
        text: impl Into<String>,
        element: impl Into<ScreenElement>,
    ) -> Self {
        self.pieces.push(StyledPiece {
            text: text.into(),
            element: element.into(),
        });
        self
    }

    /// Puts a separator between those of the texts that are not empty.
    pub(crate) fn joined(texts: impl IntoIterator<Item = Self>, separator: &Self) -> Self {
        let mut pieces = Vec::new();
        for text in texts.into_iter().filter(|text| text.width() > 0) {
            if !pieces.is_empty() {
                pieces.extend_from_slice(&separator.pieces);
            }
            pieces.extend(text.pieces);
        }
        Self { pieces }
    }

    pub(crate) fn spaced(texts: impl IntoIterator<Item = Self>) -> Self {
        Self::joined(texts, &Self::new(TEXT_GAP, Role::Plain))
    }

    pub(crate) fn width(&self) -> usize {
        let widths = self.pieces.iter().map(|piece| text_width(&piece.text));
        widths.sum()
    }

    /// Draws it from `x` on, and shortens it to `room` columns.
    pub(crate) fn draw(&self, canvas: &mut Canvas, x: usize, y: usize, room: usize) {
        let mut used = 0;
        for piece in &self.pieces {
            let shown = shortened(&piece.text, room.saturating_sub(used), canvas.glyphs());
            canvas.put(x + used, y, &shown, piece.element);
            used += text_width(&piece.text);
        }
    }
}
