//! Exact musical time.

use std::fmt;
use std::ops::{Add, AddAssign, Div, Mul, Sub};

/// A length of time, or a moment counted from the start of a measure.
///
/// Every note value, dot and tuplet in real use is a whole number of ticks, so sums are exact.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ticks(u64);

impl Ticks {
    /// No time at all.
    pub const ZERO: Self = Self(0);
    /// The length of a whole note.
    // The power of two serves short and dotted notes, and the other factors serve tuplets.
    pub const WHOLE: Self = Self(2048 * 27 * 5 * 7 * 11 * 13 * 17 * 19);
    /// The length of a quarter note.
    pub const QUARTER: Self = Self(Self::WHOLE.0 / 4);

    /// A very odd tuplet is rounded to whole ticks. The error in a measure stays below this.
    pub(crate) const ROUNDING_ERROR: Self = Self(1000);

    /// How many quarter notes this is.
    pub fn quarters(self) -> f64 {
        self.0 as f64 / Self::QUARTER.0 as f64
    }

    /// The nearest length to so many quarter notes. It is zero for a negative number.
    pub(crate) fn from_quarters(quarters: f64) -> Self {
        Self((quarters * Self::QUARTER.0 as f64).round() as u64)
    }

    pub(crate) fn is_multiple_of(self, unit: Self) -> bool {
        self.0.is_multiple_of(unit.0)
    }

    /// How many whole units fit in this length.
    pub(crate) fn count_of(self, unit: Self) -> u64 {
        self.0.checked_div(unit.0).unwrap_or(0)
    }

    pub(crate) fn share_of(self, whole: Self) -> f32 {
        self.0 as f32 / whole.0 as f32
    }

    /// This length divided by two, so many times over.
    pub(super) fn halved(self, times: u8) -> Self {
        Self(self.0 >> times)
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

/// Subtraction stops at zero.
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

/// A time signature, such as 6/8.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TimeSignature {
    numerator: u8,
    denominator: u8,
}

impl TimeSignature {
    /// Returns `None` if either number is zero.
    pub(crate) fn new(numerator: u8, denominator: u8) -> Option<Self> {
        if numerator == 0 || denominator == 0 {
            return None;
        }
        Some(Self {
            numerator,
            denominator,
        })
    }

    /// The upper number: the 6 of 6/8.
    pub fn numerator(self) -> u8 {
        self.numerator
    }

    /// The lower number: the 8 of 6/8.
    pub fn denominator(self) -> u8 {
        self.denominator
    }

    /// The length of a full measure.
    pub fn length(self) -> Ticks {
        Ticks::WHOLE * self.numerator.into() / self.denominator.into()
    }

    /// What a foot taps: a quarter in 4/4, and a dotted quarter in 6/8.
    pub(crate) fn pulse(self) -> Ticks {
        Ticks::WHOLE * self.notes_per_pulse().into() / self.denominator.into()
    }

    /// How many pulses a full measure has: 4 in 4/4, and 2 in 6/8.
    pub(crate) fn pulse_count(self) -> u8 {
        self.numerator / self.notes_per_pulse()
    }

    fn notes_per_pulse(self) -> u8 {
        let is_compound = self.denominator >= 8 && self.numerator.is_multiple_of(3);
        if is_compound { 3 } else { 1 }
    }
}

impl Default for TimeSignature {
    fn default() -> Self {
        Self {
            numerator: 4,
            denominator: 4,
        }
    }
}

impl fmt::Display for TimeSignature {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}/{}", self.numerator, self.denominator)
    }
}
