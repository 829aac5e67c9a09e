//! What a track's instrument means for the harmony.

use crate::song::{Track, TrackKind};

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
        let setup = track.setup();
        let program = setup.mix.program;

        // The numbers are the programs of General MIDI.
        match program.number() {
            112.. => Self::Unpitched,
            32..=39 => Self::Bass,
            _ if setup.tuning.is_in_bass_range() => Self::Bass,
            _ if program.is_guitar() => Self::Guitar,
            0..=7 | 46 | 105 => Self::KeysOrPlucked,
            _ => Self::Melodic,
        }
    }
}

/// Whether chord names may stand over a track at all.
pub(crate) fn can_play_chords(track: &Track) -> bool {
    !matches!(Family::of(track), Family::Bass | Family::Unpitched)
}
