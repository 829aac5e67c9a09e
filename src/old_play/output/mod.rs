//! Where sound goes. Writing takes as long as the sound lasts, with or without anything to hear it.

#[cfg_attr(target_os = "linux", path = "pulse.rs")]
#[cfg_attr(any(target_os = "macos", windows), path = "cpal.rs")]
#[cfg_attr(
    not(any(target_os = "linux", target_os = "macos", windows)),
    path = "none.rs"
)]
mod device;

use super::band::{BLOCK, Block};
use super::wav::RATE;
use device::Device;
use std::time::{Duration, Instant};

/// How much sound waits to be heard. Less has gaps on a busy machine; more makes the keys feel slow.
const BUFFER: Duration = Duration::from_millis(100);
/// A device that takes nothing for this long has hung.
const PATIENCE: Duration = Duration::from_millis(2500);

pub struct Output<F> {
    device: Option<Device>,
    rate: u32,
    /// Without a device: when the sound written so far would end.
    due: Instant,
    /// Told why there is no sound, once.
    on_silence: F,
}

impl<F: Fn(String)> Output<F> {
    pub fn open(on_silence: F) -> Self {
        let device = Device::open().map_err(&on_silence).ok();
        Self {
            rate: device.as_ref().map_or(RATE, Device::rate),
            device,
            due: Instant::now(),
            on_silence,
        }
    }

    pub fn rate(&self) -> u32 {
        self.rate
    }

    /// From writing a sound to hearing it.
    pub fn delay(&self) -> Duration {
        self.device.as_ref().map_or(Duration::ZERO, Device::delay)
    }

    pub fn write(&mut self, blocks: &[Block]) {
        match self.device.as_mut().map(|device| device.write(blocks)) {
            Some(Ok(())) => return,
            Some(Err(why)) => {
                (self.on_silence)(why);
                self.device = None;
            }
            None => {}
        }
        // After a stall, such as Ctrl-Z, time goes on from now rather than racing to catch up.
        self.due = if self.due.elapsed() > BUFFER * 3 {
            Instant::now()
        } else {
            self.due
        };
        self.due += Duration::from_secs_f64((blocks.len() * BLOCK) as f64 / f64::from(self.rate));
        std::thread::sleep(self.due.saturating_duration_since(Instant::now()));
    }
}
