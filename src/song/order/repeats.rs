//! Pairs repeat signs and endings into repeats, and counts the passes through each.

use crate::song::index::MeasureIndex;
use crate::song::measure::Measure;

/// A repeated passage, with its endings.
struct Repeat {
    start: MeasureIndex,
    /// Whether a sign opens it. If none does, it starts where the repeat before it ends.
    has_opening_sign: bool,
    /// The highest pass that its endings name.
    last_ending: u32,
    /// The pass that is under way, counted from 1.
    pass: u32,
}

/// The repeats that one measure belongs to, as indexes into the list of repeats.
///
/// The two differ where the last ending of one repeat also opens the next.
#[derive(Clone, Copy)]
struct Membership {
    by_ending: usize,
    by_closing_sign: usize,
}

pub(super) struct RepeatPasses {
    /// They are in the order in which they start.
    repeats: Vec<Repeat>,
    /// There is one for each measure.
    memberships: Vec<Membership>,
}

impl RepeatPasses {
    pub(super) fn find(measures: &[Measure]) -> Self {
        let mut finder = RepeatFinder::default();
        let mut memberships = Vec::new();
        for (index, measure) in measures.iter().enumerate() {
            memberships.push(finder.visit(MeasureIndex::new(index), measure));
        }
        Self {
            repeats: finder.repeats,
            memberships,
        }
    }

    /// The pass that decides whether a measure's ending is played now.
    pub(super) fn pass_at(&self, index: MeasureIndex) -> u32 {
        self.repeat_of_ending(index).pass
    }

    /// The pass of the last ending of the repeat around a measure.
    pub(super) fn last_pass_at(&self, index: MeasureIndex) -> u32 {
        self.repeat_of_ending(index).last_ending
    }

    /// If a measure closes a repeat that has a pass to go, starts that pass and says where.
    pub(super) fn go_back_from(
        &mut self,
        index: MeasureIndex,
        measure: &Measure,
    ) -> Option<MeasureIndex> {
        let plays = measure.repeat_plays?;
        let membership = self.memberships[index.index()];
        let (repeat, later_repeats) =
            self.repeats[membership.by_closing_sign..].split_first_mut()?;

        // Within an ending, its numbers decide how often to play, and not the count.
        let closes_own_ending =
            measure.is_in_ending() && membership.by_ending == membership.by_closing_sign;
        if !closes_own_ending && repeat.pass >= u32::from(plays) {
            return None;
        }

        repeat.pass += 1;
        for inner in later_repeats {
            if inner.start > index {
                break;
            }
            inner.pass = 1;
        }
        Some(repeat.start)
    }

    fn repeat_of_ending(&self, index: MeasureIndex) -> &Repeat {
        &self.repeats[self.memberships[index.index()].by_ending]
    }
}

/// Walks through the measures once, in written order.
#[derive(Default)]
struct RepeatFinder {
    repeats: Vec<Repeat>,
    /// The repeats that are not closed yet, the innermost last. One may stay open for ever.
    open: Vec<usize>,
    /// The repeat that has just closed, for as long as its further endings follow.
    just_closed: Option<usize>,
}

impl RepeatFinder {
    fn visit(&mut self, index: MeasureIndex, measure: &Measure) -> Membership {
        // A first ending under an opening sign belongs to the new repeat.
        let starts_afresh = measure.opens_repeat && measure.ending.contains(1);
        if !measure.is_in_ending() || starts_afresh {
            self.just_closed = None;
        }
        let further_ending_of = self.just_closed;

        let is_outside_any_repeat = self.just_closed.is_none() && self.open.is_empty();
        if measure.opens_repeat || is_outside_any_repeat {
            self.open_repeat(index, measure);
        }

        let innermost = self.open.last().copied().unwrap_or_default();
        let by_closing_sign = self.just_closed.unwrap_or(innermost);
        let by_ending = further_ending_of.unwrap_or(by_closing_sign);

        let repeat = &mut self.repeats[by_ending];
        repeat.last_ending = repeat.last_ending.max(measure.ending.last());

        if measure.closes_repeat() && self.just_closed.is_none() {
            self.close_repeat();
        }
        Membership {
            by_ending,
            by_closing_sign,
        }
    }

    fn open_repeat(&mut self, start: MeasureIndex, measure: &Measure) {
        self.just_closed = None;
        self.open.push(self.repeats.len());
        self.repeats.push(Repeat {
            start,
            has_opening_sign: measure.opens_repeat,
            last_ending: 0,
            pass: 1,
        });
    }

    fn close_repeat(&mut self) {
        self.just_closed = self.open.pop();
        // Only an opening sign makes a repeat that can hold others.
        if let Some(&outer) = self.open.last()
            && !self.repeats[outer].has_opening_sign
        {
            self.open.pop();
        }
    }
}
