//! The default output of macOS and Windows, at its own rate and with its own number of channels.

use super::{BUFFER, PATIENCE};
use crate::old_play::band::Block;
use cpal::traits::{DeviceTrait, HostTrait, StreamTrait};
use std::sync::mpsc::{SyncSender, TrySendError, sync_channel};
use std::time::{Duration, Instant};

pub struct Device {
    /// Sound stops when it is dropped.
    _stream: cpal::Stream,
    frames: SyncSender<[f32; 2]>,
    rate: u32,
}

impl Device {
    pub fn open() -> Result<Self, String> {
        let failed = |error: cpal::Error| format!("the sound device failed: {error}");
        let device = cpal::default_host()
            .default_output_device()
            .ok_or("there is no sound device")?;
        let config = device.default_output_config().map_err(failed)?.config();
        let (rate, channels) = (config.sample_rate, usize::from(config.channels).max(1));
        let (frames, queue) = sync_channel((BUFFER.as_secs_f32() * rate as f32) as usize);
        let fill = move |samples: &mut [f32], _: &cpal::OutputCallbackInfo| {
            for speakers in samples.chunks_mut(channels) {
                let frame: [f32; 2] = queue.try_recv().unwrap_or_default();
                speakers
                    .iter_mut()
                    .enumerate()
                    .for_each(|(index, sample)| *sample = frame.get(index).copied().unwrap_or(0.0));
            }
        };
        // A stream that fails takes no more frames, which `write` notices.
        let stream = device
            .build_output_stream(config, fill, |_| {}, Some(PATIENCE))
            .map_err(failed)?;
        stream.play().map_err(failed)?;
        Ok(Self {
            _stream: stream,
            frames,
            rate,
        })
    }

    pub fn rate(&self) -> u32 {
        self.rate
    }

    pub fn delay(&self) -> Duration {
        BUFFER
    }

    pub fn write(&mut self, blocks: &[Block]) -> Result<(), String> {
        let start = Instant::now();
        for &frame in blocks.as_flattened() {
            while let Err(error) = self.frames.try_send(frame) {
                if matches!(error, TrySendError::Disconnected(_)) || start.elapsed() > PATIENCE {
                    return Err("the sound device stopped".into());
                }
                std::thread::sleep(BUFFER / 20);
            }
        }
        Ok(())
    }
}
