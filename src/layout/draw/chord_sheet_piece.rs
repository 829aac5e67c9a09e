//! What the rows of a chord sheet are made of.

use crate::layout::chord_sheet::ChordMark;
use crate::layout::role::Role;
use crate::layout::text::text_width;
use crate::song::Ticks;

/// The spaces before a repeat count.
pub(super) const COUNT_GAP: usize = 2;

/// A text at a column of a row.
#[derive(Debug, Clone, Copy)]
pub(super) struct Piece<'a> {
    pub(super) x: usize,
    pub(super) text: &'a str,
    pub(super) role: Role,
    /// When it is played, if it is a chord.
    pub(super) time: Option<Ticks>,
}

impl<'a> Piece<'a> {
    pub(super) fn new(text: &'a str, role: Role) -> Self {
        Self {
            x: 0,
            text,
            role,
            time: None,
        }
    }

    pub(super) fn of_chord(mark: &'a ChordMark) -> Self {
        Self {
            time: Some(mark.time),
            ..Self::new(&mark.name, Role::Chord)
        }
    }

    pub(super) fn at(self, x: usize) -> Self {
        Self { x, ..self }
    }

    pub(super) fn end(&self) -> usize {
        self.x + text_width(self.text)
    }
}

pub(super) fn end_of(row: &[Piece]) -> usize {
    row.last().map_or(0, Piece::end)
}
