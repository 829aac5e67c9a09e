//! Short ways to make a song or a track. Music and form are given in [`shorthand`].

use super::description::{Bar, Song, Track, Voice};
use super::programs::{FINGERED_BASS, STANDARD_KIT, STEEL_GUITAR};
use super::shorthand;
use super::values::Verse;

/// Standard tuning, highest string first.
pub(crate) const GUITAR: [u8; 6] = [64, 59, 55, 50, 45, 40];
pub(crate) const BASS: [u8; 4] = [43, 38, 33, 28];

pub(super) const DEFAULT_VOLUME: u8 = 13;
pub(super) const CENTRE_PAN: u8 = 8;

impl Song {
    /// A song of these tracks, at 120 beats a minute.
    pub(crate) fn of(tracks: impl IntoIterator<Item = Track>) -> Self {
        Self {
            tempo: 120,
            tracks: tracks.into_iter().collect(),
            ..Self::default()
        }
    }

    /// A song of one track, named "Guitar".
    pub(crate) fn guitar(music: &str) -> Self {
        Self::of([Track::guitar("Guitar", music)])
    }

    /// Sets the time signatures, repeats, markers and the like.
    pub(crate) fn form(mut self, form: &str) -> Self {
        self.measures = shorthand::measures(form);
        self
    }

    pub(crate) fn titled(mut self, title: &str, artist: &str) -> Self {
        self.title = title.into();
        self.artist = artist.into();
        self
    }

    /// Sets the lyrics. Each verse is its first measure and its text. The singer is a track, or 0
    /// for none. Tracks and measures count from 1.
    pub(crate) fn sung(mut self, singer: i32, verses: &[(i32, &str)]) -> Self {
        self.singer = singer;
        self.verses.clear();
        for &(first_measure, text) in verses {
            self.verses.push(Verse {
                first_measure,
                text: text.into(),
            });
        }
        self
    }

    /// The first voice of the first bar of the first track, for changes that shorthand cannot say.
    pub(crate) fn first_voice(&mut self) -> &mut Voice {
        &mut self.tracks[0].bars[0][0]
    }

    /// The same music so many times over.
    pub(crate) fn times(&self, count: usize) -> Self {
        let measures = self.all_measures();
        let mut song = self.clone();
        for track in &mut song.tracks {
            track.bars.resize(measures.len(), Bar::new());
            track.bars = repeated(&track.bars, count);
        }
        song.measures = repeated(&measures, count);
        song
    }
}

fn repeated<T: Clone>(items: &[T], count: usize) -> Vec<T> {
    vec![items; count].concat()
}

impl Track {
    pub(crate) fn new(name: &str, tuning: &[u8], program: u8, music: &str) -> Self {
        Self {
            bank: 0,
            is_banjo: false,
            name: name.into(),
            tuning: tuning.into(),
            capo: 0,
            program,
            volume: DEFAULT_VOLUME,
            pan: CENTRE_PAN,
            bars: shorthand::bars(music),
        }
    }

    pub(crate) fn guitar(name: &str, music: &str) -> Self {
        Self::new(name, &GUITAR, STEEL_GUITAR, music)
    }

    pub(crate) fn bass(name: &str, music: &str) -> Self {
        Self::new(name, &BASS, FINGERED_BASS, music)
    }

    pub(crate) fn drums(music: &str) -> Self {
        Self::new("Drums", &[], STANDARD_KIT, music)
    }
}
