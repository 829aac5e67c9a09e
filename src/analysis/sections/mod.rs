//! Where the sections of a song start, and what they are called.

use super::guessing::{Guessing, Source};
use crate::song::{MeasureIndex, Song};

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
}

pub(super) fn find_sections(song: &Song, _guessing: Guessing) -> Vec<Section> {
    let mut sections = Vec::new();
    for marker in song.markers() {
        sections.push(Section {
            measure: marker.measure,
            name: marker.name.to_string(),
            source: Source::Author,
        });
    }
    sections
}
