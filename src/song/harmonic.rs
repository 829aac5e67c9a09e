//! Harmonics, and the pitch that each sounds.

use super::fretboard::Fret;
use std::fmt;

/// How a harmonic is made.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Harmonic {
    /// The open string is touched above the note's fret.
    Natural,
    /// The note is fretted, and the picking hand touches the string.
    Artificial,
    /// The note is fretted, and the thumb grazes the string as it is picked.
    Pinch,
    /// The note is fretted, and the string is tapped further up.
    Tapped,
    /// A pinch harmonic in which the fretted note is heard too.
    Semi,
    /// The amplifier makes the string sound a harmonic.
    Feedback,
}

/// Where a string is touched for a harmonic, counted in frets from the nut or the fretted note.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Touch {
    tenths_of_fret: u16,
}

/// The nodes of a string in tenths of a fret, and how many semitones higher each sounds.
const NODES: [(u16, u8); 17] = [
    (120, 12),
    (70, 19),
    (190, 19),
    (50, 24),
    (240, 24),
    (40, 28),
    (90, 28),
    (160, 28),
    (32, 31),
    (27, 34),
    (58, 34),
    (96, 34),
    (147, 34),
    (24, 36),
    (82, 36),
    (170, 36),
    (217, 36),
];

impl Touch {
    pub(crate) const OCTAVE: Self = Self::above(Fret::new(12));

    pub(crate) const fn above(fret: Fret) -> Self {
        Self {
            tenths_of_fret: fret.number() as u16 * 10,
        }
    }

    /// A place that may lie between frets, such as 3.2.
    pub(crate) fn at(frets: f64) -> Self {
        Self {
            tenths_of_fret: (frets * 10.0).round() as u16,
        }
    }

    /// How much higher than the untouched string the nearest node sounds.
    pub(super) fn semitones_up(self) -> u8 {
        let nearest = NODES
            .iter()
            .min_by_key(|(node, _)| node.abs_diff(self.tenths_of_fret));
        nearest.map_or(0, |&(_, semitones)| semitones)
    }
}

/// Writes it in frets, as in `7` or `3.2`.
impl fmt::Display for Touch {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}", f32::from(self.tenths_of_fret) / 10.0)
    }
}
