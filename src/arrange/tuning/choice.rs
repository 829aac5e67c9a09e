//! A tuning that was asked for, before it meets a track.

use super::names::{KNOWN_NAMES, NamedTuning, TuningScope};
use super::notes::TuningNotes;
use crate::song::{Track, Tuning};
use std::fmt;
use std::str::FromStr;

/// A tuning by its name or its notes, such as `drop-d`, `D A D G A D` or `E1 A1 D2 G2`.
///
/// It is made with [`str::parse`], and what it displays parses to the same again.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TuningChoice {
    text: String,
    meaning: Meaning,
}

#[derive(Debug, Clone, PartialEq, Eq)]
enum Meaning {
    Name(NamedTuning),
    Notes(TuningNotes),
}

/// A text that is neither the name of a tuning nor its notes.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error(
    "no such tuning: give 3 to 10 notes from low to high, as in \"D A D G A D\", or one of {}",
    KNOWN_NAMES.join(", ")
)]
#[non_exhaustive]
pub struct UnknownTuning;

impl TuningChoice {
    /// The tunings that are offered by name.
    #[cfg(feature = "cli")]
    pub(crate) fn known() -> impl Iterator<Item = Self> {
        KNOWN_NAMES.iter().filter_map(|name| name.parse().ok())
    }

    /// Returns `None` if the tuning is not for this track.
    pub(in crate::arrange) fn for_track(
        &self,
        track: &Track,
        scope: TuningScope,
    ) -> Option<Tuning> {
        match &self.meaning {
            Meaning::Name(name) => name.for_track(track, scope),
            Meaning::Notes(notes) => notes.for_track(track, scope),
        }
    }
}

impl FromStr for TuningChoice {
    type Err = UnknownTuning;

    fn from_str(text: &str) -> Result<Self, UnknownTuning> {
        let words: Vec<&str> = text.split_whitespace().collect();
        let text = words.join(" ").replace('♭', "b").replace('♯', "#");
        let meaning = match NamedTuning::parse(&text) {
            Some(name) => Meaning::Name(name),
            None => Meaning::Notes(TuningNotes::parse(&text).ok_or(UnknownTuning)?),
        };
        Ok(Self { text, meaning })
    }
}

impl fmt::Display for TuningChoice {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.text)
    }
}
