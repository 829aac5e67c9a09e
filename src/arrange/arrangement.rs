//! What a player asks for.

use super::error::ArrangeError;
use super::tuning::TuningChoice;
use crate::song::{Fret, TrackIndex};

/// How to fit a song to a player. The default leaves it as it is.
#[derive(Debug, Default, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Arrangement {
    /// How many semitones every pitched track moves. Down is negative.
    pub transpose: i32,
    /// The new tuning.
    pub tuning: Option<TuningChoice>,
    /// The new capo.
    pub capo: Option<CapoChoice>,
    /// Whether the frets or the sound give way.
    pub keep: Keep,
    /// Whether the chosen tracks become one.
    pub staves: Staves,
    /// The tracks that are retuned, get the capo and are merged.
    ///
    /// If it is empty, each of those takes the tracks that it fits.
    pub tracks: Vec<TrackIndex>,
}

/// Where the capo goes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum CapoChoice {
    /// [`Fret::OPEN`] takes it off.
    At(Fret),
    /// Where each track has the easiest shapes.
    Easiest,
}

/// What stays as it is when the tuning, the capo or the key changes.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum Keep {
    /// The notes get new frets.
    #[default]
    Sound,
    /// The whole band moves by the interval that leaves most frets as they are written.
    Frets,
}

/// Whether tracks share a staff.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum Staves {
    /// Each track keeps its own.
    #[default]
    Apart,
    /// The chosen tracks become the voices of the first.
    Merged,
}

impl Arrangement {
    /// The most semitones that a song can be moved: the two octaves of a neck.
    pub const WIDEST_INTERVAL: i32 = 24;
    /// Above this, a capo leaves too few frets for a hand.
    pub const HIGHEST_CAPO: Fret = Fret::new(19);

    /// Whether it asks for no change at all.
    pub fn is_original(&self) -> bool {
        self.transpose == 0
            && self.tuning.is_none()
            && self.capo.is_none()
            && self.staves == Staves::Apart
    }

    /// Finds what is wrong with it whatever the song.
    pub(crate) fn check(&self) -> Result<(), ArrangeError> {
        if !(-Self::WIDEST_INTERVAL..=Self::WIDEST_INTERVAL).contains(&self.transpose) {
            return Err(ArrangeError::IntervalTooWide {
                semitones: self.transpose,
                widest: Self::WIDEST_INTERVAL,
            });
        }
        match self.capo {
            Some(CapoChoice::At(fret)) => check_capo(fret.number().into()),
            Some(CapoChoice::Easiest) if self.keep == Keep::Frets => {
                Err(ArrangeError::EasiestCapoWithSameFrets)
            }
            Some(CapoChoice::Easiest) | None => Ok(()),
        }
    }

    /// Whether a track was named, or none was.
    pub(super) fn may_touch(&self, track: TrackIndex) -> bool {
        self.tracks.is_empty() || self.tracks.contains(&track)
    }
}

pub(super) fn check_capo(fret: i32) -> Result<(), ArrangeError> {
    let highest = Arrangement::HIGHEST_CAPO;
    if fret > highest.number().into() {
        return Err(ArrangeError::CapoTooHigh { fret, highest });
    }
    Ok(())
}
