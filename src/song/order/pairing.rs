//! Pairs repeat signs and endings into repeats.

use crate::song::index::MeasureIndex;
use crate::song::measure::Measure;
use crate::song::passes::Passes;

/// A repeated passage, with its endings.
pub(super) struct Repeat {
    pub(super) start: MeasureIndex,
    /// The last measure that closes it or is in one of its endings.
    pub(super) end: MeasureIndex,
    /// The highest pass that its endings name.
    pub(super) last_ending: u32,
    /// How many passes it takes to hear each of its endings once.
    passes_for_endings: u32,
    /// Whether a sign opens it. If none does, it starts where the repeat before it ends.
    has_opening_sign: bool,
    has_first_ending: bool,
    last_closing_sign: Option<ClosingSign>,
}

#[derive(Clone, Copy)]
struct ClosingSign {
    measure: MeasureIndex,
    plays: u32,
    is_in_ending: bool,
}

impl Repeat {
    /// Endings with no closing sign only make a repeat if a sign opens it and they start at 1.
    pub(super) fn pass_count(&self) -> u32 {
        match self.last_closing_sign {
            // Where another ending follows the sign, the numbers decide and not the count.
            Some(sign) if sign.is_in_ending && sign.measure < self.end => self.passes_for_endings,
            Some(sign) => sign.plays.max(self.last_ending),
            None if self.has_opening_sign && self.has_first_ending => self.passes_for_endings,
            None => 1,
        }
    }
}

/// The repeats that one measure belongs to, as indexes into the list of repeats.
///
/// The two differ where a repeat opens within an ending of another.
#[derive(Clone, Copy)]
pub(super) struct Membership {
    pub(super) by_ending: usize,
    pub(super) by_closing_sign: usize,
}

pub(super) struct Pairing {
    /// They are in the order in which they start.
    pub(super) repeats: Vec<Repeat>,
    /// There is one for each measure.
    pub(super) memberships: Vec<Membership>,
}

pub(super) fn pair_repeats(measures: &[Measure]) -> Pairing {
    let mut finder = RepeatFinder::default();
    let mut memberships = Vec::new();
    for (index, measure) in measures.iter().enumerate() {
        memberships.push(finder.visit(MeasureIndex::new(index), measure));
    }
    Pairing {
        repeats: finder.repeats,
        memberships,
    }
}

/// An ending that has not met a closing sign of its repeat.
#[derive(Clone, Copy)]
struct RunningEnding {
    passes: Passes,
    repeat: usize,
}

/// Walks through the measures once, in written order.
#[derive(Default)]
struct RepeatFinder {
    repeats: Vec<Repeat>,
    /// The repeats that are not closed yet, the innermost last. One may stay open for ever.
    open: Vec<usize>,
    /// The repeat that has just closed, for as long as its further endings follow.
    just_closed: Option<usize>,
    /// Whether the first pass of that repeat has met a closing sign.
    is_first_pass_over: bool,
    /// The ending of the measure before.
    running_ending: Option<RunningEnding>,
}

impl RepeatFinder {
    fn visit(&mut self, index: MeasureIndex, measure: &Measure) -> Membership {
        let starts_afresh =
            measure.ending.contains(1) && (measure.opens_repeat || self.is_first_pass_over);
        if !measure.is_in_ending() || starts_afresh {
            self.just_closed = None;
        }
        let ending_of = match self.running_ending {
            Some(running) if running.passes == measure.ending => Some(running.repeat),
            _ => self.just_closed,
        };

        let is_outside_any_repeat = self.just_closed.is_none() && self.open.is_empty();
        if measure.opens_repeat || is_outside_any_repeat {
            self.open_repeat(index, measure);
        }

        let innermost = self.open.last().copied().unwrap_or_default();
        let by_closing_sign = self.just_closed.unwrap_or(innermost);
        let membership = Membership {
            by_ending: ending_of.unwrap_or(by_closing_sign),
            by_closing_sign,
        };

        self.running_ending = None;
        if measure.is_in_ending() {
            self.add_to_ending(index, measure.ending, membership.by_ending);
        }
        if let Some(plays) = measure.repeat_plays {
            let sign = ClosingSign {
                measure: index,
                plays: plays.into(),
                is_in_ending: measure.is_in_ending() && membership.by_ending == by_closing_sign,
            };
            self.add_closing_sign(sign, measure.ending, by_closing_sign);
        }
        membership
    }

    fn open_repeat(&mut self, start: MeasureIndex, measure: &Measure) {
        self.just_closed = None;
        self.open.push(self.repeats.len());
        self.repeats.push(Repeat {
            start,
            end: start,
            last_ending: 0,
            passes_for_endings: 0,
            has_opening_sign: measure.opens_repeat,
            has_first_ending: false,
            last_closing_sign: None,
        });
    }

    fn add_to_ending(&mut self, index: MeasureIndex, passes: Passes, repeat: usize) {
        self.running_ending = Some(RunningEnding { passes, repeat });
        let repeat = &mut self.repeats[repeat];
        repeat.end = index;
        repeat.last_ending = repeat.last_ending.max(passes.last());
        let first_pass = passes.iter().next().unwrap_or_default();
        repeat.passes_for_endings = repeat.passes_for_endings.max(first_pass);
        repeat.has_first_ending |= passes.contains(1);
    }

    fn add_closing_sign(&mut self, sign: ClosingSign, ending: Passes, repeat: usize) {
        self.repeats[repeat].end = sign.measure;
        self.repeats[repeat].last_closing_sign = Some(sign);
        if self.just_closed.is_none() {
            self.close_innermost();
        }
        if sign.is_in_ending {
            self.running_ending = None;
        }
        self.is_first_pass_over |= !sign.is_in_ending || ending.contains(1);
    }

    fn close_innermost(&mut self) {
        self.just_closed = self.open.pop();
        self.is_first_pass_over = false;
        // Only an opening sign makes a repeat that can hold others.
        if let Some(&outer) = self.open.last()
            && !self.repeats[outer].has_opening_sign
        {
            self.open.pop();
        }
    }
}
