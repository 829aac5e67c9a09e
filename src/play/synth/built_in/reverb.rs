//! A small room: four echoes that feed each other, and lose their highs on each round.

use crate::play::synth::filter::FLOOR;
use crate::play::synth::samples::{MonoBlock, SampleBlock};

/// No two have a common beat, so that the echoes do not ring.
const ECHO_SECONDS: [f32; 4] = [0.0297, 0.0371, 0.0411, 0.0533];
/// In this time the room falls to a thousandth.
const REVERB_SECONDS: f32 = 0.9;
/// How much of each new sample an echo takes. Less is darker.
const BRIGHTNESS: f32 = 0.45;

struct Echo {
    samples: Vec<f32>,
    at: usize,
    gain: f32,
    output: f32,
}

pub(super) struct Reverb([Echo; 4]);

impl Reverb {
    pub(super) fn new(rate: f32) -> Self {
        Self(ECHO_SECONDS.map(|seconds| Echo {
            samples: vec![0.0; (seconds * rate) as usize],
            at: 0,
            gain: 0.001_f32.powf(seconds / REVERB_SECONDS),
            output: 0.0,
        }))
    }

    pub(super) fn render_onto(&mut self, input: &MonoBlock, block: &mut SampleBlock) {
        for (sample, [left, right]) in input.iter().zip(block) {
            let [a, b, c, d] = self.0.each_mut().map(Echo::read);
            *left += a + c;
            *right += b - d;

            // Each echo gets all four in another mix, which keeps their power.
            let mixes = [a + b + c + d, a - b + c - d, a + b - c - d, a - b - c + d];
            for (echo, mix) in self.0.iter_mut().zip(mixes) {
                echo.write(sample + mix / 2.0 + FLOOR);
            }
        }
    }
}

impl Echo {
    fn read(&mut self) -> f32 {
        self.output += BRIGHTNESS * (self.gain * self.samples[self.at] - self.output);
        self.output
    }

    fn write(&mut self, sample: f32) {
        self.samples[self.at] = sample;
        self.at += 1;
        if self.at == self.samples.len() {
            self.at = 0;
        }
    }
}
