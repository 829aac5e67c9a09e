//! Every distance in a system is a spring, with a least and an ideal length.
//!
//! All the springs of a system are stretched alike, so that equal notes get equal room.

use super::widths::ColumnWidth;

/// How far springs are stretched, in sixteenths of their ideal length.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Stretch(pub(super) u16);

impl Stretch {
    /// Every spring has its least length.
    pub(super) const NONE: Self = Self(0);
    /// Every spring has its ideal length, unless that is less than its least.
    pub(super) const NATURAL: Self = Self(16);
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Spring {
    /// In characters.
    pub(super) least: u16,
    /// In sixteenths of a character.
    ideal: u16,
}

impl Spring {
    /// The spring from a bar line, or from the start of a system, to a column.
    pub(super) fn leading_to(column: ColumnWidth) -> Self {
        const A_DASH_AND_A_QUARTER: u16 = 20;

        let lead = column.needs.lead.max(column.needs_at_system_start.lead);
        Self {
            least: lead + 1,
            ideal: A_DASH_AND_A_QUARTER,
        }
    }

    /// Its length in characters.
    pub(super) fn length(self, stretch: Stretch) -> u16 {
        // Both factors are in sixteenths.
        const ONE_CHARACTER: u16 = 16 * 16;

        let stretched = (self.ideal * stretch.0 + ONE_CHARACTER / 2) / ONE_CHARACTER;
        stretched.max(self.least)
    }
}

/// The spring after each of some columns of one bar. The last reaches to the bar line, or to the
/// end of the system.
pub(super) fn springs_after(columns: &[ColumnWidth]) -> impl Iterator<Item = Spring> {
    columns.iter().enumerate().map(|(index, column)| {
        let next_lead = columns.get(index + 1).map_or(0, |next| next.needs.lead);
        Spring {
            least: column.needs.body + next_lead,
            ideal: column.ideal,
        }
    })
}
