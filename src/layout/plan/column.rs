//! A column is one moment of the music, on all staves.

use super::staves::StaffIndex;
use crate::song::{BeatId, Ticks, VoiceIndex};
use std::ops::Range;

/// Which of a layout's columns, in the order of the page.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct ColumnIndex(u32);

impl ColumnIndex {
    pub(crate) fn new(index: usize) -> Self {
        Self(index as u32)
    }

    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }

    pub(crate) fn next(self) -> Self {
        Self(self.0 + 1)
    }

    pub(crate) fn previous(self) -> Option<Self> {
        self.0.checked_sub(1).map(Self)
    }
}

/// The columns from `start` up to `end`, which is not one of them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct ColumnRange {
    pub(crate) start: ColumnIndex,
    pub(crate) end: ColumnIndex,
}

impl ColumnRange {
    pub(crate) fn len(self) -> usize {
        self.indexes().len()
    }

    /// The last column of a range that is not empty.
    pub(crate) fn last(self) -> ColumnIndex {
        self.end.previous().unwrap_or(self.start)
    }

    pub(crate) fn contains(self, column: ColumnIndex) -> bool {
        self.start <= column && column < self.end
    }

    pub(crate) fn iter(self) -> impl DoubleEndedIterator<Item = ColumnIndex> + Clone {
        (self.start.0..self.end.0).map(ColumnIndex)
    }

    pub(crate) fn indexes(self) -> Range<usize> {
        self.start.index()..self.end.index()
    }
}

/// On the page, a column lies where the first digits of its frets are.
#[derive(Debug, Clone)]
pub(crate) struct Column {
    /// The time since the start of its measure.
    pub(crate) at: Ticks,
    /// Whether the next column, or the bar line, falls on a beat that a foot taps.
    pub(crate) ends_pulse: bool,
    /// The index of its bar in the plan.
    pub(super) bar: u32,
    /// The indexes of its cells in the plan.
    pub(super) cells: Range<u32>,
}

/// A beat in a column.
#[derive(Debug, Clone, Copy)]
pub(crate) struct BeatCell {
    pub(crate) beat: BeatId,
    pub(crate) staff: StaffIndex,
    pub(crate) voice: VoiceIndex,
    pub(crate) kind: CellKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum CellKind {
    /// The beat is not drawn. It only brings its text, chord or mix change.
    Undrawn,
    /// Each of its notes, if it has any, is written as its fret and nothing else. Most are.
    BareFrets,
    /// It has marks on its strings, or its notes are not frets.
    Notated,
}

impl BeatCell {
    pub(crate) fn is_drawn(self) -> bool {
        self.kind != CellKind::Undrawn
    }
}
