//! Keeps what has been worked out about one song.

use super::guessing::Guessing;
use super::harmony::{
    Accompaniment, BandChords, CapoWish, ChordChange, Evidence, Hand, Hands, can_play_chords,
    choose_accompanist, find_fingered_chords, find_harmony, has_shapes,
};
use super::main_track::main_track;
use super::sections::{Section, find_sections};
use super::words::SungWords;
use crate::song::{MeasureIndex, Song, TrackIndex};
use std::sync::OnceLock;

/// It borrows nothing, so each method takes the song. That must always be the same one.
#[derive(Debug, Default)]
pub(crate) struct Analysis {
    guessing: Guessing,

    band_chords: OnceLock<BandChords>,
    harmony: OnceLock<Vec<ChordChange>>,
    /// There is one for each track.
    fingered_chords: OnceLock<Vec<OnceLock<Vec<ChordChange>>>>,

    sung_words: OnceLock<SungWords>,
    main_track: OnceLock<Option<TrackIndex>>,

    sections: OnceLock<Vec<Section>>,
}

impl Analysis {
    pub(crate) fn new(guessing: Guessing) -> Self {
        Self {
            guessing,
            ..Self::default()
        }
    }

    /// The whole band's chord at each change, in written order.
    pub(crate) fn harmony(&self, song: &Song) -> &[ChordChange] {
        self.harmony.get_or_init(|| match self.guessing {
            Guessing::On => find_harmony(song, Some(self.band_chords(song))),
            Guessing::Off => find_harmony(song, None),
        })
    }

    /// The chords of one track as its player fingers them. There are none if nothing is guessed.
    pub(crate) fn fingered_chords(&self, song: &Song, index: TrackIndex) -> &[ChordChange] {
        let track = song.track(index);
        if self.guessing == Guessing::Off || !can_play_chords(track) {
            return &[];
        }
        let tracks = self
            .fingered_chords
            .get_or_init(|| vec![OnceLock::new(); song.tracks().len()]);
        tracks[index.index()]
            .get_or_init(|| find_fingered_chords(song, track, self.band_chords(song)))
    }

    pub(crate) fn guessing(&self) -> Guessing {
        self.guessing
    }

    /// The one of some tracks that holds the most chords.
    pub(crate) fn accompanist(&self, song: &Song, tracks: &[TrackIndex]) -> Option<TrackIndex> {
        choose_accompanist(song, tracks, |track| self.fingered_chords(song, track))
    }

    /// The chords of the whole song, for the accompanist among some tracks.
    pub(crate) fn accompaniment<'a>(
        &'a self,
        song: &'a Song,
        tracks: &[TrackIndex],
        capo: CapoWish,
    ) -> Accompaniment<'a> {
        let player = self.accompanist(song, tracks);
        let hand_of = |index: TrackIndex| Hand {
            track: song.track(index),
            changes: self.fingered_chords(song, index),
        };
        let is_other = |&index: &TrackIndex| Some(index) != player && has_shapes(song.track(index));
        let hands = Hands {
            player: player.map(hand_of),
            others: song.track_indexes().filter(is_other).map(hand_of).collect(),
        };
        let evidence = Evidence {
            song,
            band: self.band_chords(song),
            player,
            hands,
            guessing: self.guessing,
        };
        Accompaniment::find(evidence, capo)
    }

    fn band_chords(&self, song: &Song) -> &BandChords {
        self.band_chords.get_or_init(|| BandChords::guess(song))
    }

    pub(crate) fn sung_words(&self, song: &Song) -> &SungWords {
        self.sung_words
            .get_or_init(|| SungWords::find(song, self.guessing))
    }

    /// A song in which nothing is played has none.
    pub(crate) fn main_track(&self, song: &Song) -> Option<TrackIndex> {
        *self
            .main_track
            .get_or_init(|| main_track(song, self.sung_words(song)))
    }

    pub(crate) fn starts_section(&self, song: &Song, measure: MeasureIndex) -> bool {
        let sections = self.sections(song);
        sections
            .binary_search_by_key(&measure, |section| section.measure)
            .is_ok()
    }

    /// They are in written order.
    pub(crate) fn sections(&self, song: &Song) -> &[Section] {
        self.sections
            .get_or_init(|| find_sections(song, self.guessing))
    }
}
