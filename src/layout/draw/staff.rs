//! All that it takes to draw one staff of one system.

use crate::layout::glyphs::Glyphs;
use crate::layout::notation::TIE;
use crate::layout::plan::{Cell, ColumnIndex, DrumRows, Plan, Spacing, Staff};
use crate::song::{Beat, Song, Track};

#[derive(Clone, Copy)]
pub(super) struct StaffContext<'a> {
    pub(super) song: &'a Song,
    pub(super) plan: &'a Plan,
    pub(super) drum_rows: &'a DrumRows,
    pub(super) spacing: &'a Spacing,
    pub(super) staff: &'a Staff,
    pub(super) track: &'a Track,
    pub(super) glyphs: Glyphs,
}

impl<'a> StaffContext<'a> {
    /// The cells that it draws in a column, the upper voice first.
    pub(super) fn cells_of(&self, column: ColumnIndex) -> impl Iterator<Item = Cell> + use<'a> {
        let cells = self.plan.cells_on(column, self.staff.index);
        cells.iter().copied().filter(|cell| cell.is_drawn())
    }

    /// The cells that it draws in the whole system.
    pub(super) fn cells(&self) -> impl Iterator<Item = Cell> {
        let columns = self.spacing.columns.iter();
        columns.flat_map(|column| self.cells_of(column))
    }

    pub(super) fn beat(&self, cell: Cell) -> Beat<'a> {
        self.track.beat(cell.beat)
    }

    /// What the lines of the staff are drawn with.
    pub(super) fn dash(&self) -> char {
        self.glyphs.pick('-', '─')
    }

    pub(super) fn tie_glyph(&self) -> char {
        self.glyphs.pick(TIE, '═')
    }
}
