//! How a whole beat is played, and what else it carries.

use super::chord::ChordId;
use super::fretboard::Fret;
use super::mix::MixChange;
use super::note_techniques::BendPoint;
use super::time::Ticks;
use enumset::{EnumSet, EnumSetType};

/// A technique that a beat either has or lacks.
///
/// A choice among several, such as a [`Strum`] or a [`Fade`], has a type of its own.
#[derive(Debug, Hash, EnumSetType)]
#[enumset(no_ops)]
#[non_exhaustive]
pub enum BeatTechnique {
    /// It is held for longer than it is written.
    Fermata,
    /// The fingers flick across the strings one after another.
    Rasgueado,
    /// The picking hand taps its notes on the fretboard.
    Tap,
    /// The thumb slaps the string.
    Slap,
    /// A finger pulls the string and lets it snap back.
    Pop,
    /// The hand slaps the muted strings. Such a beat has no notes, and yet is no rest.
    DeadSlap,
    /// The hand taps the body of the instrument.
    Golpe,
    /// The whammy bar makes the pitch waver.
    WideVibrato,
    /// It is joined smoothly to its neighbours.
    Legato,
}

/// Which way the picking hand moves.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Stroke {
    /// Towards the floor: the low string sounds first.
    Down,
    /// Away from the floor: the high string sounds first.
    Up,
}

/// A stroke across the strings of a chord.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Strum {
    /// Which way it goes.
    pub stroke: Stroke,
    /// How long it takes to cross the strings.
    pub spread: Ticks,
    /// Whether it is rolled as an arpeggio.
    pub is_rolled: bool,
}

/// A change of volume within one beat.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fade {
    /// From silence.
    In,
    /// To silence.
    Out,
    /// From silence and back to it.
    Swell,
}

/// A gradual change of dynamic, over all the beats that have it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Hairpin {
    /// Getting louder.
    Crescendo,
    /// Getting softer.
    Decrescendo,
}

/// Where the wah pedal is put.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Wah {
    /// The bright end.
    Open,
    /// The dark end.
    Closed,
}

/// The techniques that are small enough for every beat to have room for.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) struct BeatTechniques {
    pub(crate) set: EnumSet<BeatTechnique>,
    pub(crate) pick: Option<Stroke>,
    pub(crate) fade: Option<Fade>,
    pub(crate) hairpin: Option<Hairpin>,
    pub(crate) wah: Option<Wah>,
}

impl BeatTechniques {
    pub(crate) fn add(&mut self, technique: BeatTechnique) {
        self.set.insert(technique);
    }

    pub(crate) fn count(&self) -> usize {
        self.set.len()
            + usize::from(self.pick.is_some())
            + usize::from(self.fade.is_some())
            + usize::from(self.hairpin.is_some())
            + usize::from(self.wah.is_some())
    }
}

/// What few beats have. It is kept out of line, so that beats stay small.
#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub(crate) struct BeatDetails {
    pub(crate) text: String,
    pub(crate) chord: Option<ChordId>,
    /// The points are in the order of time.
    pub(crate) whammy: Vec<BendPoint>,
    pub(crate) strum: Option<Strum>,
    pub(crate) barre: Option<Fret>,
    pub(crate) mix_change: Option<MixChange>,
}

impl BeatDetails {
    /// A rolled strum counts as two: the strum and the arpeggio.
    pub(crate) fn technique_count(&self) -> usize {
        let present = [
            !self.whammy.is_empty(),
            self.strum.is_some(),
            self.strum.is_some_and(|strum| strum.is_rolled),
            self.barre.is_some(),
        ];
        present.into_iter().filter(|&is_there| is_there).count()
    }
}
