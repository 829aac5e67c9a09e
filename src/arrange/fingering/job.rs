//! What is to be fingered, on what, and how freely.

use crate::song::{Track, TrackSetup};

#[derive(Debug, Clone, Copy)]
pub(in crate::arrange) struct Job<'a> {
    pub(in crate::arrange) track: &'a Track,
    /// The instrument that is to play it.
    pub(in crate::arrange) setup: &'a TrackSetup,
    pub(in crate::arrange) semitones: i32,
    pub(in crate::arrange) freedom: Freedom,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::arrange) enum Freedom {
    /// The author's fingering is the guide, and a strummed chord may take another shape.
    Usual,
    /// No hand ever played the author's frets, so they are no guide.
    Fresh,
    /// Every pitch should stay: chords keep their strings, and the neck is as long as it takes.
    SamePitches,
    /// Each voice was fingered by itself, so what is written may not lie within one hand.
    MergedVoices,
}

impl Freedom {
    pub(super) fn may_reshape(self) -> bool {
        matches!(self, Self::Usual | Self::Fresh)
    }
}
