//! Converts sound to the rate of a device, by linear interpolation.

use crate::play::synth::{SampleRate, StereoFrame};

pub(super) struct Resampler {
    /// How many frames go in for each one that comes out.
    step: f64,
    previous: StereoFrame,
    /// Where the next frame to come out lies: 0 at `previous`, and 1 at the frame after that.
    position: f64,
}

impl Resampler {
    pub(super) fn new(from: SampleRate, to: SampleRate) -> Self {
        Self {
            step: f64::from(from.0.max(1)) / f64::from(to.0.max(1)),
            previous: StereoFrame::default(),
            position: 1.0,
        }
    }

    pub(super) fn convert(&mut self, frames: &[StereoFrame]) -> Vec<StereoFrame> {
        let mut converted = Vec::new();
        for &frame in frames {
            while self.position <= 1.0 {
                converted.push(between(self.previous, frame, self.position as f32));
                self.position += self.step;
            }
            self.position -= 1.0;
            self.previous = frame;
        }
        converted
    }
}

fn between(from: StereoFrame, to: StereoFrame, share: f32) -> StereoFrame {
    std::array::from_fn(|channel| from[channel] * (1.0 - share) + to[channel] * share)
}

#[cfg(test)]
mod tests {
    use super::Resampler;
    use crate::play::synth::SampleRate;

    /// Converts a ramp from 0 to 4, which arrives in two parts.
    fn ramp_at(rate: u32) -> Vec<f32> {
        let mut resampler = Resampler::new(SampleRate(16_000), SampleRate(rate));
        let mut frames = resampler.convert(&[[0.0; 2], [1.0; 2]]);
        frames.extend(resampler.convert(&[[2.0; 2], [3.0; 2], [4.0; 2]]));
        frames.iter().map(|frame| frame[0]).collect()
    }

    #[test]
    fn a_ramp_stays_a_ramp_at_any_rate() {
        assert_eq!(ramp_at(16_000), [0.0, 1.0, 2.0, 3.0, 4.0]);
        assert_eq!(ramp_at(8_000), [0.0, 2.0, 4.0]);
        assert_eq!(
            ramp_at(32_000),
            [0.0, 0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0]
        );
    }

    #[test]
    fn the_synthesizer_gets_the_nearest_rate_that_it_can_make() {
        assert_eq!(SampleRate(8_000).nearest_for_synthesis().0, 16_000);
        assert_eq!(SampleRate(48_000).nearest_for_synthesis().0, 48_000);
        assert_eq!(SampleRate(384_000).nearest_for_synthesis().0, 192_000);
    }
}
