//! Swing: the second note of each pair comes later, or earlier, than it is written.

use super::ticks::{MidiTick, midi_ticks};
use crate::song::{Feel, Swing};

/// The swung pairs of one measure. Its times count from the start of the measure.
#[derive(Debug, Clone, Copy)]
pub(super) struct SwungPairs {
    pair_length: MidiTick,
    /// How far into a pair its second note is heard.
    heard_middle: MidiTick,
    /// What a pickup lacks of a full measure. Its pairs lie where those of a full one do.
    missing: MidiTick,
    measure_length: MidiTick,
}

impl SwungPairs {
    pub(super) fn new(swing: Swing, missing: MidiTick, measure_length: MidiTick) -> Self {
        let pair_length = 2 * midi_ticks(swing.value.length());
        let heard_middle = match swing.feel {
            Feel::Triplet => pair_length * 2 / 3,
            Feel::Dotted => pair_length * 3 / 4,
            Feel::Scottish => pair_length / 4,
        };
        Self {
            pair_length,
            heard_middle,
            missing,
            measure_length,
        }
    }

    /// When a written moment is heard.
    pub(super) fn heard(self, written: MidiTick) -> MidiTick {
        let moved = self.move_middle(
            self.missing + written,
            self.pair_length / 2,
            self.heard_middle,
        );
        moved.saturating_sub(self.missing)
    }

    /// Where a moment that is heard is written.
    pub(super) fn written(self, heard: MidiTick) -> MidiTick {
        let moved = self.move_middle(
            self.missing + heard,
            self.heard_middle,
            self.pair_length / 2,
        );
        moved.saturating_sub(self.missing)
    }

    /// Where a tick of a full measure ends up if the middle of its pair moves, and both halves
    /// stretch to fit.
    fn move_middle(self, tick: MidiTick, from: MidiTick, to: MidiTick) -> MidiTick {
        let within_pair = tick % self.pair_length;
        let pair_start = tick - within_pair;
        let is_whole_pair = pair_start + self.pair_length <= self.missing + self.measure_length;
        if !is_whole_pair {
            return tick;
        }
        if within_pair < from {
            return pair_start + within_pair * to / from;
        }
        let old_second_half = self.pair_length - from;
        let new_second_half = self.pair_length - to;
        pair_start + to + (within_pair - from) * new_second_half / old_second_half
    }
}
