//! What tells the versions of a song apart. It takes the whole song to know it.

use super::entry::{EntryId, OpenFault, SongEntry};
use crate::analysis::has_pretend_strings;
use crate::play::playing_length;
use crate::song::{Track, TrackKind};
use crate::tui::open_song::OpenSong;
use std::sync::Arc;
use std::time::Duration;

#[derive(Debug, Clone)]
pub(crate) struct SongFacts {
    pub(super) track_count: usize,
    /// There is none if the repeats make the song too long to play.
    pub(super) length: Option<Duration>,
    /// That of the main track, if it has strings.
    pub(super) tuning: Option<String>,
    pub(super) has_drums: bool,
    pub(super) has_words: bool,
}

/// What reading one song has shown.
#[derive(Debug, Clone)]
pub(crate) struct Finding {
    pub(super) id: EntryId,
    pub(super) facts: Result<SongFacts, OpenFault>,
    /// It takes the place of an entry whose credits were wrong.
    pub(super) corrected: Option<Arc<SongEntry>>,
}

impl Finding {
    pub(super) fn new(id: EntryId, entry: &SongEntry, song: Option<OpenSong>) -> Self {
        match song {
            Some(opened) => Self {
                id,
                facts: Ok(SongFacts::of(&opened)),
                corrected: entry.corrected_by(&opened.song).map(Arc::new),
            },
            None => Self {
                id,
                facts: Err(OpenFault::of(&entry.location)),
                corrected: None,
            },
        }
    }
}

impl SongFacts {
    fn of(opened: &OpenSong) -> Self {
        let song = &opened.song;
        let main_track = opened.analysis.main_track(song).unwrap_or_default();
        let is_played_drums = |track: &Track| track.kind() == TrackKind::Drums && track.has_notes();
        let is_sung = opened.analysis.sung_words(song).singer().is_some();
        let mut verses = song.verses().iter();
        Self {
            track_count: song.tracks().len(),
            length: playing_length(song).ok(),
            tuning: tuning_of(song.track(main_track)),
            has_drums: song.tracks().iter().any(is_played_drums),
            has_words: is_sung || verses.any(|verse| !verse.unsung().is_empty()),
        }
    }
}

fn tuning_of(track: &Track) -> Option<String> {
    if track.kind() != TrackKind::Strings || has_pretend_strings(track) {
        return None;
    }
    Some(track.setup().tuning.name_or_notes())
}
