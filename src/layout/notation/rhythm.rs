//! How note values are written: as letters or, with Unicode glyphs, as stems and beams.

use crate::song::NoteValue;

pub(crate) fn letter_of(value: NoteValue) -> char {
    match value {
        NoteValue::Long => 'l',
        NoteValue::DoubleWhole => 'd',
        NoteValue::Whole => 'w',
        NoteValue::Half => 'h',
        NoteValue::Quarter => 'q',
        NoteValue::Eighth => 'e',
        NoteValue::Sixteenth => 's',
        NoteValue::ThirtySecond => 't',
        NoteValue::SixtyFourth => 'x',
        NoteValue::OneTwentyEighth | NoteValue::TwoFiftySixth => 'o',
    }
}

/// The Unicode glyph of a value that is too long to have a beam.
pub(crate) fn stem_of(value: NoteValue) -> Option<char> {
    match value {
        NoteValue::Whole => Some('○'),
        NoteValue::Half => Some('╵'),
        NoteValue::Quarter => Some('│'),
        _ => None,
    }
}

/// The Unicode glyphs of a group of short notes.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Beam {
    /// It runs between two stems.
    pub(crate) line: char,
    pub(crate) first_stem: char,
    pub(crate) middle_stem: char,
    pub(crate) last_stem: char,
}

impl Beam {
    const EIGHTHS: Self = Self {
        line: '─',
        first_stem: '└',
        middle_stem: '┴',
        last_stem: '┘',
    };
    const SIXTEENTHS: Self = Self {
        line: '═',
        first_stem: '╘',
        middle_stem: '╧',
        last_stem: '╛',
    };
    const THIRTY_SECONDS: Self = Self {
        line: '━',
        first_stem: '┗',
        middle_stem: '┻',
        last_stem: '┛',
    };

    pub(crate) fn of(value: NoteValue) -> Option<Self> {
        match value {
            NoteValue::Eighth => Some(Self::EIGHTHS),
            NoteValue::Sixteenth => Some(Self::SIXTEENTHS),
            NoteValue::ThirtySecond => Some(Self::THIRTY_SECONDS),
            _ => None,
        }
    }
}
