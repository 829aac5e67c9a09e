//! The words of each track of a song, and whose words the other tracks borrow.

use super::compounds::Compounds;
use super::guess::sung_beats;
use super::hyphens::restore_hyphens;
use super::spreading::{Melody, Placing, TypedText};
use crate::analysis::guessing::Guessing;
use crate::analysis::musician::{Musician, musician_named};
use crate::song::{
    Beat, BeatId, LyricLine, MeasureIndex, Song, Syllable, Track, TrackIndex, items_in_measure,
};
use std::sync::Arc;

#[derive(Debug)]
pub(crate) struct SungWords {
    /// One for each track. A layout keeps those that it shows.
    tracks: Vec<Arc<TrackWords>>,
    singer: Option<TrackIndex>,
}

/// What one track sings.
#[derive(Debug, Default)]
pub(crate) struct TrackWords {
    /// They are sorted by position.
    syllables: Vec<Syllable>,
    /// The beats whose text the syllables were made from. They are sorted.
    sung_texts: Vec<BeatId>,
    /// Bound lyrics have none, since every hyphen in them ends a syllable.
    compounds: Compounds,
}

impl SungWords {
    /// Beat text is only looked at in a song that has no bound lyrics.
    pub(crate) fn find(song: &Song, guessing: Guessing) -> Self {
        let bound_singer = song.singer();
        let mut tracks = Vec::new();
        for track in song.tracks() {
            let mut words = if guessing == Guessing::On && bound_singer.is_none() {
                TrackWords::guessed(track)
            } else {
                TrackWords::bound(track)
            };
            if guessing == Guessing::On {
                restore_hyphens(&mut words.syllables, song.title());
            }
            tracks.push(Arc::new(words));
        }

        let singer = bound_singer.or_else(|| lead_singer(song, &tracks));
        Self { tracks, singer }
    }

    pub(crate) fn of(&self, track: TrackIndex) -> &Arc<TrackWords> {
        &self.tracks[track.index()]
    }

    /// The track that lends its words to those that have none.
    pub(crate) fn singer(&self) -> Option<TrackIndex> {
        self.singer
    }
}

/// The first of the tracks with the most syllables. Those of a voice count double, since authors
/// copy the words to other tracks.
fn lead_singer(song: &Song, tracks: &[Arc<TrackWords>]) -> Option<TrackIndex> {
    let mut singer = None;
    let mut greatest_weight = 0;
    for (track, words) in song.track_indexes().zip(tracks) {
        let mut weight = words.syllables.len();
        if weight > 0 && musician_named(song.track(track).name()) == Some(Musician::Singer) {
            weight *= 2;
        }
        if weight > greatest_weight {
            singer = Some(track);
            greatest_weight = weight;
        }
    }
    singer
}

impl TrackWords {
    pub(crate) fn is_empty(&self) -> bool {
        self.syllables.is_empty()
    }

    /// They are sorted by position.
    pub(crate) fn syllables(&self) -> &[Syllable] {
        &self.syllables
    }

    pub(crate) fn syllables_in(&self, measure: MeasureIndex) -> &[Syllable] {
        items_in_measure(&self.syllables, measure, |syllable| syllable.position)
    }

    /// Whether the syllables stand for the text of a beat of this track.
    pub(crate) fn has_text_of(&self, beat: Beat) -> bool {
        self.sung_texts.binary_search(&beat.id()).is_ok()
    }

    /// Whether the hyphen between two pieces is part of their word, as in `twenty-one`.
    pub(crate) fn has_hyphen_between(&self, before: &str, after: &str) -> bool {
        self.compounds.has_hyphen_between(before, after)
    }

    fn bound(track: &Track) -> Self {
        let mut words = Self::default();
        if !track.has_lyrics() {
            return words;
        }
        let melody = Melody::of(track);
        for line in LyricLine::ALL {
            let texts = bound_texts(track, line);
            words.syllables.extend(melody.sing(&texts, line));
        }
        words.syllables.sort_by_key(|syllable| syllable.position);
        words
    }

    fn guessed(track: &Track) -> Self {
        let mut words = Self::default();
        let mut texts = Vec::new();
        for beat in sung_beats(track) {
            words.sung_texts.push(beat.id());
            texts.push(TypedText {
                position: beat.position(),
                text: beat.text(),
                placing: Placing::Spread,
            });
        }
        if !texts.is_empty() {
            words.sung_texts.sort_unstable();
            words.compounds = Compounds::among(texts.iter().map(|typed| typed.text));
            words.syllables = Melody::of(track).sing(&texts, LyricLine::default());
        }
        words
    }
}

fn bound_texts(track: &Track, line: LyricLine) -> Vec<TypedText<'_>> {
    let mut texts = Vec::new();
    for syllable in track.syllables() {
        if syllable.line != line {
            continue;
        }
        // Authors string a phrase together with underscores, and then skip its notes.
        let placing = if syllable.text.contains('_') {
            Placing::Spread
        } else {
            Placing::OnItsNote
        };
        texts.push(TypedText {
            position: syllable.position,
            text: &syllable.text,
            placing,
        });
    }
    texts
}
