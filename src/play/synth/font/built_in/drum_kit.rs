//! The built-in drum kit. Each sound is a sine wave and a burst of noise, which both die away.

use super::instrument::{Bank, ChokeGroup, Instrument, Zone};
use crate::play::synth::samples::SampleRate;
use crate::song::Program;
use std::f32::consts::TAU;
use std::ops::RangeInclusive;

const RATE: SampleRate = SampleRate::CD;
const SAMPLES_PER_SECOND: f32 = RATE.0 as f32;

/// The closed, the pedalled and the open hi-hat.
const HI_HAT_KEYS: [u8; 3] = [42, 44, 46];
/// The first sound serves every key from 0 up, but is tuned for the few that are in use.
const LOWEST_ROOT_KEY: u8 = 31;
/// A drum rings on however short its note is.
const RELEASE_SECONDS: f32 = 30.0;

/// The sine wave or the noise of a sound.
#[derive(Clone, Copy)]
struct Layer {
    /// The pitch of a sine wave. Noise is cut off below this.
    hertz: f32,
    level: f32,
    /// The time in which it dies away by 60 dB.
    seconds: f32,
}

const fn layer(hertz: f32, level: f32, seconds: f32) -> Layer {
    Layer {
        hertz,
        level,
        seconds,
    }
}

const NO_SINE: Layer = layer(0.0, 0.0, 0.01);
const TOM_NOISE: Layer = layer(800.0, 0.12, 0.08);

struct DrumSound {
    keys: RangeInclusive<u8>,
    sine: Layer,
    noise: Layer,
}

const fn sound(keys: RangeInclusive<u8>, sine: Layer, noise: Layer) -> DrumSound {
    DrumSound { keys, sine, noise }
}

#[rustfmt::skip]
const SOUNDS: [DrumSound; 23] = [
    //    keys      sine                      noise
    sound(0..=34,   layer(1500.0, 0.4, 0.05), layer(3000.0, 0.3, 0.04)),  // clicks
    sound(35..=36,  layer(52.0, 1.0, 0.45),   layer(1500.0, 0.12, 0.02)), // bass drums
    sound(37..=37,  layer(620.0, 0.5, 0.06),  layer(2000.0, 0.3, 0.04)),  // side stick
    sound(38..=40,  layer(185.0, 0.5, 0.2),   layer(900.0, 0.6, 0.3)),    // snares, clap
    sound(41..=41,  layer(78.0, 0.8, 0.6),    TOM_NOISE),                 // low floor tom
    sound(42..=42,  NO_SINE,                  layer(7000.0, 0.45, 0.1)),  // closed hi-hat
    sound(43..=43,  layer(92.0, 0.8, 0.6),    TOM_NOISE),                 // high floor tom
    sound(44..=44,  NO_SINE,                  layer(5000.0, 0.25, 0.08)), // hi-hat pedal
    sound(45..=45,  layer(110.0, 0.8, 0.5),   TOM_NOISE),                 // low tom
    sound(46..=46,  NO_SINE,                  layer(6500.0, 0.4, 0.7)),   // open hi-hat
    sound(47..=48,  layer(131.0, 0.8, 0.5),   TOM_NOISE),                 // middle toms
    sound(49..=49,  NO_SINE,                  layer(3500.0, 0.5, 2.0)),   // crash
    sound(50..=50,  layer(175.0, 0.8, 0.4),   TOM_NOISE),                 // high tom
    sound(51..=51,  layer(3100.0, 0.04, 1.0), layer(7500.0, 0.3, 1.2)),   // ride
    sound(52..=52,  NO_SINE,                  layer(2200.0, 0.45, 1.2)),  // china
    sound(53..=53,  layer(2400.0, 0.2, 1.0),  layer(7500.0, 0.15, 0.6)),  // ride bell
    sound(54..=55,  NO_SINE,                  layer(6000.0, 0.4, 0.5)),   // tambourine, splash
    sound(56..=56,  layer(560.0, 0.5, 0.3),   layer(2000.0, 0.1, 0.03)),  // cowbell
    sound(57..=59,  NO_SINE,                  layer(4500.0, 0.4, 1.7)),   // second cymbals
    sound(60..=68,  layer(260.0, 0.6, 0.2),   layer(1500.0, 0.15, 0.03)), // hand drums
    sound(69..=74,  NO_SINE,                  layer(6000.0, 0.3, 0.12)),  // shakers
    sound(75..=76,  layer(1500.0, 0.8, 0.09), layer(3000.0, 0.1, 0.01)),  // claves, high block
    sound(77..=127, layer(1000.0, 0.7, 0.09), layer(3000.0, 0.1, 0.01)),  // low block, the rest
];

