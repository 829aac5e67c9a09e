//! The rows of the mixer: the tracks, the click and the trainer.

use super::list::{Choice, ChoiceTarget};
use crate::layout::{Glyphs, numbered_title};
use crate::play::{Practice, Volume};
use crate::song::Song;
use crate::tui::drawing::shortened;
use crate::tui::input::StepDirection;
use crate::tui::viewer::practice::Control;
use crate::tui::viewer::scene::Scene;

const AFTER_THE_TRACKS: [Control; 8] = [
    Control::ClickVolume,
    Control::Metronome,
    Control::CountIn,
    Control::Speed,
    Control::Trainer,
    Control::TrainerStep,
    Control::TrainerPasses,
    Control::TrainerTarget,
];

/// A long name must leave room for its fader.
const WIDEST_LABEL: usize = 30;
const FADER_WIDTH: usize = 20;
/// A fader and its percentage.
const VALUE_WIDTH: usize = FADER_WIDTH + 5;
/// Where it is in a row's second column, which starts with the other arrow.
const FORWARD_ARROW: usize = VALUE_WIDTH + 3;

/// The tracks come first, in their order.
pub(super) fn mixer_rows(scene: &Scene) -> Vec<Choice> {
    let glyphs = scene.glyphs;
    let back = glyphs.pick("<", "‹");
    let forward = glyphs.pick(">", "›");
    let tracks = scene.song().track_indexes().map(Control::TrackVolume);

    let mut rows = Vec::new();
    for control in tracks.chain(AFTER_THE_TRACKS) {
        let value = value_of(control, scene.playback.practice(), glyphs);
        let badge = match control {
            Control::TrackVolume(track) => scene.playback.badge_of(track),
            _ => "",
        };
        rows.push(Choice {
            target: ChoiceTarget::Control(control),
            name: shortened(&label_of(control, scene.song()), WIDEST_LABEL, glyphs),
            detail: format!("{back} {value:VALUE_WIDTH$} {forward}{badge:4}"),
        });
    }
    rows
}

/// The arrow at a place in a row's second column. It is one cell, so a near miss counts.
pub(super) fn arrow_at(x: usize) -> Option<StepDirection> {
    if x <= 1 {
        Some(StepDirection::Back)
    } else if x.abs_diff(FORWARD_ARROW) <= 1 {
        Some(StepDirection::Forward)
    } else {
        None
    }
}

fn label_of(control: Control, song: &Song) -> String {
    let label = match control {
        Control::TrackVolume(track) => return numbered_title(song, track),
        Control::ClickVolume => "Click",
        Control::Metronome => "Metronome",
        Control::CountIn => "Count-in",
        Control::Speed => "Speed",
        Control::Trainer => "Trainer",
        Control::TrainerStep => "  step",
        Control::TrainerPasses => "  passes a step",
        Control::TrainerTarget => "  target",
    };
    label.to_string()
}

fn value_of(control: Control, practice: &Practice, glyphs: Glyphs) -> String {
    match control {
        Control::TrackVolume(track) => fader(practice.volume_of(track), glyphs),
        Control::ClickVolume => fader(practice.click_volume, glyphs),
        Control::Metronome => on_or_off(practice.metronome),
        Control::CountIn if practice.counts_in_each_pass() => "before each pass".to_string(),
        Control::CountIn if practice.count_in => "at the start".to_string(),
        Control::CountIn => "off".to_string(),
        Control::Speed => practice.speed.to_string(),
        Control::Trainer => on_or_off(practice.trainer),
        Control::TrainerStep => format!("{}%", practice.training.step),
        Control::TrainerPasses => practice.training.passes.to_string(),
        Control::TrainerTarget => practice.training.target.to_string(),
    }
}

fn on_or_off(is_on: bool) -> String {
    if is_on { "on" } else { "off" }.to_string()
}

fn fader(volume: Volume, glyphs: Glyphs) -> String {
    let percent = usize::from(volume.in_percent());
    let filled = percent * FADER_WIDTH / usize::from(Volume::LOUDEST.in_percent());
    let level = glyphs.pick("=", "━").repeat(filled);
    let rest = glyphs.pick(".", "·").repeat(FADER_WIDTH - filled);
    format!("{level}{rest} {percent:3}%")
}
