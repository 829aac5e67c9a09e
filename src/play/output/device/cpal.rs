//! The default output of macOS and Windows, at its own rate and with its own number of channels.

use crate::play::output::timing::{BUFFER, TIMEOUT};
use crate::play::synth::{SampleBlock, SampleRate};
use cpal::traits::{DeviceTrait, HostTrait, StreamTrait};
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
    /// Sound stops when it is dropped.
    _stream: cpal::Stream,
    /// The left and right samples that wait for the stream's own thread.
    queue: SyncSender<[f32; 2]>,
    rate: SampleRate,
}

impl Device {
    pub(crate) fn open() -> Result<Self, DeviceError> {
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
        // A stream that fails takes no more frames, which `write` notices.
        let on_error = |_| {};
        let stream = device.build_output_stream(config, on_demand, on_error, Some(TIMEOUT))?;
        stream.play()?;
        Ok(Self {
            _stream: stream,
            queue,
            rate,
        })
    }

    pub(crate) fn rate(&self) -> SampleRate {
        self.rate
    }

    pub(crate) fn delay(&self) -> Duration {
        BUFFER
    }

    pub(crate) fn write(&mut self, blocks: &[SampleBlock]) -> Result<(), DeviceError> {
        let start = Instant::now();
        for &frame in blocks.as_flattened() {
            while let Err(error) = self.queue.try_send(frame) {
                let is_gone = matches!(error, TrySendError::Disconnected(_));
                if is_gone || start.elapsed() > TIMEOUT {
                    return Err(DeviceError::Stopped);
                }
                thread::sleep(RETRY_AFTER);
            }
        }
        Ok(())
    }
}

/// Channels past the first two are silent, and so is everything once the queue has run dry.
fn fill(samples: &mut [f32], channels: usize, waiting: &Receiver<[f32; 2]>) {
    for device_frame in samples.chunks_mut(channels) {
        let stereo = waiting.try_recv().unwrap_or_default();
        for (channel, sample) in device_frame.iter_mut().enumerate() {
            *sample = stereo.get(channel).copied().unwrap_or(0.0);
        }
    }
}
