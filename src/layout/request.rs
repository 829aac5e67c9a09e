//! What to lay out.

use super::options::PageOptions;
use crate::analysis::Analysis;
use crate::song::{MeasureIndex, Song, TrackIndex};
use std::sync::Arc;

/// Any beat fits a staff of this width.
pub(crate) const MIN_WIDTH: usize = 20;
pub(crate) const MAX_WIDTH: usize = 2000;

/// It names only tracks and measures that the song has.
#[derive(Debug, Clone)]
pub(crate) struct LayoutRequest {
    pub(crate) analysis: Arc<Analysis>,
    pub(crate) options: PageOptions,
    /// A layout stacks its tracks, beat under beat. It needs at least one.
    pub(crate) tracks: Vec<TrackIndex>,
    /// They are in the order of the page.
    pub(crate) measures: Vec<MeasureIndex>,
    pub(crate) repeats: Repeats,
    pub(crate) returns: Returns,
    pub(crate) lyrics: Lyrics,
    pub(crate) medium: Medium,
    /// It is kept within [`MIN_WIDTH`] and [`MAX_WIDTH`].
    pub(crate) width: usize,
}

impl LayoutRequest {
    /// All the tracks and measures of a song, as they are written.
    pub(crate) fn whole(song: &Song, width: usize) -> Self {
        Self {
            tracks: song.track_indexes().collect(),
            measures: song.all_measures().iter().collect(),
            analysis: Arc::default(),
            options: PageOptions::default(),
            repeats: Repeats::AsSigns,
            returns: Returns::Printed,
            lyrics: Lyrics::Own,
            medium: Medium::Text,
            width: width.clamp(MIN_WIDTH, MAX_WIDTH),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Repeats {
    /// Repeats, endings and jumps have their signs.
    AsSigns,
    /// The measures are a play order, so the signs would mislead.
    WrittenOut,
}

/// What becomes of a passage that has been on the page before.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Returns {
    /// It is printed again, and says where it came first.
    Printed,
    /// Only the reference stands for it.
    Referenced,
}

/// Whose words stand under the staves.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Lyrics {
    /// Each track has only its own.
    Own,
    /// If none of the tracks has words, the singer's stand under the last.
    Borrowed,
}

/// What a layout is drawn on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Medium {
    Text,
    /// Stems and beams show the rhythm of drums there, so they need no grid.
    Paper,
}

/// How a page shows several tracks.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stacking {
    TrackAfterTrack,
    /// They share their systems, beat under beat.
    Score,
}

/// How much of a song a page shows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Extent {
    WholeSong,
    /// The credits, the notice and lyrics without notes stay out.
    Excerpt,
}
