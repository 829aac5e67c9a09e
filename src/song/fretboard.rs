//! Strings, frets and fingers.

use super::pitch::Pitch;
use std::fmt;

/// A fret, counted from the capo. 0 is the open string.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Fret(u8);

impl Fret {
    /// The open string.
    pub const OPEN: Self = Self(0);

    /// Where the short string of a banjo starts.
    pub(crate) const SHORT_STRING_NUT: Self = Self(5);

    /// The fret with a number.
    pub const fn new(number: u8) -> Self {
        Self(number)
    }

    /// Its number.
    pub const fn number(self) -> u8 {
        self.0
    }

    /// Down is negative. It stops at the open string.
    pub(crate) fn moved(self, frets: i32) -> Self {
        let number = i32::from(self.0).saturating_add(frets);
        Self(number.clamp(0, u8::MAX.into()) as u8)
    }

    pub(crate) fn is_open(self) -> bool {
        self == Self::OPEN
    }
}

impl fmt::Display for Fret {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A string of an instrument. String 1 is the top line of the tab: on a guitar, the high E.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StringNumber {
    index: u8,
}

impl StringNumber {
    pub(crate) fn from_index(index: usize) -> Self {
        const LAST_INDEX: usize = u8::MAX as usize - 1;
        Self {
            index: index.min(LAST_INDEX) as u8,
        }
    }

    /// Returns `None` for 0, which is the number of no string.
    pub(crate) fn from_number(number: u8) -> Option<Self> {
        let index = number.checked_sub(1)?;
        Some(Self { index })
    }

    /// Its number, counted from 1.
    pub const fn number(self) -> u8 {
        self.index + 1
    }

    /// Its index in a track's tuning, counted from 0.
    pub const fn index(self) -> usize {
        self.index as usize
    }
}

impl fmt::Display for StringNumber {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.number().fmt(f)
    }
}

/// Where on its instrument a note is played.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Placement {
    /// The pitch follows from the track's tuning and capo.
    Fretted { string: StringNumber, fret: Fret },
    /// A drum hit, or a note of an instrument without strings.
    Unfretted {
        /// Authors may type drums on the lines of a tab. Ties and flams then go by the line.
        line: StringNumber,
        pitch: Pitch,
    },
}

impl Placement {
    /// A note that was typed on no line.
    pub(crate) fn of_pitch(pitch: Pitch) -> Self {
        Self::Unfretted {
            pitch,
            line: StringNumber::default(),
        }
    }

    /// The note's string, or the line on which it was typed.
    pub(crate) fn line(self) -> StringNumber {
        match self {
            Self::Fretted { string, .. } => string,
            Self::Unfretted { line, .. } => line,
        }
    }

    pub(crate) fn fret(self) -> Option<Fret> {
        match self {
            Self::Fretted { fret, .. } => Some(fret),
            Self::Unfretted { .. } => None,
        }
    }
}

/// A finger of either hand.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Finger {
    /// `T` on the fretting hand, `p` on the picking hand.
    Thumb,
    /// `1` or `i`.
    Index,
    /// `2` or `m`.
    Middle,
    /// `3` or `a`.
    Ring,
    /// `4` or `c`.
    Little,
}
