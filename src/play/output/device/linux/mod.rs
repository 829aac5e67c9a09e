//! Sound on Linux: a PulseAudio or PipeWire server, or else ALSA through `aplay`.
//!
//! The `search` reads an `environment` and its `client_conf`, and lists each `address` at which a
//! server may be. `pulse` speaks to the first one that takes a `socket`.

mod address;
mod aplay;
mod client_conf;
mod environment;
mod error;
mod pulse;
mod search;
mod socket;
#[cfg(test)]
mod tests;

use crate::play::synth::{SampleBlock, SampleRate, append_pcm};
use aplay::Aplay;
use environment::Environment;
use pulse::PulseStream;
use search::ServerSearch;
use std::time::Duration;

pub(crate) use error::DeviceError;

const RATE: SampleRate = SampleRate::CD;

pub(crate) struct Device(Backend);

enum Backend {
    Pulse(PulseStream),
    Aplay(Aplay),
}

impl Device {
    pub(crate) fn open() -> Result<Self, DeviceError> {
        let environment = Environment::of_process();
        let backend = match PulseStream::open(&ServerSearch::new(&environment), RATE) {
            Err(DeviceError::Missing) => Backend::Aplay(Aplay::start(&environment, RATE)?),
            opened => Backend::Pulse(opened?),
        };
        Ok(Self(backend))
    }

    pub(crate) fn rate(&self) -> SampleRate {
        RATE
    }

    pub(crate) fn delay(&self) -> Duration {
        match &self.0 {
            Backend::Pulse(stream) => stream.delay(),
            Backend::Aplay(_) => aplay::DELAY,
        }
    }

    pub(crate) fn write(&mut self, blocks: &[SampleBlock]) -> Result<(), DeviceError> {
        let mut pcm = Vec::new();
        for block in blocks {
            append_pcm(block, &mut pcm);
        }
        match &mut self.0 {
            Backend::Pulse(stream) => stream.write(&pcm),
            Backend::Aplay(aplay) => aplay.write(pcm, RATE.duration_of_blocks(blocks.len())),
        }
    }
}
