//! Where sound goes. Writing takes as long as the sound lasts, even if no device plays it.

use super::device::{Device, DeviceError};
use super::messages::PlayerReport;
use super::timing::BUFFER;
use crate::play::synth::{SampleBlock, SampleRate};
use std::thread;
use std::time::{Duration, Instant};

/// After a longer stall, such as Ctrl-Z, silent time goes on from now and does not catch up.
const LONGEST_CATCH_UP: Duration = BUFFER.saturating_mul(3);

pub(super) struct Speaker<'a> {
    /// It is gone once it has failed.
    device: Option<Device>,
    rate: SampleRate,
    /// Without a device, this is when the sound that is written so far would end.
    silent_until: Instant,
    report: &'a dyn Fn(PlayerReport),
}

impl<'a> Speaker<'a> {
    /// If the device fails, now or later, `report` is told why, once.
    pub(super) fn open(report: &'a dyn Fn(PlayerReport)) -> Self {
        let opened = Device::open();
        let mut speaker = Self {
            device: None,
            rate: SampleRate::CD,
            silent_until: Instant::now(),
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
        self.wait_in_silence(self.rate.duration_of_blocks(blocks.len()));
    }

    fn fall_silent(&mut self, error: &DeviceError) {
        (self.report)(PlayerReport::Silent(format!("silent: {error}")));
        self.device = None;
    }

    fn wait_in_silence(&mut self, duration: Duration) {
        if self.silent_until.elapsed() > LONGEST_CATCH_UP {
            self.silent_until = Instant::now();
        }
        self.silent_until += duration;
        thread::sleep(self.silent_until.saturating_duration_since(Instant::now()));
    }
}
