//! The chords that the author named, on whichever track, all in the terms of one player.

use super::symbols::rough_symbol_of;
use crate::analysis::chord_text::starts_like_suffix;
use crate::analysis::harmony::band::BandChords;
use crate::analysis::harmony::changes::{ChordChange, ChordName, are_near, author_names};
use crate::analysis::harmony::pitch_class::CLASS_COUNT;
use crate::analysis::harmony::text_names::names_in_text;
use crate::analysis::harmony::written::{HeardKey, WrittenName, written_names_above_sound};
use crate::song::{Position, Song, Track, TrackIndex, items_in_measure};

/// It takes so many names to show that they are meant for another capo than their track's.
const FEWEST_NAMES_TO_MOVE: usize = 4;
/// They must fit that capo so many times as often as their track's.
const LEAD_TO_MOVE: usize = 3;
/// A longer word is a remark, whatever letter it starts with.
const LONGEST_NAME: usize = 16;

/// The names lie `above_sound` semitones above what is heard. One track speaks for each measure,
/// and `player` comes first.
pub(super) fn author_chords(
    song: &Song,
    band: &BandChords,
    player: Option<TrackIndex>,
    above_sound: i32,
) -> Vec<ChordChange> {
    let key = HeardKey(band.scale).transposed(above_sound);
    let others = song.track_indexes().filter(|&index| Some(index) != player);
    let mut lists = Vec::new();
    for index in player.into_iter().chain(others) {
        let track = song.track(index);
        let mut names = names_of(song, track);
        if names.is_empty() {
            continue;
        }
        let semitones = above_sound - names_above_sound(track, &names, band);
        for change in &mut names {
            change.name = ChordName::Written(key.rename(&change.name.to_string(), semitones));
        }
        lists.push(names);
    }

    let mut chords = Vec::new();
    for measure in song.all_measures().iter() {
        let mut in_measure = lists
            .iter()
            .map(|names| items_in_measure(names, measure, |change| change.position));
        let first = in_measure.find(|names| !names.is_empty());
        chords.extend_from_slice(first.unwrap_or_default());
    }
    chords
}

/// Nothing is guessed in a measure that has a name. So where the names start within a measure, the
/// first moves to the bar line if its root is already heard there, unless it has another bass.
pub(super) fn start_at_bar_lines(written: &mut [ChordChange], band: &BandChords, above_sound: i32) {
    for index in 0..written.len() {
        let change = &written[index];
        if written[..index]
            .last()
            .is_some_and(|last| are_near(last, change))
        {
            continue;
        }
        let start = Position::start_of(change.position.measure);
        if let Some(heard) = band.symbol_at(start)
            && let Some(named) = rough_symbol_of(&change.name)
            && named.root == heard.root.transposed(above_sound)
            && named.bass.is_none()
        {
            written[index].position = start;
        }
    }
}

/// The names of chords on a track, without the remarks that authors also type in their place.
pub(super) fn names_of(song: &Song, track: &Track) -> Vec<ChordChange> {
    let mut names = Vec::new();
    if !track.chords().is_empty() {
        for change in track.bars().flat_map(author_names) {
            if let Some(name) = bare_name(&change.name.to_string()) {
                names.push(written_at(change.position, name));
            }
        }
    }
    for change in names_in_text(track) {
        names.extend(spread_over_measure(song, &change));
    }
    names.retain(|change| change.position.at < song.measure(change.position.measure).length());
    names.sort_by_key(|change| change.position);
    names.dedup_by_key(|change| change.position);
    names
}

/// The `Am` of `Am (barre)` and of `Am(type2)`.
pub(super) fn bare_name(text: &str) -> Option<&str> {
    let word = text.split_whitespace().next()?;
    let word = match word.split_once('(') {
        Some((name, aside)) if !starts_like_suffix(aside) && !aside.starts_with('b') => name,
        _ => word,
    };
    WrittenName::parse(word)?;
    (word.len() <= LONGEST_NAME).then_some(word)
}

/// Several names in one text share what is left of their measure.
fn spread_over_measure(song: &Song, change: &ChordChange) -> Vec<ChordChange> {
    let text = change.name.to_string();
    let words: Vec<&str> = text.split_whitespace().filter_map(bare_name).collect();
    let start = change.position;
    let left = song.measure(start.measure).length() - start.at;

    let mut names = Vec::new();
    for (index, word) in words.iter().enumerate() {
        let at = start.at + left / words.len() as u64 * index as u64;
        names.push(written_at(Position { at, ..start }, word));
    }
    names
}

fn written_at(position: Position, name: &str) -> ChordChange {
    ChordChange {
        position,
        name: ChordName::Written(name.to_string()),
    }
}

/// Names over a voice or a bass are often those of a guitar with a capo. The band's roots tell.
fn names_above_sound(track: &Track, names: &[ChordChange], band: &BandChords) -> i32 {
    let mut votes = [0; CLASS_COUNT];
    for change in names {
        if let Some(name) = WrittenName::parse(&change.name.to_string())
            && let Some(heard) = band.symbol_at(change.position)
        {
            votes[name.root.transposed(-(heard.root.index() as i32)).index()] += 1;
        }
    }

    let expected = written_names_above_sound(track);
    let for_expected = votes[expected.rem_euclid(CLASS_COUNT as i32) as usize];
    for (semitones, &count) in votes.iter().enumerate() {
        let is_clear = 2 * count > names.len() && count > LEAD_TO_MOVE * for_expected;
        if count >= FEWEST_NAMES_TO_MOVE && is_clear {
            return semitones as i32;
        }
    }
    expected
}
