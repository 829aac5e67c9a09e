//! The settings that the mixer has a row for, and what the arrow keys do to each.

use crate::play::{Practice, Speed, Volume};
use crate::song::TrackIndex;
use crate::tui::input::StepDirection::{self, Back, Forward};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Control {
    TrackVolume(TrackIndex),
    ClickVolume,
    Metronome,
    CountIn,
    Speed,
    Trainer,
    TrainerStep,
    TrainerPasses,
    TrainerTarget,
}

impl Control {
    pub(crate) fn turn(self, direction: StepDirection, practice: &mut Practice) {
        let training = &mut practice.training;
        match self {
            Self::TrackVolume(track) => {
                practice.set_volume(track, next_volume(practice.volume_of(track), direction));
            }
            Self::ClickVolume => {
                practice.click_volume = next_volume(practice.click_volume, direction)
            }
            Self::Metronome => practice.metronome = !practice.metronome,
            Self::CountIn => turn_count_in(direction, practice),
            Self::Speed => practice.speed = next_speed(practice.speed, direction),
            Self::Trainer => practice.toggle_trainer(),
            Self::TrainerStep => training.step = next_number(training.step, direction),
            Self::TrainerPasses => training.passes = next_number(training.passes, direction),
            Self::TrainerTarget => training.target = next_speed(training.target, direction),
        }
        practice.training = practice.training.within_limits();
    }
}

/// From none, to one at the start, to one before each pass.
fn turn_count_in(direction: StepDirection, practice: &mut Practice) {
    match direction {
        Forward => {
            practice.count_in_each_pass = practice.count_in;
            practice.count_in = true;
        }
        Back => {
            practice.count_in = practice.counts_in_each_pass();
            practice.count_in_each_pass = false;
        }
    }
}

fn next_volume(volume: Volume, direction: StepDirection) -> Volume {
    match direction {
        Back => volume.quieter(),
        Forward => volume.louder(),
    }
}

fn next_speed(speed: Speed, direction: StepDirection) -> Speed {
    match direction {
        Back => speed.slower(),
        Forward => speed.faster(),
    }
}

fn next_number(number: u8, direction: StepDirection) -> u8 {
    match direction {
        Back => number.saturating_sub(1),
        Forward => number.saturating_add(1),
    }
}
