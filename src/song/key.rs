//! Key signatures.

use std::fmt;

/// No key has more sharps than this, or more flats.
const MOST_ACCIDENTALS: i32 = 7;

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    #[default]
    Major,
    Minor,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Key {
    sharps: i8,
    mode: Mode,
}

impl Key {
    /// Flats count as negative sharps.
    pub(crate) fn new(sharps: i32, mode: Mode) -> Self {
        Self {
            sharps: sharps.clamp(-MOST_ACCIDENTALS, MOST_ACCIDENTALS) as i8,
            mode,
        }
    }

    pub(crate) fn sharps(self) -> i8 {
        self.sharps
    }

    /// Of two ways to write the new key, it takes the one with at most five sharps or six flats.
    pub(crate) fn transposed(self, semitones: i32) -> Self {
        const KEY_COUNT: i32 = 12;
        const SHARPS_PER_SEMITONE: i32 = 7;
        const MOST_FLATS: i32 = 6;

        if semitones % KEY_COUNT == 0 {
            return self;
        }
        let sharps = i32::from(self.sharps) + semitones * SHARPS_PER_SEMITONE;
        let from_flattest = (sharps + MOST_FLATS).rem_euclid(KEY_COUNT);
        Self::new(from_flattest - MOST_FLATS, self.mode)
    }

    pub(crate) fn mode(self) -> Mode {
        self.mode
    }
}

/// Writes it as in `F# minor`.
impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        // Both tables go from seven flats to seven sharps.
        const MAJOR: [&str; 15] = [
            "Cb", "Gb", "Db", "Ab", "Eb", "Bb", "F", "C", "G", "D", "A", "E", "B", "F#", "C#",
        ];
        const MINOR: [&str; 15] = [
            "Ab", "Eb", "Bb", "F", "C", "G", "D", "A", "E", "B", "F#", "C#", "G#", "D#", "A#",
        ];

        let row = (i32::from(self.sharps) + MOST_ACCIDENTALS) as usize;
        match self.mode {
            Mode::Major => write!(f, "{} major", MAJOR[row]),
            Mode::Minor => write!(f, "{} minor", MINOR[row]),
        }
    }
}
