//! Finds tracks again in a newer version of their song, or in another arrangement of it.

use crate::song::{Song, TrackIndex};

/// Where the tracks that showed are now. A merged one may have become several, and any may be gone.
#[derive(Debug, Default)]
pub(super) struct TrackMoves {
    moves: Vec<TrackMove>,
}

#[derive(Debug)]
struct TrackMove {
    from: TrackIndex,
    to: TrackIndex,
}

impl TrackMoves {
    pub(super) fn add(&mut self, from: TrackIndex, to: TrackIndex) {
        self.moves.push(TrackMove { from, to });
    }

    /// All that some tracks have become.
    pub(super) fn follow<'a>(
        &self,
        tracks: impl IntoIterator<Item = &'a TrackIndex>,
    ) -> Vec<TrackIndex> {
        let mut found = Vec::new();
        for &track in tracks {
            for one in &self.moves {
                if one.from == track && !found.contains(&one.to) {
                    found.push(one.to);
                }
            }
        }
        found
    }
}

/// Where a track of the older song is in the newer one, unless it is gone.
pub(super) fn find_again(track: TrackIndex, older: &Song, newer: &Song) -> Option<TrackIndex> {
    let title = older.track(track).title();

    // Several tracks may share a title. They are taken to keep their order.
    let older_namesakes = tracks_titled(title, older);
    let rank = older_namesakes.iter().position(|&other| other == track)?;
    if let Some(&found) = tracks_titled(title, newer).get(rank) {
        return Some(found);
    }

    // It is renamed if no track came or went, and its place has a title that is new to the song.
    let is_renamed = newer.tracks().len() == older.tracks().len()
        && tracks_titled(newer.track(track).title(), older).is_empty();
    if is_renamed { Some(track) } else { None }
}

fn tracks_titled(title: &str, song: &Song) -> Vec<TrackIndex> {
    song.track_indexes()
        .filter(|&track| song.track(track).title() == title)
        .collect()
}
