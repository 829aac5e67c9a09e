//! Keeps what has been worked out about one song.

use super::guessing::Guessing;
use super::main_track::main_track;
use super::sections::{Section, find_sections};
use super::words::SungWords;
use crate::song::{MeasureIndex, Song, TrackIndex};
use std::sync::OnceLock;

/// It borrows nothing, so each method takes the song. That must always be the same one.
#[derive(Debug, Default)]
pub(crate) struct Analysis {
    guessing: Guessing,

    sung_words: OnceLock<SungWords>,
    main_track: OnceLock<Option<TrackIndex>>,

    sections: OnceLock<Vec<Section>>,
}

impl Analysis {
    pub(crate) fn new(guessing: Guessing) -> Self {
        Self {
            guessing,
            ..Self::default()
        }
    }

    pub(crate) fn sung_words(&self, song: &Song) -> &SungWords {
        self.sung_words
            .get_or_init(|| SungWords::find(song, self.guessing))
    }

    /// A song in which nothing is played has none.
    pub(crate) fn main_track(&self, song: &Song) -> Option<TrackIndex> {
        *self
            .main_track
            .get_or_init(|| main_track(song, self.sung_words(song)))
    }

    pub(crate) fn starts_section(&self, song: &Song, measure: MeasureIndex) -> bool {
        let sections = self.sections(song);
        sections
            .binary_search_by_key(&measure, |section| section.measure)
            .is_ok()
    }

    /// They are in written order.
    pub(crate) fn sections(&self, song: &Song) -> &[Section] {
        self.sections
            .get_or_init(|| find_sections(song, self.guessing))
    }
}
