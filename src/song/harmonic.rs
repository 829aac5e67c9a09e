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

const TENTHS_PER_FRET: u16 = 10;

/// A place on a string that sounds a harmonic when it is touched.
struct StringNode {
    tenths_of_fret: u16,
    /// How much higher than the untouched string the harmonic sounds.
    semitones_up: u8,
}

const fn node(tenths_of_fret: u16, semitones_up: u8) -> StringNode {
    StringNode {
        tenths_of_fret,
        semitones_up,
    }
}

/// The nodes of the second to the eighth harmonic.
const NODES: [StringNode; 17] = [
    node(120, 12),
    node(70, 19),
    node(190, 19),
    node(50, 24),
    node(240, 24),
    node(40, 28),
    node(90, 28),
    node(160, 28),
    node(32, 31),
    node(27, 34),
    node(58, 34),
    node(96, 34),
    node(147, 34),
    node(24, 36),
    node(82, 36),
    node(170, 36),
    node(217, 36),
];

impl Touch {
    pub(crate) const OCTAVE: Self = Self::above(Fret::new(12));

    pub(crate) const fn above(fret: Fret) -> Self {
        Self {
            tenths_of_fret: fret.number() as u16 * TENTHS_PER_FRET,
        }
    }

    /// A place that may lie between frets, such as 3.2.
    pub(crate) fn at(frets: f64) -> Self {
        Self {
            tenths_of_fret: (frets * f64::from(TENTHS_PER_FRET)).round() as u16,
        }
    }

    /// How much higher than the untouched string the nearest node sounds.
    pub(crate) fn semitones_up(self) -> u8 {
        let nearest = NODES
            .iter()
            .min_by_key(|node| node.tenths_of_fret.abs_diff(self.tenths_of_fret));
        nearest.map_or(0, |node| node.semitones_up)
    }
}

/// Writes it in frets, as in `7` or `3.2`.
impl fmt::Display for Touch {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let frets = f32::from(self.tenths_of_fret) / f32::from(TENTHS_PER_FRET);
        write!(f, "{frets}")
    }
}
