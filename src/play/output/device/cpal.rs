//! The default output of macOS and Windows, at its own rate and with its own number of channels.
//!
//! The synthesizer keeps the rate that it started with. Sound is resampled for a device with a rate
//! that it cannot make, and for a new default device with another rate.

use super::resampler::Resampler;
use crate::play::output::timing::{BUFFER, TIMEOUT};
use crate::play::synth::{SampleBlock, SampleRate, StereoFrame};
use cpal::ErrorKind;
use cpal::traits::{DeviceTrait, HostTrait, StreamTrait};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, SyncSender, TrySendError};
use std::thread;
use std::time::{Duration, Instant};

/// How long to wait for room in a full queue before trying again.
const RETRY_AFTER: Duration = Duration::from_millis(5);

#[derive(Debug, thiserror::Error)]
pub(crate) enum DeviceError {
    #[error("there is no sound device")]
    Missing,
    #[error("the sound device failed: {0}")]
    Failed(#[from] cpal::Error),
    #[error("the sound device stopped")]
    Stopped,
}

pub(crate) struct Device {
    stream: DeviceStream,
    /// The rate of the sound that is written to it.
    rate: SampleRate,
    resampler: Resampler,
}

impl Device {
    pub(crate) fn open() -> Result<Self, DeviceError> {
        let stream = DeviceStream::open_default()?;
        let rate = stream.rate.nearest_for_synthesis();
        Ok(Self {
            resampler: Resampler::new(rate, stream.rate),
            stream,
            rate,
        })
    }

    pub(crate) fn rate(&self) -> SampleRate {
        self.rate
    }

    pub(crate) fn delay(&self) -> Duration {
        BUFFER
    }

    /// If the stream has stopped, as when headphones are pulled, the new default device takes over.
    pub(crate) fn write(&mut self, blocks: &[SampleBlock]) -> Result<(), DeviceError> {
        if self.resample_and_send(blocks).is_ok() {
            return Ok(());
        }
        self.stream = DeviceStream::open_default()?;
        self.resampler = Resampler::new(self.rate, self.stream.rate);
        self.resample_and_send(blocks)
    }

    fn resample_and_send(&mut self, blocks: &[SampleBlock]) -> Result<(), DeviceError> {
        let frames = self.resampler.convert(blocks.as_flattened());
        self.stream.send(&frames)
    }
}

struct DeviceStream {
    /// Sound stops when it is dropped.
    _stream: cpal::Stream,
    /// The frames that wait for the stream's own thread.
    queue: SyncSender<StereoFrame>,
    rate: SampleRate,
    is_broken: Arc<AtomicBool>,
}

impl DeviceStream {
    fn open_default() -> Result<Self, DeviceError> {
        let host = cpal::default_host();
        let device = host.default_output_device().ok_or(DeviceError::Missing)?;
        let config = device.default_output_config()?.config();
        let rate = SampleRate(config.sample_rate);
        let channels = usize::from(config.channels).max(1);

        let buffered_frames = BUFFER.as_secs_f32() * rate.0 as f32;
        let (queue, waiting) = mpsc::sync_channel(buffered_frames as usize);
        let on_demand = move |samples: &mut [f32], _: &cpal::OutputCallbackInfo| {
            fill(samples, channels, &waiting);
        };
        let is_broken = Arc::new(AtomicBool::new(false));
        let broken_flag = Arc::clone(&is_broken);
        let on_error = move |error: cpal::Error| {
            if ends_the_stream(&error) {
                broken_flag.store(true, Ordering::Relaxed);
            }
        };
        let stream = device.build_output_stream(config, on_demand, on_error, Some(TIMEOUT))?;
        stream.play()?;
        Ok(Self {
            _stream: stream,
            queue,
            rate,
            is_broken,
        })
    }

    fn send(&self, frames: &[StereoFrame]) -> Result<(), DeviceError> {
        if self.is_broken.load(Ordering::Relaxed) {
            return Err(DeviceError::Stopped);
        }
        let start = Instant::now();
        for &frame in frames {
            while let Err(error) = self.queue.try_send(frame) {
                let is_gone = matches!(error, TrySendError::Disconnected(_));
                let is_broken = self.is_broken.load(Ordering::Relaxed);
                if is_gone || is_broken || start.elapsed() > TIMEOUT {
                    return Err(DeviceError::Stopped);
                }
                thread::sleep(RETRY_AFTER);
            }
        }
        Ok(())
    }
}

/// After the others, cpal plays on by itself.
fn ends_the_stream(error: &cpal::Error) -> bool {
    !matches!(
        error.kind(),
        ErrorKind::DeviceChanged | ErrorKind::RealtimeDenied | ErrorKind::Xrun
    )
}

/// Channels past the first two are silent, and so is everything once the queue has run dry.
fn fill(samples: &mut [f32], channels: usize, waiting: &Receiver<StereoFrame>) {
    for device_frame in samples.chunks_mut(channels) {
        let stereo = waiting.try_recv().unwrap_or_default();
        for (channel, sample) in device_frame.iter_mut().enumerate() {
            *sample = stereo.get(channel).copied().unwrap_or(0.0);
        }
    }
}
