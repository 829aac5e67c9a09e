//! Sound in memory, and as 16-bit PCM. A sample runs from -1 to 1.

use std::time::Duration;

/// Sound is made in blocks of so many frames, and events take effect between blocks.
pub(crate) const BLOCK_FRAMES: usize = 64;

/// The left and the right sample of one moment.
pub(crate) type StereoFrame = [f32; 2];
pub(super) type MonoBlock = [f32; BLOCK_FRAMES];
pub(crate) type SampleBlock = [StereoFrame; BLOCK_FRAMES];

pub(crate) const PCM_CHANNELS: u8 = 2;
pub(crate) const PCM_BITS: u8 = 16;
pub(crate) const PCM_FRAME_BYTES: u8 = PCM_CHANNELS * PCM_BITS / 8;

/// Frames a second.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct SampleRate(pub(crate) u32);

impl SampleRate {
    /// The rate of a CD. We use it unless a device has a rate of its own.
    pub(crate) const CD: Self = Self(44_100);

    /// The synthesizer refuses any rate outside this range.
    #[cfg(any(target_os = "macos", windows, test))]
    pub(crate) fn nearest_for_synthesis(self) -> Self {
        const LOWEST: u32 = 16_000;
        const HIGHEST: u32 = 192_000;

        Self(self.0.clamp(LOWEST, HIGHEST))
    }

    pub(crate) fn pcm_bytes_per_second(self) -> u32 {
        self.0 * u32::from(PCM_FRAME_BYTES)
    }

    pub(crate) fn seconds_per_block(self) -> f64 {
        BLOCK_FRAMES as f64 / f64::from(self.0)
    }

    pub(crate) fn duration_of_blocks(self, count: usize) -> Duration {
        Duration::from_secs_f64(self.seconds_per_block() * count as f64)
    }
}

/// A sample as 16 bits, little-endian.
pub(super) fn pcm_sample(sample: f32) -> [u8; 2] {
    let scaled = sample * f32::from(i16::MAX);
    (scaled as i16).to_le_bytes()
}

pub(crate) fn append_pcm(block: &SampleBlock, bytes: &mut Vec<u8>) {
    for &sample in block.as_flattened() {
        bytes.extend(pcm_sample(sample));
    }
}
