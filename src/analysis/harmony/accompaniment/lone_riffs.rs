//! A riff of single notes says little of its chords, until the band joins it.

use crate::analysis::harmony::instrument::Family;
use crate::analysis::harmony::pitch_class::PitchClassSet;
use crate::analysis::harmony::sonority::{Sonority, TRIAD_SIZE};
use crate::song::{MeasureIndex, Song, Ticks, TrackIndex};
use std::collections::BTreeMap;

/// One bar of single notes.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Riff {
    track: TrackIndex,
    length: Ticks,
    notes: Vec<(Ticks, Sonority)>,
}

/// Where a riff is played.
#[derive(Debug, Default)]
struct Hearings {
    alone: Vec<MeasureIndex>,
    /// The first measure in which the most other tracks play with it.
    fullest: Option<MeasureIndex>,
    most_others: usize,
}

/// For each measure in which a riff is played alone, one in which the band plays with it.
pub(super) fn fuller_measures(song: &Song) -> BTreeMap<MeasureIndex, MeasureIndex> {
    let mut pitched: Vec<TrackIndex> = song.track_indexes().collect();
    pitched.retain(|&track| Family::of(song.track(track)) != Family::Unpitched);
    let players_of = |measure: MeasureIndex| {
        let mut players = pitched.clone();
        players.retain(|&track| song.track(track).bar(measure).is_played());
        players
    };

    let mut riffs: BTreeMap<Riff, Hearings> = BTreeMap::new();
    for measure in song.all_measures().iter() {
        if let [track] = players_of(measure)[..]
            && let Some(riff) = riff_of(song, track, measure)
        {
            riffs.entry(riff).or_default().alone.push(measure);
        }
    }
    if riffs.is_empty() {
        return BTreeMap::new();
    }

    for measure in song.all_measures().iter() {
        let players = players_of(measure);
        for &track in &players {
            let others = players.len() - 1;
            if let Some(hearings) =
                riff_of(song, track, measure).and_then(|riff| riffs.get_mut(&riff))
                && others > hearings.most_others
            {
                hearings.fullest = Some(measure);
                hearings.most_others = others;
            }
        }
    }

    let mut fuller = BTreeMap::new();
    for hearings in riffs.values() {
        if let Some(fullest) = hearings.fullest {
            fuller.extend(hearings.alone.iter().map(|&measure| (measure, fullest)));
        }
    }
    fuller
}

/// A bar of one or two different notes could go with anything, so it is no riff.
fn riff_of(song: &Song, track: TrackIndex, measure: MeasureIndex) -> Option<Riff> {
    let mut notes = Vec::new();
    let mut classes = PitchClassSet::default();
    for beat in song.track(track).bar(measure).beats() {
        let Some(sonority) = Sonority::of(beat) else {
            continue;
        };
        if sonority.classes.len() > 1 {
            return None;
        }
        classes = classes.union(sonority.classes);
        notes.push((beat.start(), sonority));
    }
    (classes.len() >= TRIAD_SIZE).then(|| Riff {
        track,
        length: song.measure(measure).length(),
        notes,
    })
}
