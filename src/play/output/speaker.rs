//! Where sound goes. Writing takes as long as the sound lasts, even if no device plays it.

use super::device::{Device, DeviceError};
use super::messages::PlayerReport;
use super::timing::Throttle;
use crate::play::synth::{SampleBlock, SampleRate};
use std::time::Duration;

pub(super) struct Speaker<'a> {
    /// It is gone once it has failed.
    device: Option<Device>,
    rate: SampleRate,
    /// It keeps time when there is no device.
    silent_throttle: Throttle,
    report: &'a dyn Fn(PlayerReport),
}

impl<'a> Speaker<'a> {
    /// If the device fails, now or later, `report` is told why, once.
    pub(super) fn open(report: &'a dyn Fn(PlayerReport)) -> Self {
        let opened = Device::open();
        let mut speaker = Self {
            device: None,
            rate: SampleRate::CD,
            silent_throttle: Throttle::ahead_by(Duration::ZERO),
            report,
        };
        match opened {
            Ok(device) => {
                speaker.rate = device.rate();
                speaker.device = Some(device);
            }
            Err(error) => speaker.fall_silent(&error),
        }
        speaker
    }

    pub(super) fn rate(&self) -> SampleRate {
        self.rate
    }

    /// The time from writing a sound to hearing it.
    pub(super) fn delay(&self) -> Duration {
        self.device.as_ref().map_or(Duration::ZERO, Device::delay)
    }

    pub(super) fn write(&mut self, blocks: &[SampleBlock]) {
        if let Some(device) = &mut self.device {
            match device.write(blocks) {
                Ok(()) => return,
                Err(error) => self.fall_silent(&error),
            }
        }
        self.silent_throttle
            .wait_for(self.rate.duration_of_blocks(blocks.len()));
    }

    fn fall_silent(&mut self, error: &DeviceError) {
        (self.report)(PlayerReport::Silent(format!("silent: {error}")));
        self.device = None;
    }
}
