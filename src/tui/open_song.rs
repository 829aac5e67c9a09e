//! A song that can be viewed, and the file that it came from.

use crate::analysis::{Analysis, Guessing, Section};
use crate::decode::{self, DecodeOptions, Decoded, SongLocation};
use crate::layout::TrackSpelling;
use crate::play::Clock;
use crate::song::{Origin, Song, TrackIndex};
use std::sync::{Arc, OnceLock};

/// A song that has at least one track and one measure.
#[derive(Debug, Clone)]
pub(crate) struct OpenSong {
    /// The player's thread shares it.
    pub(super) song: Arc<Song>,
    pub(super) analysis: Arc<Analysis>,
    guessing: Guessing,
    clock: Arc<OnceLock<Option<Clock>>>,
    /// There is one for each track.
    spellings: Arc<OnceLock<Vec<TrackSpelling>>>,
    pub(super) origin: Origin,
    /// Only a song that a test has made has none.
    pub(super) location: Option<SongLocation>,
}

#[derive(Debug, thiserror::Error)]
#[error("this song has no tracks or no measures, so there is nothing to view")]
pub(crate) struct NothingToView;

impl OpenSong {
    pub(crate) fn new(
        decoded: Decoded,
        location: Option<SongLocation>,
    ) -> Result<Self, NothingToView> {
        if decoded.song.tracks().is_empty() || decoded.song.measures().is_empty() {
            return Err(NothingToView);
        }
        Ok(Self {
            origin: decoded.origin(),
            song: Arc::new(decoded.song),
            analysis: Arc::default(),
            guessing: Guessing::default(),
            clock: Arc::default(),
            spellings: Arc::default(),
            location,
        })
    }

    /// The error is a sentence for the screen.
    pub(super) fn read(location: &SongLocation, options: &DecodeOptions) -> Result<Self, String> {
        let decoded = decode::open(location, options).map_err(|error| error.to_string())?;
        Self::new(decoded, Some(location.clone())).map_err(|error| error.to_string())
    }

    /// The same song, with nothing worked out about it yet.
    pub(super) fn with_guessing(self, guessing: Guessing) -> Self {
        Self {
            analysis: Arc::new(Analysis::new(guessing)),
            guessing,
            ..self
        }
    }

    /// Another song that is made of the same file, such as an arrangement.
    pub(super) fn with_song(&self, song: Song) -> Self {
        Self {
            song: Arc::new(song),
            analysis: Arc::new(Analysis::new(self.guessing)),
            clock: Arc::default(),
            spellings: Arc::default(),
            ..self.clone()
        }
    }

    pub(super) fn sections(&self) -> &[Section] {
        self.analysis.sections(&self.song)
    }

    /// A song that is too long to play has none.
    pub(super) fn clock(&self) -> Option<&Clock> {
        let clock = self.clock.get_or_init(|| Clock::of_whole(&self.song).ok());
        clock.as_ref()
    }

    pub(super) fn spelling_of(&self, track: TrackIndex) -> TrackSpelling {
        let of_all_tracks = || self.song.tracks().iter().map(TrackSpelling::of).collect();
        self.spellings.get_or_init(of_all_tracks)[track.index()]
    }

    /// Where and why reading stopped, if it did before the end.
    pub(super) fn damage(&self) -> Option<&str> {
        self.origin.damage.as_deref()
    }

    /// Accepts a newer version of the file, unless it seems half written. The error is its damage.
    ///
    /// A damaged version is accepted only if this one is damaged too, and no measures are lost.
    pub(super) fn check_replacement(&self, newer: Self) -> Result<Self, String> {
        let Some(damage) = newer.damage() else {
            return Ok(newer);
        };
        let is_shorter = newer.song.measure_count() < self.song.measure_count();
        if self.damage().is_none() || is_shorter {
            return Err(damage.to_string());
        }
        Ok(newer)
    }
}
