//! A track's instrument, as it is set up before the first note.

use super::fretboard::{Fret, StringNumber};
use super::mix::Mix;
use super::pitch::Pitch;
use super::tuning::{BANJO_STRINGS, Tuning};

/// What kind of instrument a track is for.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TrackKind {
    /// Every note has a string and a fret.
    #[default]
    Strings,
    /// A note's pitch is the General MIDI key of a piece of the kit.
    Drums,
    /// Notes have a pitch, but no string or fret.
    Pitched,
}

#[derive(Debug, Default, Clone)]
pub(crate) struct TrackSetup {
    pub(crate) name: String,
    pub(crate) kind: TrackKind,
    pub(crate) tuning: Tuning,
    /// It is `Fret::OPEN` if there is no capo.
    pub(crate) capo: Fret,
    pub(crate) partial_capo: Option<PartialCapo>,
    /// The highest fret of the neck, if the author gave it.
    pub(crate) last_fret: Option<Fret>,
    pub(crate) is_twelve_string: bool,
    pub(crate) is_banjo: bool,
    pub(crate) mix: Mix,
}

/// A second capo that holds only some of the strings.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct PartialCapo {
    /// It is counted from the first capo.
    pub(crate) fret: Fret,
    pub(crate) strings: Vec<StringNumber>,
}

impl TrackSetup {
    /// Makes it a drum kit, which has no strings and no capo.
    pub(crate) fn make_drums(&mut self) {
        self.kind = TrackKind::Drums;
        self.tuning = Tuning::default();
        self.capo = Fret::OPEN;
        self.mix.program = self.mix.program.as_kit();
    }

    /// The pitch of a string at a fret, with both capos on.
    pub(crate) fn pitch_at(&self, string: StringNumber, fret: Fret) -> Pitch {
        self.tuning
            .pitch_of(string)
            .raised(self.capo.number())
            .raised(self.stopped_at(string, fret).number())
    }

    /// Where a string is held down for a fret: an open string may be held by the partial capo.
    pub(crate) fn stopped_at(&self, string: StringNumber, fret: Fret) -> Fret {
        match &self.partial_capo {
            Some(capo) if fret.is_open() && capo.strings.contains(&string) => capo.fret,
            _ => fret,
        }
    }

    /// The fifth string of a five-string banjo, which starts part of the way up the neck.
    pub(crate) fn short_string(&self) -> Option<StringNumber> {
        if !self.is_banjo || self.tuning.string_count() != BANJO_STRINGS {
            return None;
        }
        self.tuning.strings().next_back()
    }
}
