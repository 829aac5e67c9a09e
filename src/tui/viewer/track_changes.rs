//! Finds tracks again in a newer version of their song.

use crate::song::{Song, TrackIndex};
use std::collections::BTreeSet;

/// Where some tracks of the older song are in the newer one. Those that are gone are left out.
pub(super) fn find_again(
    tracks: &BTreeSet<TrackIndex>,
    older: &Song,
    newer: &Song,
) -> BTreeSet<TrackIndex> {
    let found = tracks.iter().filter_map(|&track| find(track, older, newer));
    found.collect()
}

fn find(track: TrackIndex, older: &Song, newer: &Song) -> Option<TrackIndex> {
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
