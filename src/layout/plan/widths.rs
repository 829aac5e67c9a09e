//! The room that each column needs, and would like.

use super::column::{ColumnIndex, ColumnRange};

#[derive(Debug)]
pub(crate) struct Widths {
    /// There is one for each column of the plan.
    pub(super) columns: Vec<ColumnWidth>,
}

impl Widths {
    pub(super) fn of(&self, column: ColumnIndex) -> ColumnWidth {
        self.columns[column.index()]
    }

    pub(super) fn of_range(&self, columns: ColumnRange) -> &[ColumnWidth] {
        &self.columns[columns.indexes()]
    }

    pub(crate) fn of_range_mut(&mut self, columns: ColumnRange) -> &mut [ColumnWidth] {
        &mut self.columns[columns.indexes()]
    }
}

#[derive(Debug, Default, Clone, Copy)]
pub(crate) struct ColumnWidth {
    pub(crate) needs: Clearance,
    /// What it needs at the start of a system, where a tied note repeats its fret.
    pub(super) needs_at_system_start: Clearance,
    /// The distance to the next column that its length asks for, in sixteenths of a character.
    pub(super) ideal: u16,
    pub(crate) join: Join,
}

impl ColumnWidth {
    /// What its body gains at the start of a system.
    pub(super) fn extra_at_system_start(self) -> u16 {
        self.needs_at_system_start
            .body
            .saturating_sub(self.needs.body)
    }
}

/// The characters that a column keeps clear on either side of its place.
#[derive(Debug, Default, Clone, Copy)]
pub(crate) struct Clearance {
    /// What is written before its place.
    pub(crate) lead: u16,
    /// The least distance from its place to whatever comes next.
    pub(crate) body: u16,
}

impl Clearance {
    pub(super) fn grow_to(&mut self, lead: usize, body: usize) {
        self.lead = self.lead.max(lead as u16);
        self.body = self.body.max(body as u16);
    }
}

/// How a column holds on to the next, from the loosest to the tightest.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Join {
    #[default]
    Free,
    /// A slur or a slide, which is written with no gap.
    Link,
    Grace,
}
