//! The labels of changes to a track's instrument and mix.
//!
//! Only what differs is shown. Of a fade that is typed beat by beat, only the ends are.

use super::label::{Label, Lane};
use super::list::LabelList;
use super::placed::PlacedBeat;
use crate::layout::notation::Sign;
use crate::layout::plan::{ColumnIndex, PageBar, StaffIndex};
use crate::layout::role::Role;
use crate::song::{Knob, Mix, MixChange, Track, TrackKind};

/// It follows one staff from its first bar to its last.
pub(super) struct MixLabels {
    staff: StaffIndex,
    track_kind: TrackKind,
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
    pub(super) fn new(track: &Track, staff: StaffIndex, first_bar: &PageBar) -> Self {
        let opening_mix = MixStep {
            column: first_bar.columns.start,
            change: MixChange::default(),
            mix: track.mix_before(first_bar.measures.start),
        };
        Self {
            staff,
            track_kind: track.kind(),
            shown: track.setup().mix,
            opening_mix: Some(opening_mix),
        }
    }

    /// `beats` are those of one staff in one bar.
    pub(super) fn label_bar(&mut self, beats: &[PlacedBeat], list: &mut LabelList) {
        if let Some(opening_mix) = self.opening_mix.take() {
            self.show(opening_mix, list);
        }
        let steps = self.steps_of(beats);
        for (index, &step) in steps.iter().enumerate() {
            let is_first_or_last = index == 0 || index + 1 == steps.len();
            if is_first_or_last || step.mix.program != self.shown.program {
                self.show(step, list);
            }
        }
    }

    fn steps_of(&self, beats: &[PlacedBeat]) -> Vec<MixStep> {
        let mut steps = Vec::new();
        let mut mix = self.shown;
        for placed in beats {
            if let Some(change) = placed.beat.mix_change() {
                mix.apply(change);
                steps.push(MixStep {
                    column: placed.column,
                    change,
                    mix,
                });
            }
        }
        steps
    }

    fn show(&mut self, step: MixStep, list: &mut LabelList) {
        let mut changes = Vec::new();
        if step.mix.program != self.shown.program && self.track_kind != TrackKind::Drums {
            changes.push(step.mix.program.name().to_string());
        }
        for knob in Knob::ALL {
            changes.extend(self.describe_change(knob, step));
        }
        self.shown = step.mix;

        if !changes.is_empty() {
            let text = format!("<{}>", changes.join(", "));
            let label = Label::new(step.column, Lane::Text, Role::Faint, text);
            list.add_sign(Sign::Mix, label.on_staff(self.staff));
        }
    }

    /// As in `volume 50% over 4 beats`.
    ///
    /// It is `None` if the level is unchanged, unless the change is for all tracks.
    fn describe_change(&self, knob: Knob, step: MixStep) -> Option<String> {
        let level = step.mix.level(knob);
        let turn = step.change.turn_of(knob);
        let is_for_all_tracks = turn.is_some_and(|turn| turn.all_tracks);
        if level == self.shown.level(knob) && !is_for_all_tracks {
            return None;
        }

        let mut text = knob.describe(level);
        if is_for_all_tracks {
            text.insert_str(0, "all tracks ");
        }
        if let Some(turn) = turn
            && turn.over_quarters > 1
        {
            text += &format!(" over {} beats", turn.over_quarters);
        }
        Some(text)
    }
}
