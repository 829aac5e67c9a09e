//! A panel's text, which scrolls.

use super::row_motion::{Taken, move_row};
use crate::layout::{Sheet, text_width};
use crate::tui::drawing::{Canvas, ScrollOffset};
use crate::tui::input::Motion;

pub(super) struct ScrolledText {
    sheet: Sheet,
    /// The width of its longest row.
    width: usize,
    /// Empty rows at the end do not count.
    row_count: usize,
    /// The first row on screen.
    top: usize,
}

impl ScrolledText {
    pub(super) fn new(sheet: Sheet) -> Self {
        let rows = sheet.text().trim_end().lines();
        Self {
            width: rows.clone().map(text_width).max().unwrap_or(0),
            row_count: rows.count(),
            sheet,
            top: 0,
        }
    }

    pub(super) fn top(&self) -> usize {
        self.top
    }

    pub(super) fn width(&self) -> usize {
        self.width
    }

    pub(super) fn row_count(&self) -> usize {
        self.row_count
    }

    /// Puts a row at the top, or as near to it as leaves the page full.
    pub(super) fn scroll_to(&mut self, row: usize, page_rows: usize) {
        self.top = row.min(self.top_of_last_page(page_rows));
    }

    pub(super) fn take_motion(&mut self, motion: Motion, page_rows: usize) -> Taken {
        let possible_tops = self.top_of_last_page(page_rows) + 1;
        move_row(&mut self.top, motion, page_rows, possible_tops)
    }

    pub(super) fn draw(&self, canvas: &mut Canvas) {
        let scroll = ScrollOffset {
            rows: self.top,
            columns: 0,
        };
        canvas
            .scrolled(canvas.area(), scroll)
            .put_sheet(0, &self.sheet);
    }

    fn top_of_last_page(&self, page_rows: usize) -> usize {
        self.row_count().saturating_sub(page_rows.max(1))
    }
}
