//! Lengths as they are written: note values, dots and tuplets.

use super::time::Ticks;
use enumset::EnumSetType;
use std::num::NonZeroU8;

/// The plain length of a note. Longer values sort first.
#[derive(Debug, Default, PartialOrd, Ord, Hash, EnumSetType)]
#[enumset(no_ops)]
#[non_exhaustive]
pub enum NoteValue {
    /// Four whole notes.
    Long,
    /// A breve.
    DoubleWhole,
    /// A semibreve.
    Whole,
    /// A minim.
    Half,
    /// A crotchet.
    #[default]
    Quarter,
    /// A quaver.
    Eighth,
    /// A semiquaver.
    Sixteenth,
    /// Half a sixteenth.
    ThirtySecond,
    /// A quarter of a sixteenth.
    SixtyFourth,
    /// An eighth of a sixteenth.
    OneTwentyEighth,
    /// A sixteenth of a sixteenth.
    TwoFiftySixth,
}

impl NoteValue {
    /// From the longest to the shortest. Each is half as long as the one before.
    pub(crate) const ALL: [Self; 11] = [
        Self::Long,
        Self::DoubleWhole,
        Self::Whole,
        Self::Half,
        Self::Quarter,
        Self::Eighth,
        Self::Sixteenth,
        Self::ThirtySecond,
        Self::SixtyFourth,
        Self::OneTwentyEighth,
        Self::TwoFiftySixth,
    ];

    /// How long it lasts, with no dot or tuplet.
    pub fn length(self) -> Ticks {
        // The first variant is a long, and each next one is half of the one before.
        let long = Ticks::WHOLE * 4;
        long.halved(self as u8)
    }

    /// How many make a whole note: 4 for a quarter, and 0.5 for a double whole.
    pub(crate) fn per_whole_note(self) -> f64 {
        Ticks::WHOLE.quarters() / self.length().quarters()
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Long => "long",
            Self::DoubleWhole => "double whole",
            Self::Whole => "whole",
            Self::Half => "half",
            Self::Quarter => "quarter",
            Self::Eighth => "eighth",
            Self::Sixteenth => "sixteenth",
            Self::ThirtySecond => "32nd",
            Self::SixtyFourth => "64th",
            Self::OneTwentyEighth => "128th",
            Self::TwoFiftySixth => "256th",
        }
    }
}

/// So many notes in the time of another number of them: a triplet is 3 in the time of 2.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Tuplet {
    count: NonZeroU8,
    in_time_of: u8,
}

impl Tuplet {
    /// Returns `None` if either number is zero, or if they are equal and so change nothing.
    pub(crate) fn new(count: u8, in_time_of: u8) -> Option<Self> {
        if in_time_of == 0 || count == in_time_of {
            return None;
        }
        let count = NonZeroU8::new(count)?;
        Some(Self { count, in_time_of })
    }

    /// What a bare number over a group means: so many in the time of the power of two below.
    pub(crate) fn usual(count: u8) -> Option<Self> {
        let power_of_two = 1 << count.checked_ilog2()?;
        Self::new(count, power_of_two)
    }

    /// The notes that are played: 3 for a triplet.
    pub fn count(self) -> u8 {
        self.count.get()
    }

    /// The notes whose time they take: 2 for a triplet.
    pub fn in_time_of(self) -> u8 {
        self.in_time_of
    }
}

/// A length as it is written.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rhythm {
    /// The plain length.
    pub value: NoteValue,
    /// The number of dots, at most three.
    pub dots: u8,
    /// The tuplet that it is a part of.
    pub tuplet: Option<Tuplet>,
}

impl Rhythm {
    pub(crate) const MOST_DOTS: u8 = 3;

    pub(crate) fn plain(value: NoteValue) -> Self {
        Self {
            value,
            ..Self::default()
        }
    }

    /// How long it lasts.
    pub fn length(self) -> Ticks {
        let dotted = self.dotted_length();
        let Some(tuplet) = self.tuplet else {
            return dotted;
        };
        // An absurd tuplet must not make a sum of beats overflow.
        let longest = Ticks::WHOLE * 8;
        let length = dotted * tuplet.in_time_of().into() / tuplet.count().into();
        length.min(longest)
    }

    /// How long it would last outside a tuplet.
    pub(crate) fn dotted_length(self) -> Ticks {
        // One dot gives 2 - 1/2 times the plain length, two give 2 - 1/4, and so on.
        let plain = self.value.length();
        plain * 2 - plain.halved(self.dots.min(Self::MOST_DOTS))
    }
}

/// Whether a beat takes time of its measure.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum BeatKind {
    /// An ordinary beat: notes, or a rest if it has none.
    #[default]
    Timed,
    /// It takes no time and is not a rest. It only carries a text, a chord or a mix change.
    Placeholder,
    /// Grace notes that take their time from the beat before them.
    GraceBefore,
    /// Grace notes that take their time from the beat after them.
    GraceOnBeat,
}

impl BeatKind {
    pub(crate) fn is_grace(self) -> bool {
        matches!(self, Self::GraceBefore | Self::GraceOnBeat)
    }
}

#[cfg(test)]
mod tests {
    use super::{NoteValue, Rhythm, Ticks, Tuplet};

    #[test]
    fn dots_and_tuplets_are_exact() {
        let double_dotted = Rhythm {
            dots: 2,
            ..Rhythm::plain(NoteValue::Half)
        };
        assert_eq!(double_dotted.length(), Ticks::QUARTER * 7 / 2);

        let septuplet = Rhythm {
            tuplet: Tuplet::usual(7),
            ..Rhythm::plain(NoteValue::Sixteenth)
        };
        assert_eq!(septuplet.length() * 7, Ticks::QUARTER);
    }

    #[test]
    fn a_power_of_two_is_no_tuplet() {
        for count in [0, 1, 2, 4, 8] {
            assert_eq!(Tuplet::usual(count), None);
        }
    }
}
