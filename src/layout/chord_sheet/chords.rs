//! The chords in the order in which they are played.

use super::model::ChordMark;
use super::performance::{Performance, PlayedBar};
use crate::analysis::{ChordChange, ChordName, Source};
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
    /// `written` is in written order.
    pub(super) fn new(written: &'a [ChordChange], performance: &Performance) -> Self {
        let mut chords = Self {
            changes: Vec::new(),
        };
        let mut next_written = None;
        for bar in performance.bars() {
            // After a jump, the chord is the one that holds there on the page.
            if next_written != Some(bar.measure) {
                let start = Position::start_of(bar.measure);
                let started = written.partition_point(|change| change.position <= start);
                if let Some(held) = written[..started].last() {
                    chords.add(&held.name, bar.start);
                }
            }
            let in_bar = items_in_measure(written, bar.measure, |change| change.position);
            for (index, change) in in_bar.iter().enumerate() {
                let next = in_bar.get(index + 1).map(|next| next.position.at);
                chords.add(&change.name, time_felt(bar, change.position.at, next));
            }
            next_written = Some(bar.measure.next());
        }
        chords
    }

    fn add(&mut self, name: &'a ChordName, time: Ticks) {
        self.changes.pop_if(|last| last.mark.time >= time);
        let mark = ChordMark {
            name: name.to_string(),
            source: name.source(),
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

    /// The chords that are played, in order. Silence is none.
    pub(super) fn names(&self) -> impl Iterator<Item = &'a ChordName> {
        let names = self.changes.iter().map(|change| change.name);
        names.filter(|name| **name != ChordName::NoChord)
    }
}

/// Whether a mark names a chord that we guessed.
pub(super) fn is_guessed_chord(mark: &ChordMark) -> bool {
    mark.source == Source::Guess && !is_silence(mark)
}

pub(super) fn is_silence(mark: &ChordMark) -> bool {
    mark.name == ChordName::NoChord.to_string()
}

/// A chord that is struck just ahead of a pulse is counted on it, unless the next is due there.
fn time_felt(bar: &PlayedBar, at: Ticks, next: Option<Ticks>) -> Ticks {
    let next_pulse = bar.pulse * (at.count_of(bar.pulse) + 1);
    let is_pushed = next_pulse - at <= bar.pulse / 2;
    let is_pulse_free = next.is_none_or(|next| next >= next_pulse + bar.pulse / 2);
    if is_pushed && is_pulse_free {
        return (bar.start + next_pulse).min(bar.end);
    }
    bar.time_of(at)
}
