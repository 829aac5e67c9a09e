//! What a track's instrument means for the harmony.

use crate::song::{Pitch, Track, TrackKind};

/// A guitar's open D string. Only a track whose strings all lie below it is heard as a bass.
///
/// That is stricter than `Tuning::is_in_bass_range`, which asks what a hand holds. Authors tune a
/// piano or strings an octave below a guitar to reach their low notes, and those do play chords.
const ABOVE_BASS_LINE_STRINGS: Pitch = Pitch::new(50);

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
        let highest_string = setup.tuning.pitches().max();
        let is_tuned_as_bass = highest_string.is_some_and(|open| open < ABOVE_BASS_LINE_STRINGS);

        // The numbers are the programs of General MIDI.
        match program.number() {
            112.. => Self::Unpitched,
            32..=39 => Self::Bass,
            _ if is_tuned_as_bass => Self::Bass,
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
