//! Whose chords a sheet gives.

use super::author::names_of;
use crate::analysis::harmony::changes::{ChordChange, ChordName};
use crate::analysis::harmony::instrument::can_play_chords;
use crate::analysis::pretend_strings::has_pretend_strings;
use crate::song::{MeasureIndex, Song, Track, TrackIndex, TrackKind};
use std::collections::BTreeSet;

/// An earlier track wins with this share of the chords of the fullest one.
const PERCENT_OF_FULLEST: usize = 80;

/// The first of some tracks that holds chords for much of the song. Real strings come before keys.
pub(crate) fn choose_accompanist<'a>(
    song: &Song,
    tracks: &[TrackIndex],
    fingered_chords: impl Fn(TrackIndex) -> &'a [ChordChange],
) -> Option<TrackIndex> {
    let mut tracks = tracks.to_vec();
    tracks.retain(|&index| song.track(index).has_content());
    if tracks.iter().any(|&index| has_shapes(song.track(index))) {
        tracks.retain(|&index| has_shapes(song.track(index)));
    }

    let mut counts = Vec::new();
    for &index in &tracks {
        counts.push(measures_with_chords(
            song,
            song.track(index),
            fingered_chords(index),
        ));
    }
    let fullest = counts.iter().max()?;
    let is_full = |count: &usize| 100 * count >= PERCENT_OF_FULLEST * fullest;
    Some(tracks[counts.iter().position(is_full)?])
}

/// Whether its player holds chords on the strings that the track has.
pub(crate) fn has_shapes(track: &Track) -> bool {
    track.kind() == TrackKind::Strings && can_play_chords(track) && !has_pretend_strings(track)
}

/// A measure with a power chord counts half as much as one with a full chord.
fn measures_with_chords(song: &Song, track: &Track, fingered: &[ChordChange]) -> usize {
    let mut with_any = BTreeSet::new();
    let mut with_full = BTreeSet::new();
    for change in names_of(song, track) {
        with_any.insert(change.position.measure);
        with_full.insert(change.position.measure);
    }
    for pair in fingered.windows(2) {
        let is_full = match &pair[0].name {
            ChordName::NoChord => continue,
            ChordName::Guessed(chord) => chord.symbol.tones().len() > 2,
            ChordName::Written(_) => true,
        };
        let first = pair[0].position.measure.index();
        let end = pair[1].position.measure.index().min(song.measure_count());
        for measure in (first..end).map(MeasureIndex::new) {
            if track.bar(measure).is_played() {
                with_any.insert(measure);
                with_full.extend(is_full.then_some(measure));
            }
        }
    }
    with_any.len() + with_full.len()
}
