//! Notes without their octaves, and the intervals between them.

use crate::song::{Pitch, Spelling};
use std::ops::{Index, IndexMut};

pub(super) const CLASS_COUNT: usize = Pitch::SEMITONES_PER_OCTAVE as usize;

/// How far a note is above another, within an octave. The variants go up by semitones.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Interval {
    Root,
    FlatSecond,
    Second,
    MinorThird,
    MajorThird,
    Fourth,
    FlatFifth,
    Fifth,
    SharpFifth,
    Sixth,
    MinorSeventh,
    MajorSeventh,
}

/// A note in any octave.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct PitchClass(u8);

impl PitchClass {
    pub(crate) fn of(pitch: Pitch) -> Self {
        Self(pitch.class())
    }

    /// From C up to B.
    pub(super) fn all() -> impl Iterator<Item = Self> {
        (0..Pitch::SEMITONES_PER_OCTAVE).map(Self)
    }

    /// The note with which a chord's name starts, and the rest of the name.
    pub(super) fn split_from(name: &str) -> Option<(Self, &str)> {
        for spelling in [Spelling::Sharps, Spelling::Flats] {
            for class in Self::all() {
                if let Some(rest) = name.strip_prefix(class.name(spelling))
                    && !rest.starts_with(['#', 'b'])
                {
                    return Some((class, rest));
                }
            }
        }
        None
    }

    pub(super) fn index(self) -> usize {
        self.0.into()
    }

    pub(super) fn up(self, interval: Interval) -> Self {
        Self((self.0 + interval as u8) % Pitch::SEMITONES_PER_OCTAVE)
    }

    pub(super) fn transposed(self, semitones: i32) -> Self {
        Self((i32::from(self.0) + semitones).rem_euclid(CLASS_COUNT as i32) as u8)
    }

    /// Its place on the line of fifths, where F is -1, C is 0 and G is 1.
    ///
    /// Each note has a place every twelve steps, and this is the first one from `flattest` on.
    pub(super) fn fifths_from(self, flattest: i32) -> i32 {
        let fifths = i32::from(self.0) * Interval::Fifth as i32;
        flattest + (fifths - flattest).rem_euclid(CLASS_COUNT as i32)
    }

    pub(super) fn name(self, spelling: Spelling) -> &'static str {
        spelling.name(Pitch::new(self.0))
    }
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct PitchClassSet(u16);

impl PitchClassSet {
    pub(crate) fn of(pitches: &[Pitch]) -> Self {
        let mut set = Self::default();
        for &pitch in pitches {
            set = set.with(PitchClass::of(pitch));
        }
        set
    }

    pub(super) fn above(root: PitchClass, intervals: &[Interval]) -> Self {
        let mut set = Self::default();
        for &interval in intervals {
            set = set.with(root.up(interval));
        }
        set
    }

    pub(super) fn with(self, class: PitchClass) -> Self {
        Self(self.0 | 1 << class.0)
    }

    pub(super) fn without(self, class: PitchClass) -> Self {
        Self(self.0 & !(1 << class.0))
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) fn contains(self, class: PitchClass) -> bool {
        self.with(class) == self
    }

    pub(super) fn is_subset_of(self, other: Self) -> bool {
        self.union(other) == other
    }

    pub(crate) fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    pub(super) fn iter(self) -> impl Iterator<Item = PitchClass> {
        let mut rest = self;
        std::iter::from_fn(move || {
            if rest.0 == 0 {
                return None;
            }
            let lowest = PitchClass(rest.0.trailing_zeros() as u8);
            rest = rest.without(lowest);
            Some(lowest)
        })
    }
}

/// How much of each pitch class is heard.
#[derive(Debug, Default, Clone, Copy)]
pub(super) struct Chroma([f32; CLASS_COUNT]);

impl Chroma {
    pub(super) fn total(&self) -> f32 {
        self.0.iter().sum()
    }

    pub(super) fn add(&mut self, other: &Self) {
        for (weight, added) in self.0.iter_mut().zip(other.0) {
            *weight += added;
        }
    }

    pub(super) fn scale(&mut self, factor: f32) {
        for weight in &mut self.0 {
            *weight *= factor;
        }
    }
}

impl Index<PitchClass> for Chroma {
    type Output = f32;

    fn index(&self, class: PitchClass) -> &f32 {
        &self.0[class.index()]
    }
}

impl IndexMut<PitchClass> for Chroma {
    fn index_mut(&mut self, class: PitchClass) -> &mut f32 {
        &mut self.0[class.index()]
    }
}
