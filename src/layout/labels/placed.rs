//! A beat, and where it landed.

use super::label::{Label, Lane};
use crate::layout::plan::{BeatCell, ColumnIndex};
use crate::layout::role::Role;
use crate::song::Beat;
use compact_str::CompactString;

#[derive(Debug, Clone, Copy)]
pub(super) struct PlacedBeat<'a> {
    pub(super) beat: Beat<'a>,
    pub(super) column: ColumnIndex,
    pub(super) cell: BeatCell,
}

impl PlacedBeat<'_> {
    /// A label at this beat.
    pub(super) fn label(&self, lane: Lane, role: Role, text: impl Into<CompactString>) -> Label {
        Label::new(self.column, lane, role, text).on_staff(self.cell.staff)
    }
}

/// Splits the beats of one staff into those of each column.
pub(super) fn by_column<'list, 'song>(
    beats: &'list [PlacedBeat<'song>],
) -> impl Iterator<Item = &'list [PlacedBeat<'song>]> {
    beats.chunk_by(|one, next| one.column == next.column)
}
