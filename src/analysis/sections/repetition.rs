//! Where one track repeats itself: nearly and close by, or exactly and anywhere in the song.

use super::digest::{BarDigest, scramble};
use foldhash::fast::RandomState;
use std::collections::HashMap;

/// How like each bar is to the bar a fixed number of measures before it.
pub(super) struct Echoes {
    pub(super) distance: usize,
    likenesses: Vec<f32>,
}

impl Echoes {
    pub(super) fn new(bars: &[BarDigest], distance: usize) -> Self {
        let later_bars = bars.iter().skip(distance);
        let pairs = bars.iter().zip(later_bars);
        Self {
            distance,
            likenesses: pairs.map(|(bar, later)| bar.likeness(later)).collect(),
        }
    }

    /// How like a bar is to the earlier one. It is 0 where the song has no such bars.
    pub(super) fn back_from(&self, bar: usize) -> f32 {
        match bar.checked_sub(self.distance) {
            Some(earlier) => self.ahead_of(earlier),
            None => 0.0,
        }
    }

    /// How like a bar is to the later one. It is 0 where the song has no such bars.
    pub(super) fn ahead_of(&self, bar: usize) -> f32 {
        self.likenesses.get(bar).copied().unwrap_or(0.0)
    }
}

/// How often a track plays each run of a fixed number of bars.
pub(super) struct RunCounts {
    /// They are in the order of the runs' first bars.
    counts: Vec<u32>,
}

impl RunCounts {
    pub(super) fn new(bars: &[BarDigest], length: usize) -> Self {
        let runs: Vec<u64> = bars.windows(length).map(fingerprint_of).collect();
        let mut times_played: HashMap<u64, u32, RandomState> = HashMap::default();
        times_played.reserve(runs.len());
        for &run in &runs {
            *times_played.entry(run).or_default() += 1;
        }
        Self {
            counts: runs.iter().map(|run| times_played[run]).collect(),
        }
    }

    /// Returns `None` if the song ends before the run does.
    pub(super) fn starting_at(&self, bar: usize) -> Option<f32> {
        Some(*self.counts.get(bar)? as f32)
    }
}

fn fingerprint_of(run: &[BarDigest]) -> u64 {
    let mut fingerprint = 0;
    for bar in run {
        fingerprint = scramble(fingerprint ^ bar.fingerprint);
    }
    fingerprint
}
