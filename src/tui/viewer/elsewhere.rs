//! Says which track has what the current one lacks.

use crate::song::{Song, Track};

/// As in `this track has no strings: track 1 (Lead) has`.
pub(super) fn lack_of(what: &str, song: &Song, has_it: impl Fn(&Track) -> bool) -> String {
    let mut tracks = song.track_indexes();
    match tracks.find(|&track| has_it(song.track(track))) {
        Some(track) => format!(
            "this track has no {what}: track {} ({}) has",
            track.number(),
            song.track(track).title()
        ),
        None => format!("this track has no {what}, nor has any other"),
    }
}
