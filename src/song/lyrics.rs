//! Lyrics: verses as they were typed, and their syllables on the beats.

use super::index::{MeasureIndex, Position, TrackIndex};

/// Which of the lines of lyrics under a staff.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct LyricLine(u8);

impl LyricLine {
    /// From the top down.
    pub(crate) const ALL: [Self; 5] = [Self(0), Self(1), Self(2), Self(3), Self(4)];
    pub(crate) const LAST: Self = Self(4);

    /// Its number, counted from 1.
    pub(crate) fn number(self) -> u8 {
        self.0 + 1
    }
}

/// One line of lyrics, as its author typed it.
#[derive(Debug, Default, Clone)]
pub(crate) struct Verse {
    pub(crate) line: LyricLine,
    pub(crate) singer: Option<TrackIndex>,
    pub(crate) first_measure: MeasureIndex,
    pub(crate) text: String,
    /// How many bytes at the start of the text were placed under notes as syllables.
    pub(crate) sung_bytes: usize,
}

impl Verse {
    /// The text that was left over when the notes ran out. Without a singer, that is all of it.
    pub(crate) fn unsung(&self) -> &str {
        self.text[self.sung_bytes..].trim()
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Syllable {
    pub(crate) position: Position,
    pub(crate) line: LyricLine,
    pub(crate) text: String,
}
