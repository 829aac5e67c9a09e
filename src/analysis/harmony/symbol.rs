//! A chord as a value: its root, its quality and its bass.

use super::pitch_class::{Interval, PitchClass, PitchClassSet};
use super::quality::Quality;
use super::scale::Scale;
use crate::song::Spelling;
use std::fmt;

// In C, the borrowed major chords are Db and Ab, but the minor ones are C#m and G#m.
const MAJOR_REACH: i32 = 5;
const MINOR_REACH: i32 = 3;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct ChordSymbol {
    pub(super) root: PitchClass,
    pub(super) quality: Quality,
    /// It is only given if it is not the root.
    pub(super) bass: Option<PitchClass>,
}

impl ChordSymbol {
    pub(super) fn new(root: PitchClass, quality: Quality) -> Self {
        Self {
            root,
            quality,
            bass: None,
        }
    }

    /// A fifth in the bass is not named, because players alternate it with the root at will.
    pub(super) fn over(self, bass: PitchClass) -> Self {
        if bass == self.root || bass == self.root.up(Interval::Fifth) {
            return self;
        }
        Self {
            bass: Some(bass),
            ..self
        }
    }

    /// A power chord and a suspended chord have none.
    pub(super) fn third(self) -> Option<PitchClass> {
        let mut thirds = [Interval::MajorThird, Interval::MinorThird].into_iter();
        let third = thirds.find(|&third| self.quality.has(third))?;
        Some(self.root.up(third))
    }

    pub(super) fn without_bass(self) -> Self {
        Self { bass: None, ..self }
    }

    /// The major or minor chord within a richer one. A power chord and a suspended chord have none.
    pub(super) fn triad(self) -> Option<Self> {
        Some(Self::new(self.root, self.quality.triad()?))
    }

    pub(super) fn tones(self) -> PitchClassSet {
        let tones = PitchClassSet::above(self.root, self.quality.intervals);
        tones.with(self.bass.unwrap_or(self.root))
    }
}

/// A chord with the key that decides how it is written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct SpelledChord {
    pub(super) symbol: ChordSymbol,
    pub(super) scale: Scale,
}

impl SpelledChord {
    pub(super) fn transposed(self, semitones: i32) -> Self {
        let symbol = ChordSymbol {
            root: self.symbol.root.transposed(semitones),
            quality: self.symbol.quality,
            bass: self.symbol.bass.map(|bass| bass.transposed(semitones)),
        };
        Self {
            symbol,
            scale: self.scale.transposed(semitones),
        }
    }

    pub(super) fn root_name(self) -> &'static str {
        self.symbol.root.name(spelling_at(self.root_fifths()))
    }

    /// The bass is spelled from the root, so that E/G# is G# in any key.
    pub(super) fn bass_name(self) -> Option<&'static str> {
        let bass = self.symbol.bass?;
        let fifths = bass.fifths_from(self.root_fifths() - MAJOR_REACH);
        Some(bass.name(spelling_at(fifths)))
    }

    fn root_fifths(self) -> i32 {
        let reach = if self.symbol.quality.is_minor() {
            MINOR_REACH
        } else {
            MAJOR_REACH
        };
        self.symbol.root.fifths_from(self.scale.sharps() - reach)
    }
}

/// Writes it as in `F#m7` or `D/F#`.
impl fmt::Display for SpelledChord {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.root_name())?;
        f.write_str(self.symbol.quality.suffix)?;
        match self.bass_name() {
            Some(bass) => write!(f, "/{bass}"),
            None => Ok(()),
        }
    }
}

fn spelling_at(fifths: i32) -> Spelling {
    if fifths < 0 {
        Spelling::Flats
    } else {
        Spelling::Sharps
    }
}
