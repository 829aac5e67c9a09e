//! Chord names and shapes.

use super::Finger;

#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub struct Chord {
    pub name: String,
    /// The first fret that the author's diagram shows.
    pub base_fret: u8,
    /// Top line first; empty for a chord that is only a name.
    pub strings: Vec<ChordString>,
    pub barres: Vec<Barre>,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct ChordString {
    /// `None` if the string is not played.
    pub fret: Option<u8>,
    pub finger: Option<Finger>,
}

/// One finger across the strings `first..=last`, counted from 0 for the top line.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Barre {
    pub fret: u8,
    pub first: u8,
    pub last: u8,
}

impl Chord {
    pub fn has_shape(&self) -> bool {
        self.strings.iter().any(|string| string.fret.is_some())
    }

    /// As players write it, low string first: `x32010`, or `x-10-12-12-12-10` once a fret has two digits.
    pub fn short_form(&self) -> String {
        let frets = self
            .strings
            .iter()
            .rev()
            .map(|string| string.fret.map_or("x".into(), |fret| fret.to_string()));
        let frets: Vec<String> = frets.collect();
        frets.join(if frets.iter().any(|fret| fret.len() > 1) {
            "-"
        } else {
            ""
        })
    }
}
