//! Turns the gain down before a peak would clip, and slowly up again. It looks one block ahead.

use super::samples::{BLOCK_FRAMES, SampleBlock, SampleRate};

/// No sample passes this, which is a decibel under full scale.
const CEILING: f32 = 0.89;
const RECOVERY_SECONDS: f32 = 0.25;

pub(super) struct Limiter {
    waiting: SampleBlock,
    gain: f32,
    /// The share of the lost gain that comes back in each block.
    recovery: f32,
}

impl Limiter {
    pub(super) fn new(rate: SampleRate) -> Self {
        Self {
            waiting: [[0.0; 2]; BLOCK_FRAMES],
            gain: 1.0,
            recovery: rate.seconds_per_block() as f32 / RECOVERY_SECONDS,
        }
    }

    /// Returns the block before.
    pub(super) fn next(&mut self, coming: SampleBlock) -> SampleBlock {
        let mut block = std::mem::replace(&mut self.waiting, coming);
        let recovered = self.gain + (1.0 - self.gain) * self.recovery;
        let end_gain = recovered.min(most_gain(&block)).min(most_gain(&coming));

        let step = (end_gain - self.gain) / BLOCK_FRAMES as f32;
        for (index, frame) in block.iter_mut().enumerate() {
            let gain = self.gain + step * index as f32;
            *frame = frame.map(|sample| sample * gain);
        }
        self.gain = end_gain;
        block
    }
}

fn most_gain(block: &SampleBlock) -> f32 {
    let sizes = block.as_flattened().iter().map(|sample| sample.abs());
    CEILING / sizes.fold(CEILING, f32::max)
}

#[cfg(test)]
mod tests {
    use super::{BLOCK_FRAMES, CEILING, Limiter, SampleRate};

    #[test]
    fn a_sudden_peak_is_turned_down_and_keeps_its_shape() {
        let mut loud = [[2.0, -1.0]; BLOCK_FRAMES];
        loud[0] = [4.0, -2.0];
        let mut limiter = Limiter::new(SampleRate::CD);
        limiter.next(loud);

        let heard = limiter.next(loud);
        assert_eq!(heard[0], [CEILING, -CEILING / 2.0]);
        assert_eq!(heard[1], [CEILING / 2.0, -CEILING / 4.0]);
    }
}
