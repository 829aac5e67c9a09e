//! A whole chord sheet.

use super::heading::SheetHeading;
use super::model::SheetSection;
use super::performance::Performance;
use crate::song::{Chord, TrackSetup};

#[derive(Debug, Clone)]
pub(crate) struct ChordSheet {
    pub(crate) heading: SheetHeading,
    /// They are in the order in which they first come. One with no known shape is only a name.
    pub(crate) shapes: Vec<Chord>,
    /// They are in the order in which they are played.
    pub(crate) sections: Vec<SheetSection>,
    /// Verses that the file puts under no notes. Each may have several lines.
    pub(crate) other_words: Vec<String>,
    /// The instrument that the shapes are for.
    pub(crate) setup: TrackSetup,
    /// It turns the times of the sheet into places in the song.
    pub(crate) performance: Performance,
}

impl ChordSheet {
    /// The title over [`Self::other_words`].
    pub(crate) const OTHER_WORDS: &str = "Words that the file does not place";
}
