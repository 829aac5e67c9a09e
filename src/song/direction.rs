//! Signs to jump to, and orders to jump: segno, coda, D.C. and D.S.

use std::fmt;

/// A sign or an order. Those of one measure are shown and obeyed in the order of the variants.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Direction {
    Coda(Coda),
    Segno(Segno),
    Fine,
    /// Go back to the start, and play on to the goal or to the end.
    DaCapo(Option<Goal>),
    /// Go back to a segno, and play on to the goal or to the end.
    DalSegno(Segno, Option<Goal>),
    ToCoda(Coda),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Coda {
    Single,
    Double,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Segno {
    Single,
    Double,
}

/// How far to play after going back: the "al Coda" of "D.S. al Coda".
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Goal {
    Coda(Coda),
    Fine,
}

impl Direction {
    /// A sign stands at the start of its measure. Any other direction acts at the end.
    pub(crate) fn is_sign(self) -> bool {
        matches!(self, Self::Coda(_) | Self::Segno(_))
    }

    pub(crate) fn goal(self) -> Option<Goal> {
        match self {
            Self::DaCapo(goal) | Self::DalSegno(_, goal) => goal,
            _ => None,
        }
    }
}

/// Writes it as it is printed, as in `D.S. al Coda`.
impl fmt::Display for Direction {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let name = match self {
            Self::Coda(Coda::Single) => "Coda",
            Self::Coda(Coda::Double) => "Double Coda",
            Self::Segno(Segno::Single) => "Segno",
            Self::Segno(Segno::Double) => "Double Segno",
            Self::Fine => "Fine",
            Self::DaCapo(_) => "D.C.",
            Self::DalSegno(Segno::Single, _) => "D.S.",
            Self::DalSegno(Segno::Double, _) => "D.S.S.",
            Self::ToCoda(Coda::Single) => "To Coda",
            Self::ToCoda(Coda::Double) => "To Double Coda",
        };
        let goal = match self.goal() {
            None => "",
            Some(Goal::Coda(Coda::Single)) => " al Coda",
            Some(Goal::Coda(Coda::Double)) => " al Double Coda",
            Some(Goal::Fine) => " al Fine",
        };
        write!(f, "{name}{goal}")
    }
}
