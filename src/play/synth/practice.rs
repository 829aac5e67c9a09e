//! How a musician wants to hear the song.

use crate::song::TrackIndex;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

/// A share of the written tempo.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Speed {
    percent: u8,
}

impl Speed {
    /// The written tempo.
    pub(crate) const NORMAL: Self = Self::percent(100);

    const SLOWEST: Self = Self::percent(25);
    const FASTEST: Self = Self::percent(200);
    const STEP_PERCENT: u8 = 5;

    pub(super) const fn percent(percent: u8) -> Self {
        Self { percent }
    }

    pub(crate) fn faster(self) -> Self {
        Self::percent(self.percent + Self::STEP_PERCENT).min(Self::FASTEST)
    }

    pub(crate) fn slower(self) -> Self {
        Self::percent(self.percent - Self::STEP_PERCENT).max(Self::SLOWEST)
    }

    /// The speed within the limits that is nearest to a percentage.
    pub(crate) fn nearest(percent: u8) -> Self {
        Self::percent(percent).clamp(Self::SLOWEST, Self::FASTEST)
    }

    pub(crate) fn in_percent(self) -> u8 {
        self.percent
    }

    pub(crate) fn factor(self) -> f64 {
        f64::from(self.percent) / 100.0
    }
}

impl Default for Speed {
    fn default() -> Self {
        Self::NORMAL
    }
}

/// Reads `75` or `75%`.
impl std::str::FromStr for Speed {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let number = text.trim().trim_end_matches('%');
        match number.parse().map(Self::percent) {
            Ok(speed) if (Self::SLOWEST..=Self::FASTEST).contains(&speed) => Ok(speed),
            _ => Err(format!(
                "give a speed from {} to {}",
                Self::SLOWEST,
                Self::FASTEST
            )),
        }
    }
}

/// Writes it as in `75%`.
impl fmt::Display for Speed {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}%", self.percent)
    }
}

/// How loud a track or the click is, as a share of its usual amplitude.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Volume {
    percent: u8,
}

impl Volume {
    pub(crate) const NORMAL: Self = Self { percent: 100 };
    pub(crate) const LOUDEST: Self = Self { percent: 200 };

    const STEP_PERCENT: u8 = 10;

    /// The volume within the limits that is nearest to a percentage.
    pub(crate) fn nearest(percent: u8) -> Self {
        Self {
            percent: percent.min(Self::LOUDEST.percent),
        }
    }

    pub(crate) fn in_percent(self) -> u8 {
        self.percent
    }

    pub(crate) fn louder(self) -> Self {
        Self::nearest(self.percent + Self::STEP_PERCENT)
    }

    pub(crate) fn quieter(self) -> Self {
        Self::nearest(self.percent.saturating_sub(Self::STEP_PERCENT))
    }

    fn gain(self) -> f32 {
        f32::from(self.percent) / 100.0
    }
}

impl Default for Volume {
    fn default() -> Self {
        Self::NORMAL
    }
}

/// How the trainer works up to tempo.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Training {
    /// What each step adds to the speed, in percent of the written tempo.
    pub(crate) step: u8,
    /// How often the loop is played at each speed.
    pub(crate) passes: u8,
    pub(crate) target: Speed,
}

impl Training {
    const LARGEST_STEP: u8 = 25;
    const MOST_PASSES: u8 = 20;

    pub(crate) fn within_limits(self) -> Self {
        Self {
            step: self.step.clamp(1, Self::LARGEST_STEP),
            passes: self.passes.clamp(1, Self::MOST_PASSES),
            target: self.target,
        }
    }

    /// It starts at the current speed, if that leaves it room to go up.
    fn first_speed(self, current: Speed) -> Speed {
        const SHARE_OF_TARGET: f64 = 0.6;

        if current < self.target {
            return current;
        }
        let percent = f64::from(self.target.percent) * SHARE_OF_TARGET;
        Speed::nearest(percent.round() as u8)
    }

    /// A speed that is past the target stays as it is.
    pub(super) fn speed_after(self, current: Speed) -> Speed {
        let raised = Speed::percent(current.percent.saturating_add(self.step));
        raised.min(self.target).max(current)
    }
}

impl Default for Training {
    fn default() -> Self {
        Self {
            step: Speed::STEP_PERCENT,
            passes: 1,
            target: Speed::NORMAL,
        }
    }
}

#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub(crate) struct Practice {
    pub(crate) speed: Speed,
    /// Whether a loop gets faster, as `training` says.
    pub(crate) trainer: bool,
    pub(crate) training: Training,
    pub(crate) metronome: bool,
    pub(crate) count_in: bool,
    /// Whether the count-in, if there is one, also comes before the later passes of a loop.
    pub(crate) count_in_each_pass: bool,
    /// Of the metronome and the count-in.
    pub(crate) click_volume: Volume,
    /// A track that is left out has its normal volume.
    pub(crate) volumes: BTreeMap<TrackIndex, Volume>,
    pub(crate) muted: BTreeSet<TrackIndex>,
    /// If there are any, only these are heard, muted or not.
    pub(crate) soloed: BTreeSet<TrackIndex>,
}

impl Practice {
    pub(crate) fn hears(&self, track: TrackIndex) -> bool {
        if self.soloed.is_empty() {
            !self.muted.contains(&track)
        } else {
            self.soloed.contains(&track)
        }
    }

    pub(crate) fn toggle_trainer(&mut self) {
        self.trainer = !self.trainer;
        if self.trainer {
            self.speed = self.training.first_speed(self.speed);
        }
    }

    pub(crate) fn counts_in_each_pass(&self) -> bool {
        self.count_in && self.count_in_each_pass
    }

    pub(crate) fn volume_of(&self, track: TrackIndex) -> Volume {
        self.volumes.get(&track).copied().unwrap_or_default()
    }

    pub(crate) fn set_volume(&mut self, track: TrackIndex, volume: Volume) {
        if volume == Volume::NORMAL {
            self.volumes.remove(&track);
        } else {
            self.volumes.insert(track, volume);
        }
    }

    /// The factor for a track's samples.
    pub(crate) fn gain_of(&self, track: TrackIndex) -> f32 {
        self.volume_of(track).gain()
    }

    /// The factor for the samples of the metronome and the count-in.
    pub(crate) fn click_gain(&self) -> f32 {
        self.click_volume.gain()
    }
}
