//! A timeline to sound.
//!
//! The `transport` moves through the timeline and sends its events to the `mixer`. That has them
//! played by the `built_in` sound, or by a `sampled_band` with a `synthesizer` and a `font`. It sets
//! the song's `loudness`, adds the metronome, and ends in a `limiter`.

mod built_in;
mod filter;
mod font;
mod levels;
mod limiter;
mod loudness;
mod metronome;
mod mixer;
mod practice;
mod sampled_band;
mod samples;
mod synthesizer;
#[cfg(test)]
mod tests;
mod transport;

pub(crate) use font::{FontCache, SoundFont};
pub(super) use font::{FontError, guarded};
pub(super) use metronome::Click;
pub(super) use mixer::Mixer;
pub(crate) use practice::{Practice, Speed, Training, Volume};
#[cfg(any(target_os = "macos", windows, test))]
pub(super) use samples::StereoFrame;
pub(super) use samples::{
    BLOCK_FRAMES, PCM_BITS, PCM_CHANNELS, PCM_FRAME_BYTES, SampleBlock, SampleRate, append_pcm,
};
pub(super) use transport::{AtEnd, Transport};
