//! One hearing of a measure, and when each moment in it sounds.

use super::limit::LENGTH_LIMIT;
use super::swing::SwungPairs;
use super::ticks::{MidiTick, QUARTER, exact_ticks, midi_ticks};
use crate::song::{Key, MeasureIndex, Position, Song, Ticks, TimeSignature, TooLong};

#[derive(Debug, Clone, Copy)]
pub(crate) struct PlayedMeasure {
    pub(crate) measure: MeasureIndex,
    pub(crate) start: MidiTick,
    /// It is never zero.
    pub(crate) length: MidiTick,
    /// What a pickup lacks of a full measure. Its beats count back from its bar line.
    pub(crate) missing: MidiTick,
    pub(crate) time_signature: TimeSignature,
    pub(super) key: Key,
    /// Whether it is the first to be heard, or is reached by a repeat or a jump.
    pub(super) follows_jump: bool,
    swing: Option<SwungPairs>,
}

/// Lays the measures of a play order end to end.
pub(super) fn unroll(song: &Song, order: &[MeasureIndex]) -> Result<Vec<PlayedMeasure>, TooLong> {
    let mut measures = Vec::with_capacity(order.len());
    for &index in order {
        let played = PlayedMeasure::new(song, index, measures.last());
        LENGTH_LIMIT.check(played.end().div_ceil(QUARTER) as usize)?;
        measures.push(played);
    }
    Ok(measures)
}

impl PlayedMeasure {
    fn new(song: &Song, index: MeasureIndex, previous: Option<&Self>) -> Self {
        let measure = song.measure(index);
        let length = midi_ticks(measure.length()).max(1);
        let missing = midi_ticks(measure.missing());
        Self {
            measure: index,
            start: previous.map_or(0, Self::end),
            length,
            missing,
            time_signature: measure.time_signature(),
            key: measure.key,
            follows_jump: previous.is_none_or(|previous| previous.measure.next() != index),
            swing: measure
                .swing
                .map(|swing| SwungPairs::new(swing, missing, length)),
        }
    }

    pub(crate) fn end(&self) -> MidiTick {
        self.start + self.length
    }

    /// When a moment of the measure is heard. In an overfull bar, that may be past the end.
    pub(super) fn swung_tick(&self, at: Ticks) -> MidiTick {
        match self.swing {
            Some(swing) => self.start + swing.heard(midi_ticks(at)),
            None => self.straight_tick(at),
        }
    }

    /// The same without swing.
    pub(super) fn straight_tick(&self, at: Ticks) -> MidiTick {
        self.start + midi_ticks(at)
    }

    /// When a change of tempo or mix takes effect: without swing, and by the end of the measure.
    pub(super) fn change_tick(&self, at: Ticks) -> MidiTick {
        self.straight_tick(at).min(self.end())
    }

    /// The written position that is heard at a tick.
    pub(super) fn position_at(&self, tick: MidiTick) -> Position {
        let heard = tick - self.start;
        let written = match self.swing {
            Some(swing) => swing.written(heard),
            None => heard,
        };
        // The notes of a tuplet may be rounded down. One tick more lands in the right beat.
        let within = (written + 1).min(self.length - 1);
        Position {
            measure: self.measure,
            at: exact_ticks(within),
        }
    }
}
