//! The curve of a bend or of the whammy bar, reduced to the heights at which it turns.

use crate::song::{BendPoint, Fret};
use std::fmt;

/// A height in quarter tones. It is written in frets: `7`, `7.5`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct QuarterTones(pub(crate) i32);

impl QuarterTones {
    pub(crate) const ZERO: Self = Self(0);

    /// Rounds to the nearest, but never to zero, so that the smallest bend still shows.
    fn of_point(point: BendPoint) -> Self {
        const CENTS_EACH: i32 = 50;

        let cents = i32::from(point.cents);
        let size = (cents.abs() + CENTS_EACH / 2) / CENTS_EACH;
        Self(size.max(1) * cents.signum())
    }

    /// The height above the nut that a bend from a fret reaches.
    pub(super) fn above(self, fret: Fret) -> Self {
        let fretted = i32::from(fret.number()) * 2;
        Self((fretted + self.0).max(0))
    }

    /// Whether a move to here from `earlier` goes away from the fretted note.
    pub(super) fn is_further_than(self, earlier: Self) -> bool {
        self.0.abs() > earlier.0.abs()
    }
}

impl fmt::Display for QuarterTones {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let minus = if self.0 < 0 { "-" } else { "" };
        let frets = self.0.abs() / 2;
        let half = if self.0 % 2 == 0 { "" } else { ".5" };
        write!(f, "{minus}{frets}{half}")
    }
}

/// Where a curve starts, each height at which it turns, and where it ends.
pub(crate) fn turns_of(curve: &[BendPoint]) -> Vec<QuarterTones> {
    let mut turns = Vec::new();
    for &point in curve {
        let height = QuarterTones::of_point(point);
        if turns.last() == Some(&height) {
            continue;
        }
        if let [.., before, last] = turns[..] {
            let was_rising = before < last;
            let is_rising = last < height;
            if was_rising == is_rising {
                // The curve goes on the same way, so the last height was no turn.
                turns.pop();
            }
        }
        turns.push(height);
    }
    turns
}

/// A curve as the heights that it passes through: `(0,-2,0)`. A `~` stands for any further ones.
pub(crate) fn path_of(curve: &[BendPoint]) -> String {
    const MOST_HEIGHTS: usize = 5;

    let turns = turns_of(curve);
    let mut heights = Vec::new();
    for &height in turns.iter().take(MOST_HEIGHTS) {
        let plus = if height > QuarterTones::ZERO { "+" } else { "" };
        heights.push(format!("{plus}{height}"));
    }
    let more = if turns.len() > MOST_HEIGHTS { "~" } else { "" };
    format!("({}{more})", heights.join(","))
}
