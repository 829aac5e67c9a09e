//! Sums the cues of all tracks into those of the band.

use super::cues::BarLineScores;
use super::digest::TrackDigest;
use super::track_cues::{HeardTrack, TRACK_CUES, Vote};
use crate::song::{MeasureIndex, TrackKind};

/// The votes at one bar line.
#[derive(Default, Clone)]
struct Tally {
    /// The sum of the strengths of each of [`TRACK_CUES`].
    sums: [f32; TRACK_CUES.len()],
    tracks: f32,
    drum_tracks: f32,
}

pub(super) fn score(tracks: &[TrackDigest], scores: &mut BarLineScores) {
    let measure_count = tracks.first().map_or(0, |track| track.bars.len());
    let mut tallies = vec![Tally::default(); measure_count];
    for track in tracks {
        add_votes(track, &mut tallies);
    }
    for (index, tally) in tallies.iter().enumerate() {
        for (track_cue, sum) in TRACK_CUES.iter().zip(tally.sums) {
            let strength = match track_cue.vote {
                Vote::Mean => sum / tally.tracks.max(1.0),
                Vote::RootOfMean => (sum / tally.tracks.max(1.0)).sqrt(),
                Vote::Drums => sum / tally.drum_tracks.max(1.0),
            };
            scores.add(MeasureIndex::new(index), track_cue.cue, strength);
        }
    }
}

fn add_votes(track: &TrackDigest, tallies: &mut [Tally]) {
    let heard = HeardTrack::new(&track.bars);
    let is_drums = track.kind == TrackKind::Drums;
    for (bar, tally) in tallies.iter_mut().enumerate().skip(1) {
        if heard.is_resting_at(bar) {
            continue;
        }
        tally.tracks += 1.0;
        if is_drums {
            tally.drum_tracks += 1.0;
        }
        for (track_cue, sum) in TRACK_CUES.iter().zip(&mut tally.sums) {
            if is_drums || track_cue.vote != Vote::Drums {
                *sum += (track_cue.strength)(&heard, bar);
            }
        }
    }
}
