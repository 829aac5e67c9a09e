//! The kinds of chord that have a name.

use super::pitch_class::Interval::{
    self, Fifth, FlatFifth, FlatSecond, Fourth, MajorSeventh, MajorThird, MinorSeventh, MinorThird,
    Root, Second, SharpFifth, Sixth,
};

/// What is built on a root.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Quality {
    pub(super) suffix: &'static str,
    pub(super) intervals: &'static [Interval],
}

impl Quality {
    pub(super) const MAJOR: Self = Self::new("", &[Root, MajorThird, Fifth]);
    pub(super) const MINOR: Self = Self::new("m", &[Root, MinorThird, Fifth]);
    pub(super) const POWER: Self = Self::new("5", &[Root, Fifth]);

    /// From the simplest name to the rarest.
    #[rustfmt::skip]
    pub(super) const ALL: &[Self] = &[
        Self::MAJOR,
        Self::MINOR,
        Self::POWER,
        Self::new("7", &[Root, MajorThird, Fifth, MinorSeventh]),
        Self::new("m7", &[Root, MinorThird, Fifth, MinorSeventh]),
        Self::new("maj7", &[Root, MajorThird, Fifth, MajorSeventh]),
        Self::new("sus4", &[Root, Fourth, Fifth]),
        Self::new("sus2", &[Root, Second, Fifth]),
        Self::new("dim", &[Root, MinorThird, FlatFifth]),
        Self::new("aug", &[Root, MajorThird, SharpFifth]),
        Self::new("add9", &[Root, MajorThird, Fifth, Second]),
        Self::new("6", &[Root, MajorThird, Fifth, Sixth]),
        Self::new("7sus4", &[Root, Fourth, Fifth, MinorSeventh]),
        Self::new("m6", &[Root, MinorThird, Fifth, Sixth]),
        Self::new("m7b5", &[Root, MinorThird, FlatFifth, MinorSeventh]),
        Self::new("dim7", &[Root, MinorThird, FlatFifth, Sixth]),
        Self::new("madd9", &[Root, MinorThird, Fifth, Second]),
        Self::new("add4", &[Root, MajorThird, Fifth, Fourth]),
        Self::new("9", &[Root, MajorThird, Fifth, MinorSeventh, Second]),
        Self::new("m9", &[Root, MinorThird, Fifth, MinorSeventh, Second]),
        Self::new("maj9", &[Root, MajorThird, Fifth, MajorSeventh, Second]),
        Self::new("m11", &[Root, MinorThird, Fifth, MinorSeventh, Fourth]),
        Self::new("6add9", &[Root, MajorThird, Fifth, Sixth, Second]),
        Self::new("7#9", &[Root, MajorThird, Fifth, MinorSeventh, MinorThird]),
        Self::new("7b9", &[Root, MajorThird, Fifth, MinorSeventh, FlatSecond]),
        Self::new("13", &[Root, MajorThird, Fifth, MinorSeventh, Sixth]),
        Self::new("9sus4", &[Root, Fourth, Fifth, MinorSeventh, Second]),
        Self::new("7sus2", &[Root, Second, Fifth, MinorSeventh]),
        Self::new("7#5", &[Root, MajorThird, SharpFifth, MinorSeventh]),
        Self::new("7b5", &[Root, MajorThird, FlatFifth, MinorSeventh]),
        Self::new("mM7", &[Root, MinorThird, Fifth, MajorSeventh]),
        Self::new("madd4", &[Root, MinorThird, Fifth, Fourth]),
        Self::new("7add4", &[Root, MajorThird, Fifth, MinorSeventh, Fourth]),
        Self::new("maj7#11", &[Root, MajorThird, Fifth, MajorSeventh, FlatFifth]),
    ];

    const fn new(suffix: &'static str, intervals: &'static [Interval]) -> Self {
        Self { suffix, intervals }
    }

    pub(super) fn has(self, interval: Interval) -> bool {
        self.intervals.contains(&interval)
    }

    /// Major or minor, by its third. A power chord and a suspended chord have none.
    pub(super) fn triad(self) -> Option<Self> {
        if self.has(MajorThird) {
            Some(Self::MAJOR)
        } else if self.has(MinorThird) {
            Some(Self::MINOR)
        } else {
            None
        }
    }

    pub(super) fn is_minor(self) -> bool {
        self.has(Interval::MinorThird) && !self.has(Interval::MajorThird)
    }
}
