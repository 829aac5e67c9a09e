//! How one note is played.

use super::fretboard::{Finger, Fret};
use super::harmonic::{Harmonic, Touch};
use super::rhythm::NoteValue;
use enumset::{EnumSet, EnumSetType};

/// A technique that a note either has or lacks.
///
/// A choice among several, such as a [`Slur`] or a [`Harmonic`], has a type of its own.
#[derive(Debug, Hash, EnumSetType)]
#[enumset(no_ops)]
#[non_exhaustive]
pub enum NoteTechnique {
    /// The string is muted, so that it has no pitch.
    Dead,
    /// It is barely heard.
    Ghost,
    /// The hand slides up to it from no fret in particular.
    SlideInFromBelow,
    /// The hand slides down to it from no fret in particular.
    SlideInFromAbove,
    /// The hand slides up and away from it.
    SlideOutUp,
    /// The hand slides down and away from it.
    SlideOutDown,
    /// It is a grace note that is bent up to its main note.
    BendToNext,
    /// The pitch wavers.
    Vibrato,
    /// The pitch wavers widely.
    WideVibrato,
    /// It is played louder.
    Accent,
    /// It is played much louder.
    HeavyAccent,
    /// It is cut short.
    Staccato,
    /// It is held for its full length.
    Tenuto,
    /// The picking hand taps it on the fretboard.
    Tap,
    /// The fretting hand taps it, with no pick stroke.
    LeftHandTap,
    /// The pick scrapes down the string.
    ScrapeDown,
    /// The pick scrapes up the string.
    ScrapeUp,
    /// The picking hand damps the string.
    PalmMute,
    /// It sounds on past its written length.
    LetRing,
}

/// How the next note on the string is sounded without being picked.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Slur {
    /// The next note is higher.
    HammerOn,
    /// The next note is lower.
    PullOff,
    /// The next note does not tell which of the two it is.
    Unknown,
}

/// A slide to the next note on the string.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Slide {
    /// Whether the next note is picked.
    pub kind: SlideKind,
    /// Which way the hand moves.
    pub slope: Slope,
}

/// Whether the note at the end of a slide is picked.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum SlideKind {
    /// It is not picked.
    Legato,
    /// It is picked.
    Shift,
}

/// Which way the pitch moves.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Slope {
    /// To a higher note.
    Rising,
    /// To a lower note.
    Falling,
}

/// A quick figure around a note.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ornament {
    /// The note above, the note, the note below, and the note again.
    Turn,
    /// A turn that starts below.
    InvertedTurn,
    /// The note, the note above, and the note again.
    UpperMordent,
    /// The note, the note below, and the note again.
    LowerMordent,
}

/// A point on the curve of a bend or of the whammy bar.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct BendPoint {
    /// When it is reached, in percent of the note's length.
    pub percent: u8,
    /// How far above the fretted note it is. 100 cents are a semitone.
    pub cents: i16,
}

/// A quick change to and fro between a note and another fret of its string.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Trill {
    /// The other fret. On an instrument without frets, it counts semitones above the note.
    pub fret: Fret,
    /// The length of each note of the trill.
    pub speed: NoteValue,
}

/// The techniques that are small enough for every note to have room for.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) struct NoteTechniques {
    pub(crate) set: EnumSet<NoteTechnique>,
    pub(crate) slur: Option<Slur>,
    pub(crate) slide: Option<Slide>,
}

impl NoteTechniques {
    pub(crate) fn has(&self, technique: NoteTechnique) -> bool {
        self.set.contains(technique)
    }

    pub(crate) fn add(&mut self, technique: NoteTechnique) {
        self.set.insert(technique);
    }

    /// A note has one slide to the next note. If it is given both kinds, the shift is kept.
    pub(crate) fn add_slide(&mut self, slide: Slide) {
        if self.slide.is_none() || slide.kind == SlideKind::Shift {
            self.slide = Some(slide);
        }
    }

    /// Takes a technique away, and returns whether it was there.
    pub(crate) fn remove(&mut self, technique: NoteTechnique) -> bool {
        self.set.remove(technique)
    }

    /// Whether a slur, a slide or a bend leads on to the next note on the string.
    pub(crate) fn has_link(&self) -> bool {
        self.slur.is_some() || self.slide.is_some() || self.has(NoteTechnique::BendToNext)
    }

    pub(crate) fn count(&self) -> usize {
        self.set.len() + usize::from(self.slur.is_some()) + usize::from(self.slide.is_some())
    }
}

/// The techniques that few notes have. They are kept out of line, so that notes stay small.
#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub(crate) struct NoteDetails {
    /// The points are in the order of time.
    pub(crate) bend: Vec<BendPoint>,
    pub(crate) harmonic: Option<Harmonic>,
    /// Without one, a natural harmonic is touched above its fret, and any other an octave up.
    pub(crate) touch: Option<Touch>,
    pub(crate) trill: Option<Trill>,
    /// The length of each stroke of tremolo picking.
    pub(crate) tremolo: Option<NoteValue>,
    pub(crate) ornament: Option<Ornament>,
    pub(crate) left_finger: Option<Finger>,
    pub(crate) right_finger: Option<Finger>,
}

impl NoteDetails {
    /// A new field must be counted here, because `--json` lists no effects for a count of 0.
    pub(crate) fn technique_count(&self) -> usize {
        let present = [
            !self.bend.is_empty(),
            self.harmonic.is_some(),
            self.trill.is_some(),
            self.tremolo.is_some(),
            self.ornament.is_some(),
            self.left_finger.is_some(),
            self.right_finger.is_some(),
        ];
        present.into_iter().filter(|&is_there| is_there).count()
    }
}
