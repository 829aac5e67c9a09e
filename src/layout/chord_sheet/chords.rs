//! The chords in the order in which they are played.

use super::model::{ChordMark, ChordMarkKind};
use super::performance::Performance;
use crate::analysis::{Accompaniment, ChordName, change_at};
use crate::song::{Position, Ticks, items_in_measure};
use std::ops::Range;

pub(super) struct PlayedChords<'a> {
    /// They are sorted by time, and no two in a row have the same name.
    changes: Vec<PlayedChange<'a>>,
}

struct PlayedChange<'a> {
    mark: ChordMark,
    name: &'a ChordName,
}

impl<'a> PlayedChords<'a> {
    pub(super) fn new(accompaniment: &'a Accompaniment, performance: &Performance) -> Self {
        let written = &accompaniment.changes;
        let mut chords = Self {
            changes: Vec::new(),
        };
        let mut next_written = None;
        for bar in performance.bars() {
            // After a jump, the chord is the one that holds there on the page.
            if next_written != Some(bar.measure)
                && let Some(held) = change_at(written, Position::start_of(bar.measure))
            {
                chords.add(accompaniment, &held.name, bar.start);
            }
            for change in items_in_measure(written, bar.measure, |change| change.position) {
                chords.add(accompaniment, &change.name, bar.time_of(change.position.at));
            }
            next_written = Some(bar.measure.next());
        }
        chords.move_onto_pulses(performance);
        chords
    }

    /// A chord that is struck just ahead of a pulse is counted on it, unless the next is due there
    /// or the song ends.
    fn move_onto_pulses(&mut self, performance: &Performance) {
        for index in 0..self.changes.len() {
            let time = self.changes[index].mark.time;
            let bar = performance.bar_at(time);
            let pulses_begun = (time - bar.start).count_of(bar.pulse) + 1;
            let next_pulse = bar.start + bar.pulse * pulses_begun;
            let is_pushed = next_pulse - time <= bar.pulse / 2;

            let felt = next_pulse.min(bar.end);
            let held_until = match self.changes.get(index + 1) {
                Some(next) => next.mark.time,
                None => performance.end(),
            };
            if is_pushed && held_until >= felt + bar.pulse / 2 {
                self.changes[index].mark.time = felt;
            }
        }
    }

    fn add(&mut self, accompaniment: &Accompaniment, name: &'a ChordName, time: Ticks) {
        self.changes.pop_if(|last| last.mark.time >= time);
        let mark = ChordMark {
            name: accompaniment.text_of(name),
            kind: match name {
                ChordName::Written(_) => ChordMarkKind::Written,
                ChordName::Guessed(_) => ChordMarkKind::Guessed,
                ChordName::NoChord => ChordMarkKind::Silence,
            },
            time,
        };
        let last = self.changes.last();
        if last.is_none_or(|last| last.mark.name != mark.name) {
            self.changes.push(PlayedChange { mark, name });
        }
    }

    /// The changes within a span of time.
    pub(super) fn within(&self, span: Range<Ticks>) -> Vec<ChordMark> {
        let changes = &self.changes;
        let first = changes.partition_point(|change| change.mark.time < span.start);
        let marks = changes[first..].iter().map(|change| &change.mark);
        marks
            .take_while(|mark| mark.time < span.end)
            .cloned()
            .collect()
    }

    /// The same, and first the chord that holds at the start if none changes there.
    pub(super) fn restated_within(&self, span: Range<Ticks>) -> Vec<ChordMark> {
        let time = span.start;
        let mut marks = self.within(span);
        let earlier = self
            .changes
            .partition_point(|change| change.mark.time < time);
        if marks.first().is_none_or(|first| first.time > time)
            && let Some(held) = self.changes[..earlier].last()
        {
            let mark = held.mark.clone();
            marks.insert(0, ChordMark { time, ..mark });
        }
        marks
    }

    /// The chords that are played, in order, without the silences between them.
    pub(super) fn names(&self) -> impl Iterator<Item = &'a ChordName> {
        let names = self.changes.iter().map(|change| change.name);
        names.filter(|name| **name != ChordName::NoChord)
    }
}
