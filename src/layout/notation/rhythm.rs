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

/// How a value is drawn with Unicode glyphs.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Stem {
    /// The value is too long to have a beam.
    Alone(char),
    Beamed(Beam),
}

pub(crate) fn stem_of(value: NoteValue) -> Stem {
    match value {
        NoteValue::Long => Stem::Alone('▭'),
        NoteValue::DoubleWhole => Stem::Alone('◎'),
        NoteValue::Whole => Stem::Alone('○'),
        // It has the stems of two quarters.
        NoteValue::Half => Stem::Alone('║'),
        NoteValue::Quarter => Stem::Alone('│'),
        NoteValue::Eighth => Stem::Beamed(Beam::EIGHTHS),
        NoteValue::Sixteenth => Stem::Beamed(Beam::SIXTEENTHS),
        NoteValue::ThirtySecond => Stem::Beamed(Beam::THIRTY_SECONDS),
        NoteValue::SixtyFourth => Stem::Beamed(Beam::SIXTY_FOURTHS),
        NoteValue::OneTwentyEighth | NoteValue::TwoFiftySixth => Stem::Beamed(Beam::SHORTEST),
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
    const SIXTY_FOURTHS: Self = Self {
        line: '≣',
        first_stem: '╚',
        middle_stem: '╩',
        last_stem: '╝',
    };
    const SHORTEST: Self = Self {
        line: '▄',
        first_stem: '▙',
        middle_stem: '█',
        last_stem: '▟',
    };
}
