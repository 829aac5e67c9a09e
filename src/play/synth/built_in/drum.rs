//! Computes the sound of one hit from its recipe. Times are in seconds, and pitches in hertz.

use super::noise::Noise;
use crate::play::synth::filter::{Biquad, HIGHEST_SHARE_OF_RATE, Pass};
use std::f32::consts::TAU;

/// A sound is cut when it has had so many times its decay, and is a thousandth as loud.
const DECAYS_HEARD: f32 = 7.0;

/// One ingredient of a hit.
#[derive(Debug, Clone, Copy)]
pub(super) struct Layer {
    pub(super) source: LayerSound,
    /// In this time it falls to about a third.
    pub(super) decay: f32,
    pub(super) gain: f32,
}

#[derive(Debug, Clone, Copy)]
pub(super) enum LayerSound {
    /// A skin is tighter just after it is struck, so its pitch starts some times higher.
    Skin { hertz: f32, starts_at: f32 },
    /// Wood, or a bell's strongest partial.
    Tone { hertz: f32 },
    /// Snares, beads, or the click of a stick.
    Hiss { hertz: f32 },
    /// Many partials that are no harmonics of each other, and that keep their pitch.
    Metal { lowest: f32, highest: f32 },
}

pub(super) fn compute_hit(layers: &[Layer], rate: f32) -> Vec<f32> {
    let length_of = |layer: &Layer| (layer.decay * DECAYS_HEARD * rate) as usize;
    let mut hit = vec![0.0; layers.iter().map(length_of).max().unwrap_or(0)];
    for layer in layers {
        let mut sound = vec![0.0; length_of(layer)];
        match layer.source {
            LayerSound::Skin { hertz, starts_at } => skin(&mut sound, hertz, starts_at, rate),
            LayerSound::Tone { hertz } => skin(&mut sound, hertz, 1.0, rate),
            LayerSound::Hiss { hertz } => hiss(&mut sound, hertz, rate),
            LayerSound::Metal { lowest, highest } => metal(&mut sound, lowest, highest, rate),
        }

        let fading = (-1.0 / (layer.decay * rate)).exp();
        let mut gain = layer.gain;
        for (sum, sample) in hit.iter_mut().zip(sound) {
            *sum += gain * sample;
            gain *= fading;
        }
    }
    hit
}

fn skin(sound: &mut [f32], hertz: f32, starts_at: f32, rate: f32) {
    const SLACKENING: f32 = 0.022;

    let slackening = (-1.0 / (SLACKENING * rate)).exp();
    let mut excess = starts_at - 1.0;
    let mut phase: f32 = 0.0;
    for sample in sound {
        *sample = (TAU * phase).sin();
        phase = (phase + hertz * (1.0 + excess) / rate).fract();
        excess = (excess * slackening).max(f32::EPSILON);
    }
}

fn hiss(sound: &mut [f32], hertz: f32, rate: f32) {
    let mut noise = Noise::new(hertz as u32);
    let mut band = Biquad::new(Pass::Band, hertz, 0.9, rate);
    let mut top = Biquad::new(Pass::Low, 2.0 * hertz, 0.6, rate);
    // A lower band holds less of the noise, so it is made up to about the power of a tone.
    let gain = (rate / hertz).sqrt() / 1.5;
    for sample in sound {
        *sample = gain * top.next(band.next(noise.next()));
    }
}

fn metal(sound: &mut [f32], lowest: f32, highest: f32, rate: f32) {
    const PARTIALS: usize = 64;

    // Each partial is a point that turns on a circle, which is cheaper than a sine for each sample.
    let mut dice = Noise::new(lowest as u32);
    let mut turns = [(0.0, 0.0); PARTIALS];
    let mut points = [(0.0, 0.0); PARTIALS];
    for (turn, point) in turns.iter_mut().zip(&mut points) {
        let hertz = lowest + (highest - lowest) * dice.next().abs();
        *turn = (TAU * (hertz / rate).min(HIGHEST_SHARE_OF_RATE)).sin_cos();
        *point = (TAU * dice.next()).sin_cos();
    }
    let gain = (PARTIALS as f32).sqrt().recip();
    for sample in sound {
        let mut sum = 0.0;
        for (point, &(turn_sin, turn_cos)) in points.iter_mut().zip(&turns) {
            let (sin, cos) = *point;
            *point = (
                sin * turn_cos + cos * turn_sin,
                cos * turn_cos - sin * turn_sin,
            );
            sum += sin;
        }
        *sample = gain * sum;
    }
}
