//! A part of a system, and where it stands on screen. All that the staff shows is made of these.

use crate::tui::drawing::{ScrollOffset, saturating_u16};
use ratatui::layout::Rect;
use std::ops::Range;

/// A screen that scrolls sideways keeps so many columns of the cursor in view.
pub(super) const CURSOR_COLUMNS: usize = 2;

#[derive(Debug, Clone)]
pub(super) struct Tile {
    pub(super) system: usize,
    /// The columns and rows that it covers, counted from the corner of the staff's area.
    pub(super) columns: Range<usize>,
    pub(super) rows: Range<usize>,
    /// The cell of the system that is in its top left corner.
    pub(super) scroll: ScrollOffset,
}

impl Tile {
    pub(super) fn area_in(&self, staff: Rect) -> Rect {
        let area = Rect::new(
            staff.x.saturating_add(saturating_u16(self.columns.start)),
            staff.y.saturating_add(saturating_u16(self.rows.start)),
            saturating_u16(self.columns.len()),
            saturating_u16(self.rows.len()),
        );
        area.intersection(staff)
    }
}
