//! The labels of changes to a track's instrument and mix.
//!
//! Only what differs is shown. The knobs are for the machine, so they wait until all marks are
//! asked for.

use super::label::{Label, Lane};
use super::list::LabelList;
use super::placed::PlacedBeat;
use crate::layout::notation::{Sign, turn_in_words};
use crate::layout::options::MarkDetail;
use crate::layout::plan::{ColumnIndex, PageBar, StaffIndex};
use crate::layout::role::Role;
use crate::song::{Knob, Mix, MixChange, Track, TrackKind};

/// It follows one staff from its first bar to its last.
pub(super) struct MixLabels {
    staff: StaffIndex,
    track_kind: TrackKind,
    detail: MarkDetail,
    /// What the page said last.
    shown: Mix,
    /// The mix with which an excerpt starts, until the first bar has restated it.
    opening_mix: Option<MixStep>,
}

/// A change, and the mix that holds after it.
#[derive(Debug, Clone, Copy)]
struct MixStep {
    column: ColumnIndex,
    change: MixChange,
    mix: Mix,
}

impl MixLabels {
    pub(super) fn new(
        track: &Track,
        staff: StaffIndex,
        first_bar: &PageBar,
        detail: MarkDetail,
    ) -> Self {
        let opening_mix = MixStep {
            column: first_bar.columns.start,
            change: MixChange::default(),
            mix: track.mix_before(first_bar.measures.start),
        };
        Self {
            staff,
            track_kind: track.kind(),
            detail,
            shown: track.setup().mix,
            opening_mix: Some(opening_mix),
        }
    }

    /// `beats` are those of one staff in one bar.
    pub(super) fn label_bar(&mut self, beats: &[PlacedBeat], list: &mut LabelList) {
        if let Some(opening_mix) = self.opening_mix.take() {
            self.show(opening_mix, list);
        }
        for placed in beats {
            if let Some(change) = placed.beat.mix_change() {
                let mut mix = self.shown;
                mix.apply(change);
                let step = MixStep {
                    column: placed.column,
                    change,
                    mix,
                };
                self.show(step, list);
            }
        }
    }

    fn show(&mut self, step: MixStep, list: &mut LabelList) {
        let mut changes = Vec::new();
        if step.mix.program != self.shown.program && self.track_kind != TrackKind::Drums {
            changes.push(step.mix.program.name().to_string());
        }
        if self.detail == MarkDetail::All {
            for knob in Knob::ALL {
                changes.extend(self.describe_change(knob, step));
            }
        }
        self.shown = step.mix;

        if !changes.is_empty() {
            let text = format!("<{}>", changes.join(", "));
            let label = Label::new(step.column, Lane::Text, Role::Faint, text);
            list.add_sign(Sign::Mix, label.on_staff(self.staff));
        }
    }

    /// It is `None` if the level is unchanged, unless the change is for all tracks.
    fn describe_change(&self, knob: Knob, step: MixStep) -> Option<String> {
        let level = step.mix.level(knob);
        let turn = step.change.turn_of(knob);
        let is_for_all_tracks = turn.is_some_and(|turn| turn.all_tracks);
        if level == self.shown.level(knob) && !is_for_all_tracks {
            return None;
        }

        Some(match turn {
            Some(turn) => turn_in_words(turn),
            None => knob.describe(level),
        })
    }
}
