//! The device of a system for which we have no sound output. It can never be opened.

use crate::play::synth::{SampleBlock, SampleRate};
use std::time::Duration;

#[derive(Debug, thiserror::Error)]
#[error("there is no sound output on this system")]
pub(super) struct DeviceError;

pub(super) enum Device {}

impl Device {
    pub(super) fn open() -> Result<Self, DeviceError> {
        Err(DeviceError)
    }

    pub(super) fn rate(&self) -> SampleRate {
        match *self {}
    }

    pub(super) fn delay(&self) -> Duration {
        match *self {}
    }

    pub(super) fn write(&mut self, _blocks: &[SampleBlock]) -> Result<(), DeviceError> {
        match *self {}
    }
}
