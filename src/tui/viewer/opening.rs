//! How the viewer starts out on a song.

use super::cursor::Cursor;
use crate::arrange::Arrangement;
use crate::layout::PageOptions;
use crate::play::Speed;
use crate::song::{MeasureIndex, MeasureRange, TrackIndex};
use crate::store::{SongMemory, ViewSettings};
use crate::tui::input::Keymap;
use crate::tui::open_song::OpenSong;
use crate::tui::place_in_list::PlaceInList;
use std::sync::Arc;

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) enum OpenedFrom {
    #[default]
    CommandLine,
    /// Esc leads back to it.
    Library,
}

/// How the music is shown.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) enum MusicView {
    #[default]
    Tab,
    ChordSheet,
}

/// Where the command line asks to start. What it leaves out comes from the bookmark.
#[derive(Debug, Default)]
pub(crate) struct AskedPlace {
    /// The cursor starts on the first.
    pub(crate) tracks: Vec<TrackIndex>,
    pub(crate) measure: Option<MeasureIndex>,
    pub(crate) looped: Option<MeasureRange>,
    pub(crate) muted: Vec<TrackIndex>,
}

/// How the command line asks to hear each song. It wins over what is remembered.
#[derive(Debug, Default, Clone, Copy)]
pub(crate) struct AskedPractice {
    pub(crate) speed: Option<Speed>,
    pub(crate) metronome: bool,
    pub(crate) count_in: bool,
}

#[derive(Debug, Default)]
pub(crate) struct Opening {
    pub(crate) asked: AskedPlace,
    pub(crate) practice: AskedPractice,
    /// What the flags ask for. It wins over the one that is remembered.
    pub(crate) arrangement: Option<Arrangement>,
    /// How the song was left.
    pub(crate) remembered: SongMemory,
    pub(crate) settings: ViewSettings,
    pub(crate) page_options: PageOptions,
    pub(crate) view: MusicView,
    /// The staves are no wider than this, however wide the window is.
    pub(crate) max_width: Option<usize>,
    pub(crate) from: OpenedFrom,
    pub(crate) place: Option<PlaceInList>,
    pub(crate) keys: Arc<Keymap>,
}

impl Opening {
    /// The song is the original, since flags and bookmarks name its tracks.
    pub(super) fn cursor_in(&self, opened: &OpenSong) -> Cursor {
        let song = &opened.song;
        let mut cursor = match self.remembered.bookmark {
            Some(bookmark) => Cursor::at_bookmark(bookmark),
            None => Cursor::at_start_of(opened.analysis.main_track(song).unwrap_or_default()),
        };
        if let Some(&track) = self.asked.tracks.first() {
            cursor.track = track;
        } else if self.view == MusicView::ChordSheet {
            let tracks: Vec<TrackIndex> = song.track_indexes().collect();
            let accompanist = opened.analysis.accompanist(song, &tracks);
            cursor.track = accompanist.unwrap_or(cursor.track);
        }
        if let Some(measure) = self.asked.measure {
            cursor.go_to(measure);
        }
        cursor.keep_within(song);
        cursor
    }
}
