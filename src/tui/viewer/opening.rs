//! How the viewer starts out on a song.

use super::cursor::Cursor;
use crate::song::{MeasureIndex, Song, TrackIndex};
use crate::store::{Bookmark, ViewSettings};

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) enum OpenedFrom {
    #[default]
    CommandLine,
    /// Esc leads back to it.
    Library,
}

#[derive(Debug, Default)]
pub(crate) struct Opening {
    /// The tracks that were asked for. The cursor starts on the first.
    pub(crate) tracks: Vec<TrackIndex>,
    /// The measure that was asked for.
    pub(crate) measure: Option<MeasureIndex>,
    /// Where the song was left. What was asked for wins over it.
    pub(crate) bookmark: Option<Bookmark>,
    pub(crate) settings: ViewSettings,
    /// The staves are no wider than this, however wide the window is.
    pub(crate) most_width: Option<usize>,
    pub(crate) from: OpenedFrom,
}

impl Opening {
    pub(super) fn cursor_in(&self, song: &Song) -> Cursor {
        let mut cursor = match self.bookmark {
            Some(bookmark) => Cursor::at_bookmark(bookmark),
            None => Cursor::at_start_of(song),
        };
        if let Some(&track) = self.tracks.first() {
            cursor.track = track;
        }
        if let Some(measure) = self.measure {
            cursor.go_to(measure);
        }
        cursor.keep_within(song);
        cursor
    }
}
