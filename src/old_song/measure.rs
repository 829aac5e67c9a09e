//! What all tracks share in a measure.

use super::{NoteValue, Ticks, TimeSignature};
use std::fmt;

#[derive(Debug, Default, Clone)]
pub struct Measure {
    pub time: TimeSignature,
    pub key: Key,
    pub swing: Option<Swing>,
    pub marker: String,
    pub opens_repeat: bool,
    /// How often the passage that closes here is played in all.
    pub closes_repeat: Option<u16>,
    /// The passes of a repeat that play this measure; none if all do.
    pub ending: Passes,
    pub directions: Directions,
    pub double_bar: bool,
    pub free_time: bool,
    /// The length of a pickup measure.
    pub pickup: Option<Ticks>,
}

impl Measure {
    pub fn length(&self) -> Ticks {
        self.pickup.unwrap_or_else(|| self.time.length())
    }
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Key {
    /// From -7 to 7; flats are negative.
    pub sharps: i8,
    pub minor: bool,
}

impl Key {
    pub fn new(sharps: i32, minor: bool) -> Self {
        Self {
            sharps: sharps.clamp(-7, 7) as i8,
            minor,
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        const FIFTHS: [&str; 18] = [
            "Cb", "Gb", "Db", "Ab", "Eb", "Bb", "F", "C", "G", "D", "A", "E", "B", "F#", "C#",
            "G#", "D#", "A#",
        ];
        let (offset, mode) = if self.minor {
            (10, "minor")
        } else {
            (7, "major")
        };
        write!(f, "{} {mode}", FIFTHS[(self.sharps + offset) as usize])
    }
}

/// Pairs of notes that are written equal and played unequal.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Swing {
    pub value: NoteValue,
    pub feel: Feel,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Feel {
    Triplet,
    Dotted,
    Scottish,
}

impl Swing {
    pub const EIGHTHS: Self = Self {
        value: NoteValue::Eighth,
        feel: Feel::Triplet,
    };
    pub const SIXTEENTHS: Self = Self {
        value: NoteValue::Sixteenth,
        feel: Feel::Triplet,
    };
}

impl fmt::Display for Swing {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let feel = ["swing", "dotted", "Scotch snap"][self.feel as usize];
        write!(
            f,
            "{feel} {}",
            if self.value == NoteValue::Eighth {
                "8ths"
            } else {
                "16ths"
            }
        )
    }
}

/// A set of passes through a repeat: bit 0 is pass 1.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Passes(pub u32);

impl Passes {
    pub fn of(passes: impl IntoIterator<Item = u32>) -> Self {
        Self(
            passes
                .into_iter()
                .filter(|pass| (1..=32).contains(pass))
                .fold(0, |set, pass| set | 1 << (pass - 1)),
        )
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn contains(self, pass: u32) -> bool {
        Self::of([pass]).0 & self.0 != 0
    }

    /// Zero for the empty set.
    pub fn last(self) -> u32 {
        32 - self.0.leading_zeros()
    }

    pub fn iter(self) -> impl Iterator<Item = u32> {
        (1..=self.last()).filter(move |&pass| self.contains(pass))
    }
}

/// As on an ending's bracket: `1.`, `1-3.` or `1,3.`
impl fmt::Display for Passes {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let passes: Vec<u32> = self.iter().collect();
        let runs = passes.chunk_by(|a, b| a + 1 == *b).map(|run| match run {
            [first, .., last] => format!("{first}-{last}"),
            _ => run[0].to_string(),
        });
        write!(f, "{}.", runs.collect::<Vec<_>>().join(","))
    }
}

/// A sign to jump to, or an order to jump. In the order of Guitar Pro 5's table.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Sign(Sign),
    Fine,
    /// Back to a sign, or to the start; then on until the end or the goal.
    Back(Option<Sign>, Option<Goal>),
    ToCoda(Sign),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sign {
    Coda,
    DoubleCoda,
    Segno,
    DoubleSegno,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    Coda(Sign),
    Fine,
}

impl Direction {
    pub const ALL: [(Self, &'static str); 19] = {
        use Sign::*;
        const CODA: Option<Goal> = Some(Goal::Coda(Coda));
        const DOUBLE_CODA: Option<Goal> = Some(Goal::Coda(DoubleCoda));
        const FINE: Option<Goal> = Some(Goal::Fine);
        [
            (Self::Sign(Coda), "Coda"),
            (Self::Sign(DoubleCoda), "Double Coda"),
            (Self::Sign(Segno), "Segno"),
            (Self::Sign(DoubleSegno), "Double Segno"),
            (Self::Fine, "Fine"),
            (Self::Back(None, None), "D.C."),
            (Self::Back(None, CODA), "D.C. al Coda"),
            (Self::Back(None, DOUBLE_CODA), "D.C. al Double Coda"),
            (Self::Back(None, FINE), "D.C. al Fine"),
            (Self::Back(Some(Segno), None), "D.S."),
            (Self::Back(Some(Segno), CODA), "D.S. al Coda"),
            (Self::Back(Some(Segno), DOUBLE_CODA), "D.S. al Double Coda"),
            (Self::Back(Some(Segno), FINE), "D.S. al Fine"),
            (Self::Back(Some(DoubleSegno), None), "D.S.S."),
            (Self::Back(Some(DoubleSegno), CODA), "D.S.S. al Coda"),
            (
                Self::Back(Some(DoubleSegno), DOUBLE_CODA),
                "D.S.S. al Double Coda",
            ),
            (Self::Back(Some(DoubleSegno), FINE), "D.S.S. al Fine"),
            (Self::ToCoda(Coda), "To Coda"),
            (Self::ToCoda(DoubleCoda), "To Double Coda"),
        ]
    };

    /// Signs stand at the start of their measure; the rest act at its end.
    pub fn is_sign(self) -> bool {
        matches!(self, Self::Sign(_))
    }
}

/// A set of directions: a bit for each row of [`Direction::ALL`].
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Directions(u32);

impl Directions {
    pub fn insert(&mut self, direction: Direction) {
        self.0 |= Self::bit(direction);
    }

    pub fn contains(self, direction: Direction) -> bool {
        self.0 != 0 && self.0 & Self::bit(direction) != 0
    }

    /// Each with its name.
    pub fn iter(self) -> impl Iterator<Item = (Direction, &'static str)> {
        let rows = 0..(32 - self.0.leading_zeros()) as usize;
        rows.filter(move |row| self.0 >> row & 1 == 1)
            .map(|row| Direction::ALL[row])
    }

    fn bit(direction: Direction) -> u32 {
        Direction::ALL
            .iter()
            .position(|(other, _)| *other == direction)
            .map_or(0, |row| 1 << row)
    }
}
