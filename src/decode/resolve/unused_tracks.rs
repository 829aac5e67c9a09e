//! Hides the tracks that a file only has because its format has a fixed set of them.

use crate::song::{Beat, Track, TrackBuilder};

/// A song without any note keeps all its tracks.
pub(super) fn hide(tracks: &mut Vec<TrackBuilder>) {
    if tracks.iter().any(|builder| builder.track().has_notes()) {
        tracks.retain(|builder| is_used(builder.track()));
    }
}

fn is_used(track: &Track) -> bool {
    track.has_notes() || track.beats().any(Beat::has_details)
}
