//! How a musician wants to hear the song.

use crate::song::TrackIndex;
use std::collections::BTreeSet;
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
    const TRAINER_START: Self = Self::percent(60);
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

    /// Where the trainer starts: at this speed, if that leaves it room to go up.
    pub(crate) fn for_training(self) -> Self {
        if self < Self::NORMAL {
            self
        } else {
            Self::TRAINER_START
        }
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

#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub(crate) struct Practice {
    pub(crate) speed: Speed,
    /// Whether each pass of a loop is a step faster, up to the written tempo.
    pub(crate) trainer: bool,
    pub(crate) metronome: bool,
    pub(crate) count_in: bool,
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

    pub(super) fn start_next_pass(&mut self) {
        if self.trainer && self.speed < Speed::NORMAL {
            self.speed = self.speed.faster();
        }
    }
}
