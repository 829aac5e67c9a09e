//! The key of a song, from its notes. Most authors leave the key signature at C.

use super::pitch_class::Interval::{Fifth, Fourth, MajorSeventh, MajorThird, Root, Second, Sixth};
use super::pitch_class::{Chroma, Interval, PitchClass};

/// The notes of a major scale. Those of the two home chords count a little more.
const DEGREES: [(Interval, f32); 7] = [
    (Root, 1.1),
    (Second, 1.0),
    (MajorThird, 1.1),
    (Fourth, 1.0),
    (Fifth, 1.1),
    (Sixth, 1.1),
    (MajorSeventh, 1.0),
];

/// A major key together with its relative minor, which has the same notes and chords.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(super) struct Scale {
    /// That of the major key.
    pub(super) tonic: PitchClass,
}

impl Scale {
    /// The scale that holds the most of what is heard.
    pub(super) fn fitting(heard: &Chroma) -> Self {
        let mut best = Self::default();
        let mut best_fit = 0.0;
        for tonic in PitchClass::all() {
            let mut fit = 0.0;
            for (degree, weight) in DEGREES {
                fit += weight * heard[tonic.up(degree)];
            }
            if fit > best_fit {
                best = Self { tonic };
                best_fit = fit;
            }
        }
        best
    }

    pub(super) fn transposed(self, semitones: i32) -> Self {
        Self {
            tonic: self.tonic.transposed(semitones),
        }
    }

    /// Flats count as negative sharps.
    pub(super) fn sharps(self) -> i32 {
        /// Eb minor is much more usual than D# minor.
        const FLATTEST_KEY: i32 = -6;

        self.tonic.fifths_from(FLATTEST_KEY)
    }
}
