//! A timeline to sound.
//!
//! The `transport` moves through the timeline and sends its events to the `mixer`. That has a
//! `synthesizer` for each MIDI port and one for the metronome, which all play the same `font`.

mod font;
mod metronome;
mod mixer;
mod practice;
mod samples;
mod synthesizer;
#[cfg(test)]
mod tests;
mod transport;

pub(crate) use font::{FontCache, SoundFont};
pub(super) use font::{FontError, guarded};
pub(super) use metronome::Click;
pub(super) use mixer::Mixer;
pub(crate) use practice::{Practice, Speed};
#[cfg(any(target_os = "macos", windows, test))]
pub(super) use samples::StereoFrame;
pub(super) use samples::{
    BLOCK_FRAMES, PCM_BITS, PCM_CHANNELS, PCM_FRAME_BYTES, SampleBlock, SampleRate, append_pcm,
};
pub(super) use transport::{AtEnd, Transport};
