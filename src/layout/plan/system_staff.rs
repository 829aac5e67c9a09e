//! One staff in one system: its lines, and what stands on them. Text and paper both draw from it.

use super::column::{BeatCell, ColumnIndex, ColumnRange};
use super::drum_rows::DrumRows;
use super::line_set::LineSet;
use super::music::Plan;
use super::staves::Staff;
use crate::layout::notation::{Naming, NoteStyle};
use crate::song::{Beat, Note, Song, Track, TrackKind};
use std::cmp::Reverse;

#[derive(Clone, Copy)]
pub(crate) struct SystemStaff<'a> {
    pub(crate) song: &'a Song,
    pub(crate) plan: &'a Plan,
    pub(crate) drum_rows: &'a DrumRows,
    pub(crate) staff: &'a Staff,
    pub(crate) track: &'a Track,
    /// Those of the system.
    pub(crate) columns: ColumnRange,
}

/// A note, and where it goes.
#[derive(Clone, Copy)]
pub(crate) struct PlacedNote<'a> {
    pub(crate) note: Note<'a>,
    pub(crate) cell: BeatCell,
    pub(crate) column: ColumnIndex,
    pub(crate) line: usize,
}

impl<'a> SystemStaff<'a> {
    /// The cells that it draws in a column, the upper voice first.
    pub(crate) fn cells_of(&self, column: ColumnIndex) -> impl Iterator<Item = BeatCell> + use<'a> {
        let cells = self.plan.cells_on(column, self.staff.index);
        cells.iter().copied().filter(|cell| cell.is_drawn())
    }

    /// The cells that it draws in the whole system.
    pub(crate) fn cells(&self) -> impl Iterator<Item = BeatCell> {
        self.columns.iter().flat_map(|column| self.cells_of(column))
    }

    pub(crate) fn beat(&self, cell: BeatCell) -> Beat<'a> {
        self.track.beat(cell.beat)
    }

    /// Which of the staff's lines are drawn.
    pub(crate) fn shown_lines(&self) -> LineSet {
        match self.track.kind() {
            TrackKind::Drums => self.drum_rows.at(self.staff.index, self.columns.start),
            TrackKind::Strings if self.staff.naming != Naming::StackedNames => {
                LineSet::top(self.staff.names.len())
            }
            TrackKind::Strings | TrackKind::Pitched => self.lines_for_largest_chord(),
        }
    }

    /// Whether a bar starts with some columns, and has not even a rest on this staff.
    pub(crate) fn starts_unwritten_bar(&self, columns: ColumnRange) -> bool {
        let bar = self.plan.bar_of(columns.start);
        !bar.is_folded()
            && bar.columns.start == columns.start
            && self.track.bar(bar.measures.start).is_unwritten()
    }

    pub(crate) fn style_of(&self, placed: PlacedNote) -> NoteStyle {
        let beat = self.beat(placed.cell);
        let key = self.song.measure(beat.position().measure).key;
        NoteStyle {
            naming: self.staff.naming,
            spelling: self.staff.spelling.in_key(key),
            room: self.plan.frame.note_room(),
            held_bend: self.staff.held_bends.at(beat, placed.note),
        }
    }

    /// Visits the notes that show in a column of a staff that is not drums.
    ///
    /// Where two notes meet on a line, a struck one wins over a tie, and an upper voice over a lower.
    pub(crate) fn visit_notes(
        &self,
        column: ColumnIndex,
        line_count: usize,
        mut visit: impl FnMut(PlacedNote<'a>),
    ) {
        let mut taken = LineSet::default();
        let mut visit_if_free = |placed: PlacedNote<'a>| {
            if placed.line < line_count && !taken.contains(placed.line) {
                taken.insert(placed.line);
                visit(placed);
            }
        };

        let is_stacked = self.staff.naming == Naming::StackedNames;
        let mut ties = Vec::new();
        let mut notes_above = 0;
        for cell in self.cells_of(column) {
            let beat = self.beat(cell);
            for (index, note) in beat.notes().enumerate() {
                let line = match note.string() {
                    Some(_) if is_stacked => notes_above + rank_in_chord(note, beat),
                    Some(string) => string.index(),
                    // Notes without strings come in order already.
                    None => notes_above + index,
                };
                let placed = PlacedNote {
                    note,
                    cell,
                    column,
                    line,
                };
                if note.is_tied() {
                    ties.push(placed);
                } else {
                    visit_if_free(placed);
                }
            }
            notes_above += beat.notes().len();
        }
        for tie in ties {
            visit_if_free(tie);
        }
    }

    fn lines_for_largest_chord(&self) -> LineSet {
        let mut most_notes = 1;
        for column in self.columns.iter() {
            let counts = self
                .cells_of(column)
                .map(|cell| self.beat(cell).notes().len());
            most_notes = most_notes.max(counts.sum());
        }
        LineSet::top(most_notes.min(self.staff.names.len()))
    }
}

/// How many notes of its beat stand above a note in a stack of names. The highest is on top.
fn rank_in_chord(note: Note, beat: Beat) -> usize {
    let place = |note: Note| (Reverse(note.pitch()), note.line());
    beat.notes()
        .filter(|&other| place(other) < place(note))
        .count()
}
