//! Keeps what has been worked out about one song.

use super::guessing::Guessing;
use super::sections::{Section, find_sections};
use crate::song::Song;
use std::sync::OnceLock;

/// It borrows nothing, so each method takes the song. That must always be the same one.
#[derive(Debug, Default)]
pub(crate) struct Analysis {
    guessing: Guessing,

    sections: OnceLock<Vec<Section>>,
}

impl Analysis {
    pub(crate) fn new(guessing: Guessing) -> Self {
        Self {
            guessing,
            ..Self::default()
        }
    }

    /// They are in written order.
    pub(crate) fn sections(&self, song: &Song) -> &[Section] {
        self.sections
            .get_or_init(|| find_sections(song, self.guessing))
    }
}
