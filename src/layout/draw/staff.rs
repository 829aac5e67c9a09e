//! All that it takes to draw one staff of one system.

use crate::layout::glyphs::Glyphs;
use crate::layout::plan::{Cell, ColumnIndex, Plan, Spacing, Staff};
use crate::song::{Beat, Song, Track};

#[derive(Clone, Copy)]
pub(super) struct SystemStaff<'a> {
    pub(super) song: &'a Song,
    pub(super) plan: &'a Plan,
    pub(super) spacing: &'a Spacing,
    pub(super) staff: &'a Staff,
    pub(super) track: &'a Track,
    pub(super) glyphs: Glyphs,
}

impl<'a> SystemStaff<'a> {
    /// The cells that it draws in a column, the upper voice first.
    pub(super) fn cells_of(&self, column: ColumnIndex) -> impl Iterator<Item = Cell> + use<'a> {
        self.drawn_among(self.plan.cells_of(column))
    }

    /// The cells that it draws in the whole system.
    pub(super) fn cells(&self) -> impl Iterator<Item = Cell> + use<'a> {
        self.drawn_among(self.plan.cells_in(self.spacing.columns))
    }

    pub(super) fn beat(&self, cell: Cell) -> Beat<'a> {
        self.track.beat(cell.beat)
    }

    pub(super) fn tie_glyph(&self) -> char {
        self.glyphs.pick('=', '═')
    }

    fn drawn_among(&self, cells: &'a [Cell]) -> impl Iterator<Item = Cell> + use<'a> {
        let staff = self.staff.index;
        let cells = cells.iter().copied();
        cells.filter(move |cell| cell.staff == staff && cell.is_drawn())
    }
}
