//! The labels of dynamics.
//!
//! Fan transcriptions are noisy here. So a dynamic shows only where it changes, and a measure
//! that is full of changes is summed up as a range.

use super::label::Lane;
use super::list::LabelList;
use super::placed::{PlacedBeat, by_column};
use crate::layout::notation::Sign;
use crate::layout::role::Role;
use crate::song::{Dynamic, NoteTechnique};

/// A measure with more changes than this is summed up.
const MOST_CHANGES: usize = 2;

/// It follows one staff from its first bar to its last.
#[derive(Debug, Default)]
pub(super) struct DynamicLabels {
    /// What the page said last.
    shown: DynamicRange,
}

/// Both ends are the same, unless it sums up a noisy measure.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
struct DynamicRange {
    softest: Dynamic,
    loudest: Dynamic,
}

/// A beat from which a dynamic holds.
#[derive(Debug, Clone, Copy)]
struct DynamicStep<'a> {
    placed: &'a PlacedBeat<'a>,
    dynamic: Dynamic,
}

impl DynamicLabels {
    /// `beats` are those of one staff in one bar.
    pub(super) fn label_bar(&mut self, beats: &[PlacedBeat], list: &mut LabelList) {
        let steps = steps_of(beats);
        let Some(range) = DynamicRange::of(&steps) else {
            return;
        };
        let changes = steps.len() - 1;
        // A range goes on through noisy measures. A measure of one dynamic ends it.
        let stays_within_shown_range = changes > 0 && self.shown.contains(range);
        if stays_within_shown_range {
            return;
        }
        if changes > MOST_CHANGES && !is_steady_swell(&steps) {
            self.show(range, steps[0].placed, list);
            return;
        }
        for step in steps {
            self.show(DynamicRange::only(step.dynamic), step.placed, list);
        }
    }

    fn show(&mut self, range: DynamicRange, placed: &PlacedBeat, list: &mut LabelList) {
        if range == self.shown {
            return;
        }
        self.shown = range;

        let softest = range.softest.name();
        if range.softest == range.loudest {
            list.add_sign(
                Sign::Dynamic,
                placed.label(Lane::Under, Role::Dynamic, softest),
            );
        } else {
            let text = format!("{softest}..{}", range.loudest.name());
            list.add_sign(
                Sign::DynamicRange,
                placed.label(Lane::Under, Role::Dynamic, text),
            );
        }
    }
}

impl DynamicRange {
    fn only(dynamic: Dynamic) -> Self {
        Self {
            softest: dynamic,
            loudest: dynamic,
        }
    }

    fn of(steps: &[DynamicStep]) -> Option<Self> {
        let dynamics = steps.iter().map(|step| step.dynamic);
        Some(Self {
            softest: dynamics.clone().min()?,
            loudest: dynamics.max()?,
        })
    }

    fn contains(self, other: Self) -> bool {
        self.softest <= other.softest && other.loudest <= self.loudest
    }
}

/// The first column that strikes a note, and each later one that changes the dynamic.
fn steps_of<'a>(beats: &'a [PlacedBeat]) -> Vec<DynamicStep<'a>> {
    let mut steps: Vec<DynamicStep> = Vec::new();
    for together in by_column(beats) {
        let Some(dynamic) = loudest_of(together) else {
            continue;
        };
        if steps.last().is_none_or(|last| last.dynamic != dynamic) {
            let placed = &together[0];
            steps.push(DynamicStep { placed, dynamic });
        }
    }
    steps
}

fn loudest_of(together: &[PlacedBeat]) -> Option<Dynamic> {
    let mut loudest = None;
    for placed in together.iter().filter(|placed| placed.beat.is_timed()) {
        for note in placed.beat.notes() {
            // A ghost note's brackets already say that it is soft.
            if note.is_struck() && !note.has(NoteTechnique::Ghost) {
                loudest = loudest.max(Some(note.dynamic()));
            }
        }
    }
    loudest
}

/// Steps that all go one way are music, and not noise.
fn is_steady_swell(steps: &[DynamicStep]) -> bool {
    steps.is_sorted_by(|one, next| one.dynamic < next.dynamic)
        || steps.is_sorted_by(|one, next| one.dynamic > next.dynamic)
}
