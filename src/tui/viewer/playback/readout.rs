//! The state of the sound in words.

use super::state::Playback;
use crate::play::Speed;
use crate::song::TrackIndex;
use crate::tui::viewer::practice::passage_numbers;

/// What the screen tells of the sound.
#[derive(Debug, PartialEq)]
pub(crate) struct Readout {
    /// `playing` or `paused`.
    pub(crate) play_state: Option<&'static str>,
    pub(crate) why_silent: Option<String>,
    /// It is there while a loop plays.
    pub(crate) pass: Option<usize>,
    /// What is switched on for practice, as in `70%  loop 5-8`.
    pub(crate) switches: String,
}

impl Playback {
    /// What follows a track's name if it is soloed or muted.
    pub(crate) fn badge_of(&self, track: TrackIndex) -> &'static str {
        if self.practice.soloed.contains(&track) {
            " [S]"
        } else if self.practice.muted.contains(&track) {
            " [M]"
        } else {
            ""
        }
    }

    pub(crate) fn readout(&self) -> Readout {
        Readout {
            play_state: self.play_state(),
            why_silent: self.why_silent.clone(),
            pass: (self.is_playing && self.looped.is_some()).then_some(self.pass),
            switches: self.switches().join("  "),
        }
    }

    fn play_state(&self) -> Option<&'static str> {
        match (self.is_playing, self.time) {
            (true, _) => Some("playing"),
            (false, Some(_)) => Some("paused"),
            (false, None) => None,
        }
    }

    fn switches(&self) -> Vec<String> {
        let mut switches = Vec::new();
        if self.practice.speed != Speed::NORMAL {
            switches.push(self.practice.speed.to_string());
        }
        if let Some(looped) = self.looped {
            switches.push(format!("loop {}", passage_numbers(looped, &self.song)));
        }
        if self.practice.trainer {
            switches.push("trainer".to_string());
        }
        if self.practice.metronome {
            switches.push("metronome".to_string());
        }
        if !self.practice.volumes.is_empty() {
            switches.push("mix".to_string());
        }
        if self.practice.count_in {
            switches.push("count-in".to_string());
        }
        switches
    }
}
