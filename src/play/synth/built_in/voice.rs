//! One note of a melodic instrument, while it sounds.

use super::noise::Noise;
use super::patch::Patch;
use super::wavetable::Wavetable;
use crate::play::synth::filter::{Biquad, FLAT, Pass};
use crate::play::synth::samples::{BLOCK_FRAMES, MonoBlock};
use crate::play::timeline::Damping;
use crate::song::Pitch;
use std::f32::consts::TAU;
use std::sync::Arc;

const CENTS_PER_OCTAVE: f32 = 1200.0;
/// The decay of a patch is that of this pitch. Higher notes fade sooner.
const A_BELOW_MIDDLE_C: f32 = 220.0;
const VIBRATO_HERTZ: f32 = 5.4;
/// A player lets a note speak before the vibrato comes in.
const VIBRATO_DELAY: f32 = 0.5;
const ONSET_NOISE_SECONDS: f32 = 0.008;
const ONSET_NOISE_HERTZ: f32 = 2200.0;
/// How loud each of the two further players of an ensemble is.
const ENSEMBLE_GAIN: f32 = 0.35;
// A palm mute is dark and short, and is struck harder to make up for it.
const PALM_CUTOFF: f32 = 450.0;
const PALM_DECAY: f32 = 0.25;
const PALM_GAIN: f32 = 1.5;
// A dead note is mostly the noise of the pick.
const DEAD_CUTOFF: f32 = 700.0;
const DEAD_DECAY: f32 = 0.018;
const DEAD_NOISE: f32 = 6.0;
/// Below this, not even an amplifier brings a note up to be heard.
const INAUDIBLE: f32 = 2e-5;

pub(super) fn hertz_of(pitch: Pitch) -> f32 {
    const A_ABOVE_MIDDLE_C: Pitch = Pitch::new(69);

    let octaves = pitch.semitones_above(A_ABOVE_MIDDLE_C) as f32 / 12.0;
    2.0 * A_BELOW_MIDDLE_C * octaves.exp2()
}

/// How a note is struck.
pub(super) struct Strike {
    pub(super) pitch: Pitch,
    /// From 0 to 1.
    pub(super) strength: f32,
    pub(super) damping: Damping,
    /// It makes each note a little unlike the last.
    pub(super) seed: u32,
}

pub(super) struct SynthVoice {
    patch: &'static Patch,
    table: Arc<Wavetable>,
    rate: f32,
    hertz: f32,
    /// Those of the note itself, and of the two others of an ensemble.
    phases: [u32; 3],
    /// In seconds.
    age: f32,
    /// The level before the attack is applied, and the time in which it falls to about a third.
    level: f32,
    decay: f32,
    /// The level at which the last block ended.
    heard_level: f32,
    freshness: f32,
    noise: Noise,
    noise_level: f32,
    noise_filter: Biquad,
    /// The hand that damps the string takes its higher harmonics.
    hand: Option<Biquad>,
}

impl SynthVoice {
    pub(super) fn new(
        patch: &'static Patch,
        table: Arc<Wavetable>,
        strike: &Strike,
        rate: f32,
    ) -> Self {
        let hertz = hertz_of(strike.pitch);
        let free_decay = patch.decay * (A_BELOW_MIDDLE_C / hertz).sqrt();
        let hand = |cutoff: f32| Some(Biquad::new(Pass::Low, cutoff.max(2.0 * hertz), FLAT, rate));
        let mut noise = Noise::new(strike.seed);
        let mut voice = Self {
            patch,
            table,
            rate,
            hertz,
            phases: [0; 3].map(|_| (noise.next().abs() * u32::MAX as f32) as u32),
            age: 0.0,
            level: strike.strength * patch.gain,
            decay: free_decay,
            heard_level: 0.0,
            freshness: 0.5 + 0.5 * strike.strength,
            noise,
            noise_level: strike.strength * patch.onset_noise,
            noise_filter: Biquad::new(Pass::Band, ONSET_NOISE_HERTZ, FLAT, rate),
            hand: None,
        };
        match strike.damping {
            Damping::Open => {}
            Damping::PalmMuted => {
                voice.hand = hand(PALM_CUTOFF);
                voice.decay = free_decay.min(PALM_DECAY);
                voice.level *= PALM_GAIN;
            }
            Damping::Dead => {
                voice.hand = hand(DEAD_CUTOFF);
                voice.decay = DEAD_DECAY;
                voice.noise_level = DEAD_NOISE * strike.strength;
            }
        }
        voice
    }

    pub(super) fn release(&mut self) {
        self.decay = self.decay.min(self.patch.release);
    }

    pub(super) fn is_over(&self) -> bool {
        self.level < INAUDIBLE
    }

    /// Adds its next block, bent by some cents.
    pub(super) fn render_onto(&mut self, block: &mut MonoBlock, bend: f32) {
        let seconds = BLOCK_FRAMES as f32 / self.rate;
        self.age += seconds;
        self.level *= (-seconds / self.decay).exp();
        let cents = bend + self.vibrato();

        let mut wave = [0.0; BLOCK_FRAMES];
        self.add_wave(0, cents, 1.0, &mut wave);
        if self.patch.ensemble > 0.0 {
            self.add_wave(1, cents + self.patch.ensemble, ENSEMBLE_GAIN, &mut wave);
            self.add_wave(2, cents - self.patch.ensemble, ENSEMBLE_GAIN, &mut wave);
        }
        self.apply_level(&mut wave);
        self.add_onset_noise(&mut wave, seconds);
        self.freshness = (self.freshness * (-seconds / self.patch.mellowing).exp()).max(INAUDIBLE);

        if let Some(hand) = &mut self.hand {
            wave = wave.map(|sample| hand.next(sample));
        }
        for (sum, sample) in block.iter_mut().zip(wave) {
            *sum += sample;
        }
    }

    fn vibrato(&self) -> f32 {
        let depth = self.patch.vibrato * (self.age / VIBRATO_DELAY).min(1.0);
        depth * (TAU * VIBRATO_HERTZ * self.age).sin()
    }

    fn add_wave(&mut self, player: usize, cents: f32, gain: f32, wave: &mut MonoBlock) {
        let periods_per_sample = self.hertz * (cents / CENTS_PER_OCTAVE).exp2() / self.rate;
        let step = (periods_per_sample * u32::MAX as f32) as u32;
        let mut phase = self.phases[player];
        for sample in wave {
            *sample += gain * self.table.at(phase, self.freshness);
            phase = phase.wrapping_add(step);
        }
        self.phases[player] = phase;
    }

    /// The level glides through the block, since a step would click.
    fn apply_level(&mut self, wave: &mut MonoBlock) {
        let end_level = self.level * (1.0 - (-self.age / self.patch.attack).exp());
        let step = (end_level - self.heard_level) / BLOCK_FRAMES as f32;
        for (index, sample) in wave.iter_mut().enumerate() {
            *sample *= self.heard_level + step * index as f32;
        }
        self.heard_level = end_level;
    }

    fn add_onset_noise(&mut self, wave: &mut MonoBlock, seconds: f32) {
        if self.noise_level < INAUDIBLE {
            return;
        }
        for sample in wave {
            *sample += self.noise_level * self.noise_filter.next(self.noise.next());
        }
        self.noise_level *= (-seconds / ONSET_NOISE_SECONDS).exp();
    }
}
