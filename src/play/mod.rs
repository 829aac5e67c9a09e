//! A song to timed events, and those to a MIDI file, a WAV file or the loudspeaker.
//!
//! - `timeline` works out what is played, and when.
//! - `synth` turns a timeline into sound.
//! - `output` plays that sound on a thread of its own.
//! - `export` writes files.
//!
//! The cursor, the files and the sound all follow one [`Timeline`], so they cannot disagree.

#[cfg(test)]
mod benchmarks;
mod export;
mod output;
mod synth;
#[cfg(test)]
mod test_support;
mod timeline;

pub(crate) use export::{WavError, write_heard, write_midi, write_wav};
pub(crate) use output::{LoopedPassage, PlayRequest, PlayTime, Player, PlayerReport};
pub(crate) use synth::{FontCache, Practice, SoundFont, Speed, Training, Volume};
pub(crate) use timeline::{Clock, PlayIndex, Playhead, Timeline, playing_length, repeated};
