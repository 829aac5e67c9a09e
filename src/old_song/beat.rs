//! Beats and notes. Both are small; what few of them need is kept out of line by their track.

use super::{
    BendPoint, Dynamic, Effects, Finger, MixChange, NoteValue, Rhythm, Ticks, Touch, Trill,
};
use std::num::NonZeroU32;
use std::ops::Range;

/// Where in its track a beat or note keeps its detail, counted from 1.
pub type DetailId = Option<NonZeroU32>;

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum BeatKind {
    /// Notes, or a rest if it has none.
    #[default]
    Timed,
    /// Takes no time and is not a rest: it only carries a text, chord or mix change.
    Placeholder,
    /// Takes its time from the beat before.
    GraceBefore,
    /// Takes its time from the beat after.
    GraceOnBeat,
}

/// What one voice plays at one moment.
#[derive(Debug, Default, Clone, Copy)]
pub struct Beat {
    pub effects: Effects,
    pub rhythm: Rhythm,
    pub kind: BeatKind,
    pub first_note: u32,
    pub note_count: u8,
    pub detail: DetailId,
}

impl Beat {
    pub fn is_grace(&self) -> bool {
        matches!(self.kind, BeatKind::GraceBefore | BeatKind::GraceOnBeat)
    }

    pub fn is_timed(&self) -> bool {
        self.kind == BeatKind::Timed
    }

    pub fn is_rest(&self) -> bool {
        self.is_timed() && self.note_count == 0 && !self.effects.contains(Effects::DEAD_SLAP)
    }

    /// The time that it takes of its measure.
    pub fn length(&self) -> Ticks {
        if self.is_timed() {
            self.rhythm.length()
        } else {
            Ticks::ZERO
        }
    }

    pub fn note_range(&self) -> Range<usize> {
        self.first_note as usize..self.first_note as usize + usize::from(self.note_count)
    }
}

#[derive(Debug, Default, Clone, PartialEq)]
pub struct BeatDetail {
    pub text: String,
    /// An index into the track's chords.
    pub chord: Option<u32>,
    pub whammy: Vec<BendPoint>,
    pub mix: Option<MixChange>,
    /// How long a strum takes to cross the strings.
    pub strum: Ticks,
    /// The fret of a barre.
    pub barre: u8,
}

impl BeatDetail {
    pub const NONE: Self = Self {
        text: String::new(),
        chord: None,
        whammy: Vec::new(),
        mix: None,
        strum: Ticks::ZERO,
        barre: 0,
    };
}

#[derive(Debug, Default, Clone, Copy)]
pub struct Note {
    pub effects: Effects,
    /// From 0 for the top line. Meaningless on a track without strings.
    pub string: u8,
    /// Counted from the capo.
    pub fret: u8,
    /// The MIDI key, before any bend or harmonic.
    pub pitch: u8,
    pub dynamic: Dynamic,
    pub detail: DetailId,
}

impl Note {
    pub fn has(&self, any_of: Effects) -> bool {
        self.effects.intersects(any_of)
    }

    pub fn is_struck(&self) -> bool {
        !self.has(Effects::TIE)
    }
}

#[derive(Debug, Default, Clone, PartialEq)]
pub struct NoteDetail {
    pub bend: Vec<BendPoint>,
    pub trill: Option<Trill>,
    pub tremolo: Option<NoteValue>,
    /// Left out for a natural harmonic right above its fret, and for any other an octave up.
    pub touch: Option<Touch>,
    pub left_finger: Option<Finger>,
    pub right_finger: Option<Finger>,
}

impl NoteDetail {
    pub const NONE: Self = Self {
        bend: Vec::new(),
        trill: None,
        tremolo: None,
        touch: None,
        left_finger: None,
        right_finger: None,
    };

    /// The effects that this detail describes.
    pub fn effects(&self) -> Effects {
        Effects::BEND.when(!self.bend.is_empty())
            | Effects::TRILL.when(self.trill.is_some())
            | Effects::TREMOLO_PICKING.when(self.tremolo.is_some())
            | Effects::LEFT_FINGER.when(self.left_finger.is_some())
            | Effects::RIGHT_FINGER.when(self.right_finger.is_some())
    }
}