pub(super) fn instrument() -> Instrument {
    Instrument {
        bank: Bank::Percussion,
        programs: vec![Program::STANDARD_KIT],
        zones: SOUNDS.iter().map(zone).collect(),
    }
}

fn zone(sound: &DrumSound) -> Zone {
    let first_key = *sound.keys.start();
    let choke_group = if HI_HAT_KEYS.contains(&first_key) {
        Some(ChokeGroup::HiHat)
    } else {
        None
    };
    Zone {
        keys: sound.keys.clone(),
        root_key: first_key.max(LOWEST_ROOT_KEY),
        rate: RATE,
        samples: record(sound),
        loop_length: 0,
        decay: None,
        release: RELEASE_SECONDS,
        choke_group,
    }
}

fn record(sound: &DrumSound) -> Vec<f32> {
    let seconds = sound.sine.seconds.max(sound.noise.seconds);
    let mut sine = SineWave::new(sound.sine);
    let mut noise = Noise::new(sound.noise);

    let mut samples = vec![0.0; (seconds * SAMPLES_PER_SECOND) as usize];
    for sample in &mut samples {
        *sample = (sine.next_sample() + noise.next_sample()).clamp(-1.0, 1.0);
    }
    samples
}

/// A value that shrinks by the same factor with each sample.
struct Envelope {
    value: f32,
    factor: f32,
}

impl Envelope {
    /// It falls by 60 dB in so many seconds.
    fn new(start: f32, seconds: f32) -> Self {
        const MINUS_60_DB: f32 = 0.001;

        Self {
            value: start,
            factor: MINUS_60_DB.powf(1.0 / (seconds * SAMPLES_PER_SECOND)),
        }
    }

    fn advance(&mut self) {
        self.value *= self.factor;
    }
}

struct SineWave {
    hertz: f32,
    level: Envelope,
    /// How much too high it is, as a share of its pitch.
    sharpness: Envelope,
    /// From 0 to 1 in each cycle.
    phase: f32,
}

impl SineWave {
    fn new(layer: Layer) -> Self {
        // The low sounds are drumheads. A hit stretches the skin, so the pitch starts sharp.
        const HIGHEST_SKIN_HERTZ: f32 = 300.0;
        const SKIN_SHARPNESS: f32 = 1.2;
        const STRETCH_SECONDS: f32 = 0.12;

        let is_skin = layer.hertz < HIGHEST_SKIN_HERTZ;
        let sharpness = if is_skin { SKIN_SHARPNESS } else { 0.0 };
        Self {
            hertz: layer.hertz,
            level: Envelope::new(layer.level, layer.seconds),
            sharpness: Envelope::new(sharpness, STRETCH_SECONDS),
            phase: 0.0,
        }
    }

    fn next_sample(&mut self) -> f32 {
        let hertz = self.hertz * (1.0 + self.sharpness.value);
        self.phase = (self.phase + hertz / SAMPLES_PER_SECOND).fract();
        self.sharpness.advance();
        self.level.advance();
        self.level.value * (TAU * self.phase).sin()
    }
}

/// White noise, less its low end.
struct Noise {
    level: Envelope,
    random_state: u32,
    /// What a low-pass filter lets through.
    low_end: f32,
    /// How much of the way to each new sample the filter goes.
    filter_speed: f32,
}

impl Noise {
    fn new(layer: Layer) -> Self {
        Self {
            level: Envelope::new(layer.level, layer.seconds),
            random_state: 1,
            low_end: 0.0,
            filter_speed: 1.0 - (-TAU * layer.hertz / SAMPLES_PER_SECOND).exp(),
        }
    }

    fn next_sample(&mut self) -> f32 {
        let white = self.next_random();
        self.low_end += self.filter_speed * (white - self.low_end);
        self.level.advance();
        self.level.value * (white - self.low_end)
    }

    /// From -1 to 1. A linear congruential generator gives the same kit on every run.
    fn next_random(&mut self) -> f32 {
        const MULTIPLIER: u32 = 1_664_525;
        const INCREMENT: u32 = 1_013_904_223;

        let multiplied = self.random_state.wrapping_mul(MULTIPLIER);
        self.random_state = multiplied.wrapping_add(INCREMENT);
        self.random_state.cast_signed() as f32 / i32::MAX as f32
    }
}
