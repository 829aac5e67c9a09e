//! Counts the passes through each repeat.

use super::pairing::{Membership, Repeat, pair_repeats};
use crate::song::index::MeasureIndex;
use crate::song::measure::Measure;

pub(super) struct RepeatPasses {
    repeats: Vec<Repeat>,
    memberships: Vec<Membership>,
    /// For each repeat, the pass that is under way, counted from 1.
    passes: Vec<u32>,
}

impl RepeatPasses {
    pub(super) fn find(measures: &[Measure]) -> Self {
        let pairing = pair_repeats(measures);
        Self {
            passes: vec![1; pairing.repeats.len()],
            repeats: pairing.repeats,
            memberships: pairing.memberships,
        }
    }

    /// Whether the pass that is under way plays a measure.
    pub(super) fn plays(&self, index: MeasureIndex, measure: &Measure) -> bool {
        let pass = self.passes[self.memberships[index.index()].by_ending];
        !measure.is_in_ending() || measure.ending.contains(pass)
    }

    /// Whether a measure lies in a passage that no repeat sign ever leads back to.
    pub(super) fn is_unrepeated(&self, index: MeasureIndex) -> bool {
        self.repeats[self.memberships[index.index()].by_ending].pass_count() <= 1
    }

    /// Moves the repeat of a measure's ending on to the pass of its last ending.
    pub(super) fn skip_to_last_ending(&mut self, index: MeasureIndex) {
        let repeat = self.memberships[index.index()].by_ending;
        self.passes[repeat] = self.repeats[repeat].last_ending;
    }

    /// If a measure closes a repeat that has a pass to go, starts that pass and says where.
    pub(super) fn go_back_from_sign(
        &mut self,
        index: MeasureIndex,
        measure: &Measure,
    ) -> Option<MeasureIndex> {
        if !measure.closes_repeat() {
            return None;
        }
        self.start_next_pass(self.memberships[index.index()].by_closing_sign, index)
    }

    /// The same where the endings of a repeat are over, whether the last was played or skipped.
    pub(super) fn go_back_from_endings(&mut self, index: MeasureIndex) -> Option<MeasureIndex> {
        let repeat = self.memberships[index.index()].by_ending;
        if self.repeats[repeat].end != index {
            return None;
        }
        self.start_next_pass(repeat, index)
    }

    fn start_next_pass(&mut self, repeat: usize, from: MeasureIndex) -> Option<MeasureIndex> {
        if self.passes[repeat] >= self.repeats[repeat].pass_count() {
            return None;
        }
        self.passes[repeat] += 1;
        for inner in repeat + 1..self.repeats.len() {
            if self.repeats[inner].start > from {
                break;
            }
            self.passes[inner] = 1;
        }
        Some(self.repeats[repeat].start)
    }
}
