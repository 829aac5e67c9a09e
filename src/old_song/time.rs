//! Exact musical time.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Div, Mul, Sub};

/// A moment or a length. A whole note divides without remainder by every note value, dot and tuplet in real use.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Ticks(pub u64);

impl Ticks {
    pub const ZERO: Self = Self(0);
    pub const WHOLE: Self = Self(2048 * 27 * 5 * 7 * 11 * 13 * 17 * 19);
    pub const QUARTER: Self = Self(Self::WHOLE.0 / 4);
    /// No beat is longer, whatever its tuplet says, so that no sum of beats overflows.
    const LONGEST: Self = Self(Self::WHOLE.0 * 8);

    pub fn quarters(self) -> f64 {
        self.0 as f64 / Self::QUARTER.0 as f64
    }

    /// The nearest moment on a grid that holds triplets and quintuplets, for places that a file stores as decimals.
    pub fn from_quarters(quarters: f64) -> Self {
        const GRID: u64 = 480;
        Self((quarters.clamp(0.0, 4096.0) * GRID as f64).round() as u64 * (Self::QUARTER.0 / GRID))
    }

    pub fn is_multiple_of(self, unit: Self) -> bool {
        self.0.is_multiple_of(unit.0)
    }
}

impl Add for Ticks {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl AddAssign for Ticks {
    fn add_assign(&mut self, other: Self) {
        self.0 += other.0;
    }
}

/// Stops at zero.
impl Sub for Ticks {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

impl Mul<u64> for Ticks {
    type Output = Self;
    fn mul(self, times: u64) -> Self {
        Self(self.0 * times)
    }
}

impl Div<u64> for Ticks {
    type Output = Self;
    fn div(self, parts: u64) -> Self {
        Self(self.0 / parts)
    }
}

impl Sum for Ticks {
    fn sum<I: Iterator<Item = Self>>(lengths: I) -> Self {
        lengths.fold(Self::ZERO, Add::add)
    }
}

/// From the longest to the shortest; each is half the one before.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum NoteValue {
    Long,
    DoubleWhole,
    Whole,
    Half,
    #[default]
    Quarter,
    Eighth,
    Sixteenth,
    ThirtySecond,
    SixtyFourth,
    OneTwentyEighth,
    TwoFiftySixth,
}

impl NoteValue {
    /// The value that is a quarter note halved so many times, or the nearest that exists.
    pub fn quarter_halved(times: i32) -> Self {
        use NoteValue::*;
        const ALL: [NoteValue; 11] = [
            Long,
            DoubleWhole,
            Whole,
            Half,
            Quarter,
            Eighth,
            Sixteenth,
            ThirtySecond,
            SixtyFourth,
            OneTwentyEighth,
            TwoFiftySixth,
        ];
        ALL[(times.clamp(-4, 6) + 4) as usize]
    }

    pub fn length(self) -> Ticks {
        Ticks((Ticks::WHOLE.0 * 4) >> self as u8)
    }

    /// 1 for a whole note, 4 for a quarter.
    pub fn denominator(self) -> f32 {
        f32::from(1u16 << self as u8) / 4.0
    }

    pub fn name(self) -> &'static str {
        [
            "long",
            "double whole",
            "whole",
            "half",
            "quarter",
            "eighth",
            "sixteenth",
            "32nd",
            "64th",
            "128th",
            "256th",
        ][self as usize]
    }
}

/// `count` notes in the time of `span`. Neither is zero.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Tuplet {
    pub count: u8,
    pub span: u8,
}

impl Tuplet {
    pub const NONE: Self = Self { count: 1, span: 1 };

    /// The usual tuplet of so many notes: in the time of the power of two below.
    pub fn of(count: u8) -> Self {
        if count < 3 || count.is_power_of_two() {
            Self::NONE
        } else {
            Self {
                count,
                span: 1 << count.ilog2(),
            }
        }
    }

    pub fn is_some(self) -> bool {
        self.count != self.span
    }
}

impl Default for Tuplet {
    fn default() -> Self {
        Self::NONE
    }
}

/// A length as it is written.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Rhythm {
    pub value: NoteValue,
    /// At most three.
    pub dots: u8,
    pub tuplet: Tuplet,
}

impl Rhythm {
    pub fn plain(value: NoteValue) -> Self {
        Self {
            value,
            ..Self::default()
        }
    }

    pub fn length(self) -> Ticks {
        let plain = self.value.length().0;
        let dotted = Ticks(2 * plain - (plain >> self.dots));
        match self.tuplet {
            Tuplet { count, span } if count != span => {
                (dotted * span.into() / count.into()).min(Ticks::LONGEST)
            }
            _ => dotted,
        }
    }
}

/// Neither half is zero.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TimeSignature {
    pub beats: u8,
    pub unit: u8,
}

impl TimeSignature {
    pub fn length(self) -> Ticks {
        Ticks::WHOLE * self.beats.into() / self.unit.into()
    }

    /// What a foot taps: three units in compound time.
    pub fn pulse(self) -> Ticks {
        let compound = self.unit >= 8 && self.beats.is_multiple_of(3);
        Ticks::WHOLE * if compound { 3 } else { 1 } / self.unit.into()
    }
}

impl Default for TimeSignature {
    fn default() -> Self {
        Self { beats: 4, unit: 4 }
    }
}

impl fmt::Display for TimeSignature {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}/{}", self.beats, self.unit)
    }
}

/// Quarter notes a minute, above zero.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Tempo(pub f32);

impl Tempo {
    /// `None` for what no music is played at.
    pub fn new(per_minute: f32) -> Option<Self> {
        (1.0..=10_000.0)
            .contains(&per_minute)
            .then_some(Self(per_minute))
    }
}

impl Default for Tempo {
    fn default() -> Self {
        Self(120.0)
    }
}

impl fmt::Display for Tempo {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let tenths = (self.0 * 10.0).round() as u32;
        match tenths % 10 {
            0 => write!(f, "{}", tenths / 10),
            rest => write!(f, "{}.{rest}", tenths / 10),
        }
    }
}

#[derive(Debug, Default, Clone, PartialEq)]
pub struct TempoChange {
    pub measure: usize,
    pub at: Ticks,
    pub tempo: Tempo,
    pub label: String,
    pub glide: Glide,
}

impl TempoChange {
    /// A change that is reached over so many quarter notes, not yet placed. `None` for what is no tempo.
    pub fn to(per_minute: i32, over: u8, label: String) -> Option<Self> {
        let glide = if over == 0 {
            Glide::None
        } else {
            Glide::Over(over)
        };
        Tempo::new(per_minute as f32).map(|tempo| Self {
            tempo,
            label,
            glide,
            ..Self::default()
        })
    }

    /// Whether it says no more than that a tempo goes on.
    pub fn restates(&self, tempo: Tempo) -> bool {
        self.tempo == tempo && self.label.is_empty() && self.glide != Glide::ToNext
    }
}

/// How one tempo turns into another.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum Glide {
    #[default]
    None,
    /// This tempo is reached after so many quarter notes.
    Over(u8),
    /// This tempo is left at once, to reach the next change when that comes.
    ToNext,
}
