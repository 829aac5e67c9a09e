//! Finds the tied notes that keep an earlier bend up. Files write no bend on those.

use crate::song::{Beat, BeatId, BendPoint, Note, StringNumber, Track};
use std::collections::BTreeMap;

/// For each such note of a track, the point at which its bend was left.
#[derive(Debug, Default)]
pub(crate) struct HeldBends(BTreeMap<(BeatId, StringNumber), BendPoint>);

impl HeldBends {
    pub(crate) fn of(track: &Track) -> Self {
        let mut held_bends = Self::default();
        // Most tracks have none, and their notes are quicker to search than their beats.
        if track.notes().all(|note| bend_left_up(note).is_none()) {
            return held_bends;
        }
        for beat in track.beats() {
            for note in beat.notes() {
                if let Some(end) = bend_left_up(note) {
                    held_bends.carry_over_ties(beat, note, end);
                }
            }
        }
        held_bends
    }

    pub(crate) fn at(&self, beat: Beat, note: Note) -> Option<BendPoint> {
        if !note.is_tied() {
            return None;
        }
        self.0.get(&(beat.id(), note.line())).copied()
    }

    /// A tied note with a bend of its own takes over.
    fn carry_over_ties<'a>(&mut self, mut beat: Beat<'a>, mut note: Note<'a>, end: BendPoint) {
        while note.is_held()
            && let Some(next) = beat.next()
            && let Some(tied) = next.note_on(note.line())
            && tied.bend().is_empty()
        {
            self.0.insert((next.id(), tied.line()), end);
            beat = next;
            note = tied;
        }
    }
}

/// The end of a note's bend, if it is not released and a tie follows.
fn bend_left_up(note: Note) -> Option<BendPoint> {
    if !note.is_held() {
        return None;
    }
    note.bend().last().copied().filter(|end| end.cents != 0)
}
