//! What kind of instrument a track is, as far as arranging cares.

use crate::analysis::has_pretend_strings;
use crate::song::{GUITAR_STRINGS, Track, TrackKind, Tuning};
use std::ops::RangeInclusive;

const BASS_STRINGS: RangeInclusive<usize> = 4..=6;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Instrument {
    Guitar,
    Bass,
    /// A ukulele, a banjo, a mandolin or the like.
    OtherStrings,
    /// A voice, a piano or a horn whose notes were typed as frets.
    PretendStrings,
    /// Its notes have no strings or frets.
    Unfretted,
    Drums,
}

impl Instrument {
    pub(super) fn of(track: &Track) -> Self {
        let setup = track.setup();
        if setup.kind == TrackKind::Drums {
            return Self::Drums;
        }
        if setup.tuning.string_count() == 0 {
            return Self::Unfretted;
        }
        // Whatever its name, a track with a guitar's sound is there to be played on one.
        let sounds_like_guitar = setup.mix.program.is_guitar();
        if has_pretend_strings(track) && !sounds_like_guitar {
            return Self::PretendStrings;
        }
        Self::with_strings(&setup.tuning)
    }

    pub(super) fn with_strings(tuning: &Tuning) -> Self {
        let string_count = tuning.string_count();
        let is_low = tuning.is_in_bass_range();
        if is_low && BASS_STRINGS.contains(&string_count) {
            Self::Bass
        } else if !is_low && GUITAR_STRINGS.contains(&string_count) {
            Self::Guitar
        } else {
            Self::OtherStrings
        }
    }

    /// Whether someone's hand really plays the frets that are written.
    pub(super) fn is_fretted(self) -> bool {
        matches!(self, Self::Guitar | Self::Bass | Self::OtherStrings)
    }
}
