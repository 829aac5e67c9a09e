//! Second-order filters, with the usual coefficients of the bilinear transform.

use std::f32::consts::{FRAC_1_SQRT_2, TAU};

/// The sharpest filter that has no peak.
pub(super) const FLAT: f32 = FRAC_1_SQRT_2;
/// A pitch must stay below half of the sample rate, or it would fold back.
pub(super) const HIGHEST_SHARE_OF_RATE: f32 = 0.45;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Pass {
    Low,
    High,
    Band,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Biquad {
    feedforward: [f32; 3],
    feedback: [f32; 2],
    state: [f32; 2],
}

impl Biquad {
    /// `rate` is in samples a second.
    pub(super) fn new(pass: Pass, hertz: f32, sharpness: f32, rate: f32) -> Self {
        let (sin, cos) = (TAU * (hertz / rate).min(HIGHEST_SHARE_OF_RATE)).sin_cos();
        let width = sin / (2.0 * sharpness);
        let feedforward = match pass {
            Pass::Low => [(1.0 - cos) / 2.0, 1.0 - cos, (1.0 - cos) / 2.0],
            Pass::High => [(1.0 + cos) / 2.0, -1.0 - cos, (1.0 + cos) / 2.0],
            Pass::Band => [width, 0.0, -width],
        };
        let scale = 1.0 / (1.0 + width);
        Self {
            feedforward: feedforward.map(|weight| weight * scale),
            feedback: [-2.0 * cos * scale, (1.0 - width) * scale],
            state: [0.0; 2],
        }
    }

    /// Takes the response of another filter, and goes on from its own last samples.
    pub(super) fn retune(&mut self, other: Self) {
        self.feedforward = other.feedforward;
        self.feedback = other.feedback;
    }

    pub(super) fn next(&mut self, input: f32) -> f32 {
        let output = self.feedforward[0] * input + self.state[0];
        self.state[0] = self.feedforward[1] * input - self.feedback[0] * output + self.state[1];
        self.state[1] = self.feedforward[2] * input - self.feedback[1] * output + FLOOR;
        output
    }
}

/// Added to what feeds back, so that it never fades into the tiny numbers that are slow to compute.
pub(super) const FLOOR: f32 = 1e-18;
