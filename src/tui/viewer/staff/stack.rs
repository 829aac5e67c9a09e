//! Which tracks have a staff on screen.

use crate::song::{Song, TrackIndex};

#[derive(Debug)]
pub(super) struct TrackStack {
    pub(super) is_on: bool,
    /// The tracks named on the command line. If there are several, only they are stacked.
    pub(super) chosen: Vec<TrackIndex>,
}

impl TrackStack {
    /// The current track is always among them.
    pub(super) fn tracks(&self, song: &Song, current: TrackIndex) -> Vec<TrackIndex> {
        if !self.is_on {
            return vec![current];
        }
        let mut tracks: Vec<TrackIndex> = song.track_indexes().collect();
        if self.chosen.len() > 1 {
            tracks.retain(|track| *track == current || self.chosen.contains(track));
        } else {
            tracks.retain(|&track| track == current || song.track(track).has_content());
        }
        tracks
    }
}
