//! What a loop holds: some measures, less any beats that are cut from either end.

use crate::play::timeline::{Clock, MidiTick, PlayIndex, Playhead};
use crate::song::{MeasureRange, Position, Song, Ticks};
use std::ops::Range;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct LoopedPassage {
    /// All that it touches.
    pub(crate) measures: MeasureRange,
    /// Where it starts in the first of them.
    pub(crate) start_at: Ticks,
    /// Where it ends in the last, unless that is at the bar line.
    pub(crate) end_at: Option<Ticks>,
}

impl LoopedPassage {
    pub(crate) fn whole(measures: MeasureRange) -> Self {
        Self {
            measures,
            start_at: Ticks::ZERO,
            end_at: None,
        }
    }

    pub(crate) fn start(self) -> Position {
        Position {
            measure: self.measures.start,
            at: self.start_at,
        }
    }

    /// The first position after it.
    pub(crate) fn end(self) -> Position {
        match self.end_at {
            Some(at) => Position {
                measure: self.measures.last(),
                at,
            },
            None => Position::start_of(self.measures.end),
        }
    }

    pub(crate) fn contains(self, position: Position) -> bool {
        self.start() <= position && position < self.end()
    }

    /// Whether it lies within a song, and is not empty.
    pub(crate) fn fits(self, song: &Song) -> bool {
        let measures = self.measures;
        if measures.start >= measures.end || measures.end > song.all_measures().end {
            return false;
        }
        let starts_in_measure =
            self.start_at == Ticks::ZERO || self.start_at < song.measure(measures.start).length();
        let last_length = song.measure(measures.last()).length();
        let ends_in_measure = self.end_at.is_none_or(|at| at < last_length);
        starts_in_measure && ends_in_measure && self.start() < self.end()
    }

    /// When it is heard, on a clock of its measures. Repeats within it are played whole.
    pub(crate) fn ticks(self, clock: &Clock) -> Range<MidiTick> {
        let mut ticks = 0..clock.end();
        if self.start_at > Ticks::ZERO {
            ticks.start = clock.tick_of(Playhead {
                position: self.start(),
                play_index: PlayIndex::FIRST,
            });
        }
        if self.end_at.is_some() {
            ticks.end = clock.tick_of(Playhead {
                position: self.end(),
                play_index: PlayIndex::LAST,
            });
        }
        // An end may lie in a measure that is never heard.
        if ticks.is_empty() {
            return 0..clock.end();
        }
        ticks
    }
}

#[cfg(test)]
mod tests {
    use super::LoopedPassage;
    use crate::play::test_support::timeline_of;
    use crate::play::timeline::QUARTER;
    use crate::song::{MeasureIndex, MeasureRange, Ticks};
    use crate::test_songs::Song;

    #[test]
    fn beats_are_cut_from_both_ends() {
        let timeline = timeline_of(&Song::guitar("w:5.0 | 5.0"));
        let passage = LoopedPassage {
            measures: MeasureRange::inclusive(MeasureIndex::new(0), MeasureIndex::new(1)),
            start_at: Ticks::QUARTER * 3,
            end_at: Some(Ticks::QUARTER * 2),
        };
        assert_eq!(passage.ticks(timeline.clock()), 3 * QUARTER..6 * QUARTER);
    }
}
