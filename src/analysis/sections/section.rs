//! One section of a song.

use crate::analysis::guessing::Source;
use crate::song::MeasureIndex;

/// The name of a guessed section is this, and then its letter.
pub(super) const PART_PREFIX: &str = "Part ";

/// A section lasts until the next one starts.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Section {
    pub(crate) measure: MeasureIndex,
    pub(crate) name: String,
    pub(crate) source: Source,
}

impl Section {
    /// Its name as the page shows it: `[Verse]`, or for a guess `(Part A)`.
    pub(crate) fn title(&self) -> String {
        match self.source {
            Source::Author => format!("[{}]", self.name),
            Source::Guess => format!("({})", self.name),
        }
    }

    /// Its name as a list shows it: `Verse`, or for a guess `(Part A)`.
    pub(crate) fn listed_name(&self) -> String {
        match self.source {
            Source::Author => self.name.clone(),
            Source::Guess => self.title(),
        }
    }

    /// The letter of a guessed section.
    pub(super) fn letter(&self) -> Option<&str> {
        match self.source {
            Source::Author => None,
            Source::Guess => self.name.strip_prefix(PART_PREFIX),
        }
    }
}
