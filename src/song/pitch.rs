//! Pitches and their names.

use super::key::Key;

/// A pitch, as one of MIDI's 128 keys. On drums it tells the piece of the kit.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pitch(u8);

impl Pitch {
    /// How many pitches there are.
    pub(crate) const COUNT: usize = 128;

    pub(crate) const SEMITONES_PER_OCTAVE: u8 = 12;
    const HIGHEST: u8 = 127;

    /// The pitch of a MIDI key. A key past 127 is taken as 127.
    pub const fn new(midi_key: u8) -> Self {
        if midi_key > Self::HIGHEST {
            Self(Self::HIGHEST)
        } else {
            Self(midi_key)
        }
    }

    /// Its MIDI key: middle C is 60.
    pub const fn midi_key(self) -> u8 {
        self.0
    }

    /// From the lowest to the highest.
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        (0..=Self::HIGHEST).map(Self)
    }

    /// Its row in a table of [`Pitch::COUNT`] rows.
    pub(crate) fn index(self) -> usize {
        self.0.into()
    }

    /// From 0 for any C to 11 for any B.
    pub(crate) fn class(self) -> u8 {
        self.0 % Self::SEMITONES_PER_OCTAVE
    }

    pub(crate) fn raised(self, semitones: u8) -> Self {
        Self::new(self.0.saturating_add(semitones))
    }

    pub(crate) fn lowered(self, semitones: u8) -> Self {
        Self(self.0.saturating_sub(semitones))
    }

    /// Down is negative. It stops at the ends of MIDI's keys.
    pub(crate) fn transposed(self, semitones: i32) -> Self {
        let midi_key = i32::from(self.0).saturating_add(semitones);
        Self(midi_key.clamp(0, Self::HIGHEST.into()) as u8)
    }

    /// The result is negative if this pitch is the lower one.
    pub(crate) fn semitones_above(self, other: Self) -> i32 {
        i32::from(self.0) - i32::from(other.0)
    }
}

/// Which names the black keys go by.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Spelling {
    Sharps,
    Flats,
}

impl Spelling {
    pub(crate) fn of_key(key: Key) -> Self {
        if key.sharps() < 0 {
            Self::Flats
        } else {
            Self::Sharps
        }
    }

    /// The name without the octave, as in `F#`.
    pub(crate) fn name(self, pitch: Pitch) -> &'static str {
        const WITH_SHARPS: [&str; 12] = [
            "C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B",
        ];
        const WITH_FLATS: [&str; 12] = [
            "C", "Db", "D", "Eb", "E", "F", "Gb", "G", "Ab", "A", "Bb", "B",
        ];

        let names = match self {
            Self::Sharps => &WITH_SHARPS,
            Self::Flats => &WITH_FLATS,
        };
        names[usize::from(pitch.class())]
    }

    /// The name with the octave: middle C is `C4`.
    pub(crate) fn full_name(self, pitch: Pitch) -> String {
        let octave = (pitch.midi_key() / Pitch::SEMITONES_PER_OCTAVE).saturating_sub(1);
        format!("{}{octave}", self.name(pitch))
    }
}
