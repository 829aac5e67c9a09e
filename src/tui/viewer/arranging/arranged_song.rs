//! A song as its author wrote it, and as it is arranged.

use crate::arrange::{ArrangeError, Arrangement, TrackMap, arrange};
use crate::song::TrackIndex;
use crate::tui::open_song::OpenSong;
use crate::tui::viewer::track_changes::{TrackMoves, find_again};

pub(crate) struct ArrangedSong {
    pub(crate) original: OpenSong,
    /// It names the tracks of the original.
    pub(crate) arrangement: Arrangement,
    pub(crate) shown: OpenSong,
    pub(crate) map: TrackMap,
}

impl ArrangedSong {
    pub(super) fn as_written(original: &OpenSong) -> Self {
        Self {
            original: original.clone(),
            arrangement: Arrangement::default(),
            shown: original.clone(),
            map: TrackMap::default(),
        }
    }

    pub(super) fn new(original: &OpenSong, arrangement: Arrangement) -> Result<Self, ArrangeError> {
        let shown = if arrangement.is_original() {
            original.clone()
        } else {
            original.with_song(arrange(&original.song, &arrangement)?)
        };
        Ok(Self {
            original: original.clone(),
            map: TrackMap::new(&original.song, &arrangement),
            arrangement,
            shown,
        })
    }

    /// The same arrangement of a newer version of the file. The error says why there is none.
    pub(super) fn carried_over_to(&self, newer: &OpenSong) -> Result<Self, String> {
        let mut arrangement = self.arrangement.clone();
        arrangement.tracks.clear();
        for &track in &self.arrangement.tracks {
            match find_again(track, &self.original.song, &newer.song) {
                Some(found) => arrangement.tracks.push(found),
                None if depends_on_tracks(&arrangement) => {
                    return Err(format!("track {} is gone", track.number()));
                }
                None => {}
            }
        }
        Self::new(newer, arrangement).map_err(|error| error.to_string())
    }

    /// Where the tracks that show now are in another version or arrangement of the song.
    pub(super) fn moves_to(&self, next: &Self) -> TrackMoves {
        let mut moves = TrackMoves::default();
        for track in self.original.song.track_indexes() {
            if let Some(found) = find_again(track, &self.original.song, &next.original.song) {
                moves.add(self.map.arranged(track), next.map.arranged(found));
            }
        }
        moves
    }

    /// The track of the original that a shown one was made from.
    pub(crate) fn original_of(&self, shown: TrackIndex) -> TrackIndex {
        self.map.original(shown)
    }
}

/// Forgets the chosen tracks if nothing is done to them.
pub(super) fn without_idle_tracks(mut arrangement: Arrangement) -> Arrangement {
    if !depends_on_tracks(&arrangement) {
        arrangement.tracks.clear();
    }
    arrangement
}

/// A transposition moves the whole band, whichever tracks are chosen.
fn depends_on_tracks(arrangement: &Arrangement) -> bool {
    let apart_from_the_key = Arrangement {
        transpose: 0,
        ..arrangement.clone()
    };
    !apart_from_the_key.is_original()
}
