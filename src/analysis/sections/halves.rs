//! Finds stretches whose second half starts as the first does, as a verse or a chorus often does.

use super::digest::TrackDigest;
use crate::song::MeasureRange;

/// The lengths of a half that are looked for, in measures.
const HALF_LENGTHS: [usize; 8] = [2, 4, 6, 8, 10, 12, 14, 16];

pub(super) struct Halves {
    /// For each measure and each of [`HALF_LENGTHS`], the share of the tracks that play the same
    /// bar again so much later.
    shares: Vec<[f32; HALF_LENGTHS.len()]>,
}

impl Halves {
    pub(super) fn new(tracks: &[TrackDigest], measure_count: usize) -> Self {
        let mut shares = Vec::with_capacity(measure_count);
        for measure in 0..measure_count {
            shares.push(HALF_LENGTHS.map(|half| share_repeating(tracks, measure, measure + half)));
        }
        Self { shares }
    }

    /// How alike the first two measures of its halves are, from 0 to 1.
    pub(super) fn likeness_in(&self, measures: MeasureRange) -> f32 {
        let Some(column) = HALF_LENGTHS
            .iter()
            .position(|half| 2 * half == measures.len())
        else {
            return 0.0;
        };
        let first = self.shares[measures.start.index()][column];
        let second = self.shares[measures.start.next().index()][column];
        first.midpoint(second)
    }
}

/// Of the tracks that play in either measure, the share that play the same in both.
fn share_repeating(tracks: &[TrackDigest], earlier: usize, later: usize) -> f32 {
    let mut playing: u32 = 0;
    let mut repeating: u32 = 0;
    for track in tracks {
        let Some(later_bar) = track.bars.get(later) else {
            return 0.0;
        };
        let bar = &track.bars[earlier];
        if bar.is_silent() && later_bar.is_silent() {
            continue;
        }
        playing += 1;
        if bar.fingerprint == later_bar.fingerprint {
            repeating += 1;
        }
    }
    repeating as f32 / playing.max(1) as f32
}
