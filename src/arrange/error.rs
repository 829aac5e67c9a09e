//! Why a song cannot be arranged as asked.

use crate::song::Fret;

/// Why a song cannot be arranged as asked. Tracks and measures have their numbers, from 1.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(
    missing_docs,
    reason = "each message says what its variant and fields mean"
)]
pub enum ArrangeError {
    #[error("an interval of {semitones} semitones is more than a neck has: the most is {widest}")]
    IntervalTooWide { semitones: i32, widest: i32 },
    #[error("a capo at fret {fret} leaves no neck to play on: the highest is {highest}")]
    CapoTooHigh { fret: i32, highest: Fret },
    #[error("with the frets kept, every capo is as easy as any other: name its fret")]
    EasiestCapoWithSameFrets,
    #[error("there is no track {track}: this song has {count}")]
    NoSuchTrack { track: usize, count: usize },
    #[error("track {track} is drums, which have no strings and cannot be merged")]
    Drums { track: usize },
    #[error("track {track} has no strings for a capo: give it a tuning too")]
    NoStringsForCapo { track: usize },
    #[error("this song has no guitar for a capo: choose a track")]
    NoGuitarForCapo,
    #[error("the tuning {tuning} fits no track of this song: choose a track")]
    TuningFitsNoTrack { tuning: String },
    #[error("merging takes two pitched tracks or more")]
    TooFewToMerge,
    #[error("these tracks have {voices} voices, and a staff holds {most}: choose fewer")]
    TooManyVoices { voices: usize, most: usize },
}
