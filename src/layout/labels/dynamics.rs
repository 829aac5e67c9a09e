//! The labels of dynamics.
//!
//! Fan transcriptions are noisy here. So a dynamic shows only where it changes and, unless all marks
//! are asked for, only if it lasts.

use super::label::{Label, Lane};
use super::list::LabelList;
use super::placed::{PlacedBeat, by_column};
use crate::layout::notation::Sign;
use crate::layout::options::MarkDetail;
use crate::layout::plan::{ColumnIndex, StaffIndex};
use crate::layout::role::Role;
use crate::song::{Bar, Beat, Dynamic, Note, NoteTechnique};

/// A dynamic that holds for fewer struck beats is brief.
const FEWEST_LASTING_BEATS: usize = 3;
/// So many brief dynamics in a row are a passage of mixed dynamics.
const FEWEST_MIXED_STEPS: usize = 6;

/// It follows one staff from its first bar to its last.
#[derive(Debug)]
pub(super) struct DynamicLabels {
    staff: StaffIndex,
    steps: Vec<DynamicStep>,
    /// What the page said last.
    shown: DynamicRange,
    /// Where the reference that was just passed leaves the player.
    left_at: Option<Dynamic>,
}

/// Both ends are the same, unless it sums up a passage of mixed dynamics.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
struct DynamicRange {
    softest: Dynamic,
    loudest: Dynamic,
}

/// A column from which a dynamic holds.
#[derive(Debug, Clone, Copy)]
struct DynamicStep {
    column: ColumnIndex,
    dynamic: Dynamic,
    struck_beats: usize,
    /// If it follows a reference, the dynamic at which that leaves the player.
    comes_from: Option<Dynamic>,
}

impl DynamicLabels {
    pub(super) fn new(staff: StaffIndex) -> Self {
        Self {
            staff,
            steps: Vec::new(),
            shown: DynamicRange::default(),
            left_at: None,
        }
    }

    /// A player who has followed a reference goes on at the dynamic with which its source ends.
    pub(super) fn pass_reference(&mut self, last_bar_of_source: Bar) {
        let mut beats = last_bar_of_source.beats().rev();
        self.left_at = beats.find_map(dynamic_of).or(self.left_at);
    }

    /// `beats` are those of one staff in one bar.
    pub(super) fn read_bar(&mut self, beats: &[PlacedBeat]) {
        for together in by_column(beats) {
            let Some(dynamic) = loudest_of(together) else {
                continue;
            };
            match self.steps.last_mut() {
                Some(step) if step.dynamic == dynamic && self.left_at.is_none() => {
                    step.struck_beats += 1;
                }
                _ => self.steps.push(DynamicStep {
                    column: together[0].column,
                    dynamic,
                    struck_beats: 1,
                    comes_from: self.left_at.take(),
                }),
            }
        }
    }

    /// Labels all that has been read.
    pub(super) fn finish(mut self, detail: MarkDetail, list: &mut LabelList) {
        let is_brief = |step: &DynamicStep| {
            detail == MarkDetail::ForPlayers && step.struck_beats < FEWEST_LASTING_BEATS
        };
        let steps = std::mem::take(&mut self.steps);
        for passage in steps.chunk_by(|one, next| is_brief(one) && is_brief(next)) {
            let first = passage[0];
            let range = DynamicRange::of(passage);
            if let Some(dynamic) = first.comes_from {
                self.shown = DynamicRange {
                    softest: dynamic,
                    loudest: dynamic,
                };
            }
            // Without its range, a mixed passage would seem to go on at a level that it never has.
            let leaves_shown_level =
                passage.len() >= FEWEST_MIXED_STEPS && !range.overlaps(self.shown);
            if !is_brief(&first) || leaves_shown_level {
                self.show(range, first.column, list);
            }
        }
    }

    fn show(&mut self, range: DynamicRange, column: ColumnIndex, list: &mut LabelList) {
        if range == self.shown {
            return;
        }
        self.shown = range;

        let label =
            |text: &str| Label::new(column, Lane::Under, Role::Dynamic, text).on_staff(self.staff);
        let softest = range.softest.name();
        if range.softest == range.loudest {
            list.add_sign(Sign::Dynamic, label(softest));
        } else {
            let text = format!("{softest}..{}", range.loudest.name());
            list.add_sign(Sign::DynamicRange, label(&text));
        }
    }
}

impl DynamicRange {
    fn of(steps: &[DynamicStep]) -> Self {
        let dynamics = steps.iter().map(|step| step.dynamic);
        Self {
            softest: dynamics.clone().min().unwrap_or_default(),
            loudest: dynamics.max().unwrap_or_default(),
        }
    }

    fn overlaps(self, other: Self) -> bool {
        self.softest <= other.loudest && other.softest <= self.loudest
    }
}

fn loudest_of(together: &[PlacedBeat]) -> Option<Dynamic> {
    let dynamics = together.iter().filter_map(|placed| dynamic_of(placed.beat));
    dynamics.max()
}

/// That of its loudest struck note.
fn dynamic_of(beat: Beat) -> Option<Dynamic> {
    if !beat.is_timed() {
        return None;
    }
    // A ghost note's brackets already say that it is soft.
    let is_heard = |note: &Note| note.is_struck() && !note.has(NoteTechnique::Ghost);
    beat.notes().filter(is_heard).map(Note::dynamic).max()
}
