//! Notes that sound together.

use super::pitch_class::{PitchClass, PitchClassSet};
use crate::song::{Beat, Pitch};

/// It takes so many different notes to make a full chord.
pub(crate) const TRIAD_SIZE: usize = 3;

/// The open top string of a guitar. Double stops and arpeggios from here up are part of a solo.
pub(super) const SOLO_REGISTER: Pitch = Pitch::new(64);

/// A beat with notes that have a pitch.
#[derive(Debug, Clone, Copy)]
pub(super) struct Sounded<'a> {
    pub(super) beat: Beat<'a>,
    pub(super) sonority: Sonority,
}

/// It is never empty.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Sonority {
    pub(super) classes: PitchClassSet,
    pub(super) lowest: Pitch,
}

impl Sonority {
    /// Returns `None` for a rest, for dead notes and for a beat that takes no time.
    pub(super) fn of(beat: Beat) -> Option<Self> {
        if !beat.is_timed() {
            return None;
        }
        let mut classes = PitchClassSet::default();
        let mut lowest = Pitch::new(u8::MAX);
        for note in beat.notes() {
            if !note.is_dead() {
                classes = classes.with(PitchClass::of(note.pitch()));
                lowest = lowest.min(note.pitch());
            }
        }
        if classes == PitchClassSet::default() {
            return None;
        }
        Some(Self { classes, lowest })
    }

    pub(super) fn bass(self) -> PitchClass {
        PitchClass::of(self.lowest)
    }

    pub(super) fn joined(self, other: Self) -> Self {
        Self {
            classes: self.classes.union(other.classes),
            lowest: self.lowest.min(other.lowest),
        }
    }
}
