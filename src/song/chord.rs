//! Chord names and shapes, as an author wrote them.

use super::fretboard::{Finger, Fret, StringNumber};

/// Which of its track's chords a beat shows. Many beats may share one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct ChordId(pub(super) usize);

#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub(crate) struct Chord {
    pub(crate) name: String,
    /// The first fret that the author's diagram shows.
    pub(crate) base_fret: Fret,
    /// String 1 comes first. A chord that is only a name has none.
    pub(crate) strings: Vec<ChordString>,
    pub(crate) barres: Vec<Barre>,
}

/// What one string does in a chord.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) struct ChordString {
    /// `None` if the string is not played.
    pub(crate) fret: Option<Fret>,
    pub(crate) finger: Option<Finger>,
}

impl ChordString {
    /// Whether a finger holds it down.
    pub(crate) fn is_pressed(self) -> bool {
        self.fret.is_some_and(|fret| !fret.is_open())
    }
}

/// One finger across all the strings from `first` to `last`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Barre {
    pub(crate) fret: Fret,
    pub(crate) first: StringNumber,
    pub(crate) last: StringNumber,
}

impl Chord {
    pub(crate) fn has_shape(&self) -> bool {
        self.strings.iter().any(|string| string.fret.is_some())
    }

    /// The fret of each string that a finger holds down.
    pub(crate) fn pressed_frets(&self) -> impl Iterator<Item = Fret> {
        let pressed = self.strings.iter().filter(|string| string.is_pressed());
        pressed.filter_map(|string| string.fret)
    }

    /// Its frets as players write them, low string first: `x32010`, or `x-10-12-12-12-10`.
    pub(crate) fn short_form(&self) -> String {
        let mut frets = Vec::new();
        for string in self.strings.iter().rev() {
            frets.push(match string.fret {
                Some(fret) => fret.to_string(),
                None => "x".to_string(),
            });
        }
        let has_two_digits = frets.iter().any(|fret| fret.len() > 1);
        frets.join(if has_two_digits { "-" } else { "" })
    }
}
