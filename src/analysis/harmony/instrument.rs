//! What a track's instrument means for the harmony.

use crate::song::{Track, TrackKind};

/// A bass has no open string as high as this MIDI key, which is a guitar's D string.
const ABOVE_BASS_STRINGS: u8 = 50;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Family {
    Guitar,
    Bass,
    /// Keyboards, harps and banjos, which also play chords one note at a time.
    KeysOrPlucked,
    /// Voices, winds and bowed strings, whose single notes are a melody.
    Melodic,
    /// Drums and sound effects.
    Unpitched,
}

impl Family {
    pub(super) fn of(track: &Track) -> Self {
        if track.kind() == TrackKind::Drums {
            return Self::Unpitched;
        }
        let highest_string = track.tuning().iter().max();
        let is_tuned_as_bass = highest_string.is_some_and(|&key| key < ABOVE_BASS_STRINGS);

        // The numbers are the programs of General MIDI.
        match track.setup().mix.program.number() {
            112.. => Self::Unpitched,
            32..=39 => Self::Bass,
            _ if is_tuned_as_bass => Self::Bass,
            24..=31 => Self::Guitar,
            0..=7 | 46 | 105 => Self::KeysOrPlucked,
            _ => Self::Melodic,
        }
    }
}

/// Whether chord names may stand over a track at all.
pub(crate) fn can_play_chords(track: &Track) -> bool {
    !matches!(Family::of(track), Family::Bass | Family::Unpitched)
}
