//! Swing, and its feels.

use super::rhythm::NoteValue;
use std::fmt;

/// Pairs of notes that are written equal and played unequal.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Swing {
    /// Eighths or sixteenths.
    pub(crate) value: NoteValue,
    pub(crate) feel: Feel,
}

/// How a swung pair divides its time.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Feel {
    /// Two to one.
    Triplet,
    /// Three to one.
    Dotted,
    /// One to three.
    Scottish,
}

impl Swing {
    pub(crate) const EIGHTHS: Self = Self {
        value: NoteValue::Eighth,
        feel: Feel::Triplet,
    };
    pub(crate) const SIXTEENTHS: Self = Self {
        value: NoteValue::Sixteenth,
        feel: Feel::Triplet,
    };
}

/// Writes it as in `swing 8ths`.
impl fmt::Display for Swing {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let feel = match self.feel {
            Feel::Triplet => "swing",
            Feel::Dotted => "dotted",
            Feel::Scottish => "Scotch snap",
        };
        let notes = match self.value {
            NoteValue::Eighth => "8ths",
            _ => "16ths",
        };
        write!(f, "{feel} {notes}")
    }
}
