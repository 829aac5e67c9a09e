//! The device of a system for which we have no sound output. It can never be opened.

use crate::play::synth::{SampleBlock, SampleRate};
use std::time::Duration;

#[derive(Debug, thiserror::Error)]
#[error("there is no sound output on this system")]
pub(crate) struct DeviceError;

pub(crate) enum Device {}

impl Device {
    pub(crate) fn open() -> Result<Self, DeviceError> {
        Err(DeviceError)
    }

    pub(crate) fn rate(&self) -> SampleRate {
        match *self {}
    }

    pub(crate) fn delay(&self) -> Duration {
        match *self {}
    }

    pub(crate) fn write(&mut self, _blocks: &[SampleBlock]) -> Result<(), DeviceError> {
        match *self {}
    }
}
