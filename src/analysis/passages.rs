//! Passages that return: measures that repeat earlier ones, note for note, on some tracks.

use crate::song::{MeasureIndex, MeasureRange, Song, TrackIndex};
use foldhash::fast::FixedState;
use std::collections::HashMap;

/// A measure is compared with so many earlier ones at most, which keeps the work linear.
const MOST_CANDIDATES: usize = 16;

/// Some measures, and the earlier ones that they repeat a whole number of times.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Passage {
    pub(crate) measures: MeasureRange,
    pub(crate) source: MeasureRange,
}

impl Passage {
    pub(crate) fn times(self) -> usize {
        self.measures.len() / self.source.len()
    }
}

/// Knows which of some measures hold the same music.
pub(crate) struct PassageFinder {
    range: MeasureRange,
    /// For each measure, the offset of the first that has its music. Silence has none.
    firsts: Vec<Option<usize>>,
    /// For each measure that is the first with its music, the offsets of all that have it.
    occurrences: Vec<Vec<usize>>,
}

impl PassageFinder {
    pub(crate) fn new(song: &Song, tracks: &[TrackIndex], range: MeasureRange) -> Self {
        let mut finder = Self {
            range,
            firsts: Vec::with_capacity(range.len()),
            occurrences: vec![Vec::new(); range.len()],
        };
        let mut by_fingerprint: HashMap<u64, Vec<usize>, FixedState> = HashMap::default();
        for (offset, measure) in range.iter().enumerate() {
            let bars = tracks.iter().map(|&track| song.track(track).bar(measure));
            if !bars.clone().any(|bar| bar.is_played()) {
                finder.firsts.push(None);
                continue;
            }
            let fingerprint = bars.fold(0, |all: u64, bar| all.rotate_left(1) ^ bar.fingerprint());
            let candidates = by_fingerprint.entry(fingerprint).or_default();
            let is_same =
                |&earlier: &usize| are_same(song, tracks, finder.measure_at(earlier), measure);
            let first = candidates
                .iter()
                .copied()
                .take(MOST_CANDIDATES)
                .find(is_same);
            if first.is_none() {
                candidates.push(offset);
            }
            let first = first.unwrap_or(offset);
            finder.firsts.push(Some(first));
            finder.occurrences[first].push(offset);
        }
        finder
    }

    /// The longest passage at the start of `within`. Of equally long ones, the earliest source wins.
    pub(crate) fn longest_at(&self, within: MeasureRange) -> Option<Passage> {
        let start = self.offset_of(within.start);
        let earlier = self.occurrences_before(start);

        // A passage mostly repeats either its first coming or something just before it.
        let (oldest, later) = earlier.split_at(earlier.len().min(MOST_CANDIDATES / 2));
        let latest = &later[later.len().saturating_sub(MOST_CANDIDATES / 2)..];

        let mut best: Option<Passage> = None;
        for &source in oldest.iter().chain(latest) {
            let passage = self.passage_from(source, start, within.len());
            if best.is_none_or(|best| passage.measures.len() > best.measures.len()) {
                best = Some(passage);
            }
        }
        best.map(|passage| self.with_earliest_source(self.with_shortest_source(passage)))
    }

    /// The offsets of the earlier measures that have a measure's music.
    fn occurrences_before(&self, offset: usize) -> &[usize] {
        let Some(first) = self.firsts[offset] else {
            return &[];
        };
        let all = &self.occurrences[first];
        &all[..all.partition_point(|&other| other < offset)]
    }

    /// A source that is itself one riff several times over would need a second look back.
    fn with_shortest_source(&self, mut passage: Passage) -> Passage {
        let start = self.offset_of(passage.source.start);
        let music = &self.firsts[start..start + passage.source.len()];
        let is_riff = |length: usize| {
            music.len().is_multiple_of(length) && music.starts_with(&music[length..])
        };
        if let Some(length) = (1..music.len()).find(|&length| is_riff(length)) {
            passage.source = self.range_at(start, length);
        }
        passage
    }

    /// A riff is found by its latest coming, which may itself be left off the page.
    fn with_earliest_source(&self, mut passage: Passage) -> Passage {
        let length = passage.source.len();
        // A single measure is often printed again, and then the nearest is the easiest to find.
        if passage.measures.len() == 1 {
            return passage;
        }
        let source = self.offset_of(passage.source.start);
        let music = &self.firsts[source..source + length];
        for &earlier in self.occurrences_before(source).iter().take(MOST_CANDIDATES) {
            if self.firsts[earlier..].starts_with(music) {
                passage.source = self.range_at(earlier, length);
                break;
            }
        }
        passage
    }

    /// Both `source` and `start` are offsets of measures with the same music.
    fn passage_from(&self, source: usize, start: usize, most: usize) -> Passage {
        let pairs = self.firsts[source..]
            .iter()
            .zip(&self.firsts[start..start + most]);
        let matching = pairs
            .take_while(|(earlier, later)| earlier == later)
            .count();

        // A match that runs into itself is a riff that is played several times.
        let period = matching.min(start - source);
        let length = matching - matching % period;
        Passage {
            measures: self.range_at(start, length),
            source: self.range_at(source, period),
        }
    }

    fn offset_of(&self, measure: MeasureIndex) -> usize {
        measure.index() - self.range.start.index()
    }

    fn measure_at(&self, offset: usize) -> MeasureIndex {
        MeasureIndex::new(self.range.start.index() + offset)
    }

    fn range_at(&self, offset: usize, length: usize) -> MeasureRange {
        MeasureRange {
            start: self.measure_at(offset),
            end: self.measure_at(offset + length),
        }
    }
}

fn are_same(song: &Song, tracks: &[TrackIndex], one: MeasureIndex, other: MeasureIndex) -> bool {
    let mut tracks = tracks.iter().map(|&track| song.track(track));
    song.measure(one).time == song.measure(other).time
        && tracks.all(|track| track.bar(one).has_same_music(track.bar(other)))
}
