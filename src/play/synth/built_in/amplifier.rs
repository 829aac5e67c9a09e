//! A guitar amplifier and its speaker. It distorts the sum of the strings, which makes a power chord.
//!
//! Distortion makes harmonics past the sample rate, and those would fold back as noise. So it runs at
//! twice the rate, and takes the mean of the curve between two samples in place of its value at one.

use crate::play::synth::filter::{Biquad, FLAT, FLOOR, Pass};
use crate::play::synth::samples::MonoBlock;
use crate::play::timeline::Damping;

/// Less bass goes in than comes out, which keeps low chords clear.
const TIGHTENING_HERTZ: f32 = 260.0;
const SPEAKER_LOW_HERTZ: f32 = 90.0;
const SPEAKER_HIGH_HERTZ: f32 = 4800.0;
const DAMPED_HIGH_HERTZ: f32 = 800.0;
/// A valve clips one half of the wave sooner, which gives even harmonics.
const BIAS: f32 = 0.25;
const OUTPUT_GAIN: f32 = 1.2;

pub(super) struct Amplifier {
    doubled_rate: f32,
    /// What is taken from the input: the share that goes into each sample, and the bass so far.
    tightening: f32,
    bass: f32,
    last_input: f32,
    speaker_top: Biquad,
    /// It closes for a damped note, since distortion would bring back what the hand took away.
    tone: Biquad,
    speaker_bottom: Biquad,
}

impl Amplifier {
    pub(super) fn new(rate: f32) -> Self {
        let doubled_rate = 2.0 * rate;
        Self {
            doubled_rate,
            tightening: (std::f32::consts::TAU * TIGHTENING_HERTZ / rate).min(1.0),
            bass: 0.0,
            last_input: BIAS,
            speaker_top: Biquad::new(Pass::Low, SPEAKER_HIGH_HERTZ, 1.2, doubled_rate),
            tone: Biquad::new(Pass::Low, SPEAKER_HIGH_HERTZ, FLAT, doubled_rate),
            speaker_bottom: Biquad::new(Pass::High, SPEAKER_LOW_HERTZ, 1.0, rate),
        }
    }

    /// It follows the note that was struck last.
    pub(super) fn set_damping(&mut self, damping: Damping) {
        let hertz = match damping {
            Damping::Open => SPEAKER_HIGH_HERTZ,
            Damping::PalmMuted | Damping::Dead => DAMPED_HIGH_HERTZ,
        };
        self.tone
            .retune(Biquad::new(Pass::Low, hertz, FLAT, self.doubled_rate));
    }

    pub(super) fn process(&mut self, block: &mut MonoBlock, drive: f32) {
        let at_rest = mean_of_curve(BIAS, BIAS);
        for sample in block {
            self.bass += self.tightening * (*sample - self.bass) + FLOOR;
            let input = drive * (*sample - self.bass) + BIAS;
            let halfway = (self.last_input + input) / 2.0;
            let first = mean_of_curve(self.last_input, halfway) - at_rest;
            let second = mean_of_curve(halfway, input) - at_rest;
            self.last_input = input;

            // The filters must see both samples, but only every other one is kept.
            self.tone.next(self.speaker_top.next(first));
            let output = self.tone.next(self.speaker_top.next(second));
            *sample = OUTPUT_GAIN * self.speaker_bottom.next(output);
        }
    }
}

/// The curve is x / sqrt(1 + x * x). This is the rise of its integral, divided by the run.
fn mean_of_curve(from: f32, to: f32) -> f32 {
    (from + to) / ((1.0 + from * from).sqrt() + (1.0 + to * to).sqrt())
}
