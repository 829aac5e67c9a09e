//! The room that each column needs, and would like.

use super::column::{ColumnIndex, ColumnRange};

/// Lengths are sorted into classes, each of which holds lengths twice those of the one before.
pub(super) const LENGTH_CLASSES: usize = 10;

#[derive(Debug)]
pub(crate) struct Widths {
    pub(super) style: ScaleStyle,
    /// There is one for each column of the plan.
    pub(super) columns: Vec<ColumnWidth>,
}

impl Widths {
    pub(crate) fn of(&self, column: ColumnIndex) -> ColumnWidth {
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
    /// The time up to the next column. A grace note has none.
    pub(super) quarters: f32,
    /// What its frets and their slurs need, with no other marks. Equal notes all get as much.
    pub(crate) plain_body: u16,
    /// Whether it is shorter than half a pulse.
    pub(super) is_quick: bool,
    pub(super) ends_pulse: bool,
    pub(crate) join: Join,
    /// Whether the bracket of a tuplet goes on to the next column.
    pub(crate) is_within_tuplet: bool,
}

impl ColumnWidth {
    pub(super) fn takes_time(self) -> bool {
        self.quarters > 0.0
    }

    pub(super) fn length_class(self) -> usize {
        /// The shortest class is that of a 256th note.
        const SHORTEST_IN_A_QUARTER: f32 = 64.0;

        let multiple = (self.quarters * SHORTEST_IN_A_QUARTER) as u32;
        (multiple.max(1).ilog2() as usize).min(LENGTH_CLASSES - 1)
    }

    /// What its body gains at the start of a system.
    pub(crate) fn extra_at_system_start(self) -> u16 {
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
    /// A slur, a slide or a whammy path, which a line break had better not part.
    Link,
    Grace,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum ScaleStyle {
    Notes,
    /// A staff of drums that stands alone.
    Grid,
}
