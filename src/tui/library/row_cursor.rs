//! Which row of the table is selected, and how far the table is scrolled.

use std::ops::Range;

#[derive(Debug, Default)]
pub(super) struct RowCursor {
    selected: usize,
    /// The first row on screen.
    top: usize,
}

impl RowCursor {
    pub(super) fn selected(&self) -> usize {
        self.selected
    }

    pub(super) fn row_at(&self, y: usize) -> usize {
        self.top + y
    }

    /// The last of them may lie past the end of the table.
    pub(super) fn shown_rows(&self, height: usize) -> Range<usize> {
        self.top..self.top + height
    }

    /// Selects a row of `count`, and scrolls no further than it takes to show it.
    pub(super) fn select(&mut self, row: usize, count: usize, height: usize) {
        let height = height.max(1);
        self.selected = row.min(count.saturating_sub(1));

        let top_of_last_page = count.saturating_sub(height);
        let least_top = (self.selected + 1).saturating_sub(height);
        self.top = self.top.min(top_of_last_page);
        self.top = self.top.clamp(least_top, self.selected);
    }

    /// The selected song has moved to another row. Scrolls along, so it keeps its place on screen.
    pub(super) fn follow(&mut self, row: usize) {
        self.top = (self.top + row).saturating_sub(self.selected);
        self.selected = row;
    }
}
