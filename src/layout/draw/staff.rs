//! All that it takes to draw one staff of one system.

use crate::layout::glyphs::Glyphs;
use crate::layout::notation::TIE;
use crate::layout::plan::{Spacing, SystemStaff};

#[derive(Clone, Copy)]
pub(super) struct StaffContext<'a> {
    pub(super) view: SystemStaff<'a>,
    pub(super) spacing: &'a Spacing,
    pub(super) glyphs: Glyphs,
}

impl StaffContext<'_> {
    /// What the lines of the staff are drawn with.
    pub(super) fn dash(&self) -> char {
        self.glyphs.pick('-', '─')
    }

    pub(super) fn tie_glyph(&self) -> char {
        self.glyphs.pick(TIE, '═')
    }
}
