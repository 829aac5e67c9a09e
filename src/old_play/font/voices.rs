//! The built-in melodic sounds, added up from harmonics.
//!
//! Every sample is an A whose period is a whole number of samples, so it is exactly in tune and loops without a seam.

use super::sf2::{Instrument, Zone};
use std::f32::consts::{PI, TAU};

/// 1024 samples to a period of the A at 55 Hz.
const RATE: u32 = 56_320;
const LOWEST_A: u8 = 33;
const OCTAVES: u8 = 5;

struct Voice {
    /// The strength of a harmonic at the start.
    spectrum: fn(f32) -> f32,
    /// How much faster, in nepers a second, a harmonic dies for each kHz that it is higher.
    dulling: f32,
    /// Seconds for the first 100 dB, or `None` to sustain.
    decay: Option<f32>,
    attack: f32,
    /// How hard it is driven into clipping.
    drive: f32,
    level: f32,
}

/// A string plucked at a share of its length.
fn plucked(harmonic: f32, place: f32, slope: f32) -> f32 {
    (PI * harmonic * place).sin() / harmonic.powf(slope)
}

const VOICES: [Voice; 4] = [
    // Guitar
    Voice {
        spectrum: |n| plucked(n, 0.17, 1.25),
        dulling: 2.6,
        decay: Some(11.0),
        attack: 0.002,
        drive: 0.0,
        level: 0.9,
    },
    // Overdriven guitar
    Voice {
        spectrum: |n| plucked(n, 0.23, 1.4),
        dulling: 1.2,
        decay: Some(30.0),
        attack: 0.003,
        drive: 3.5,
        level: 0.38,
    },
    // Bass
    Voice {
        spectrum: |n| plucked(n, 0.21, 1.6),
        dulling: 7.0,
        decay: Some(16.0),
        attack: 0.004,
        drive: 0.0,
        level: 1.0,
    },
    // Sustained
    Voice {
        spectrum: |n| if n % 2.0 == 1.0 { 1.0 } else { 0.5 } / n.powf(1.6),
        dulling: 0.0,
        decay: None,
        attack: 0.03,
        drive: 0.0,
        level: 0.45,
    },
];

/// The voice that stands in for a General MIDI program.
pub fn for_program(program: u8) -> usize {
    match program {
        29..=31 => 1,
        32..=39 | 43 | 47 => 2,
        0..=15 | 24..=28 | 45 | 46 | 104..=108 | 112..=127 => 0,
        _ => 3,
    }
}

pub fn all() -> Vec<Instrument> {
    VOICES
        .iter()
        .map(|voice| (0..OCTAVES).map(|octave| zone(voice, octave)).collect())
        .collect()
}

fn zone(voice: &Voice, octave: u8) -> Zone {
    let (root, period) = (LOWEST_A + 12 * octave, 1024 >> octave);
    let pitch = RATE as f32 / period as f32;
    let sine: Vec<f32> = (0..period)
        .map(|step| (TAU * step as f32 / period as f32).sin())
        .collect();
    let harmonics = 1..=((6000.0 / pitch) as usize).min(32);
    let seconds = if voice.decay.is_some() { 0.8 } else { 0.1 };
    let mut samples = Vec::new();
    for cycle in 0..(seconds * pitch) as usize {
        let start = samples.len();
        samples.resize(start + period, 0.0);
        for harmonic in harmonics.clone() {
            let faded = (-voice.dulling * (harmonic - 1) as f32 * cycle as f32 / 1000.0).exp();
            let strength = (voice.spectrum)(harmonic as f32) * faded;
            samples[start..]
                .iter_mut()
                .enumerate()
                .for_each(|(step, sample)| *sample += strength * sine[step * harmonic % period]);
        }
    }
    let peak = samples
        .iter()
        .fold(f32::MIN_POSITIVE, |peak, sample| peak.max(sample.abs()));
    for (index, sample) in samples.iter_mut().enumerate() {
        let clean = *sample / peak;
        let driven = clean * (1.0 + voice.drive) / (1.0 + voice.drive * clean.abs());
        *sample = driven * voice.level * (index as f32 / (voice.attack * RATE as f32)).min(1.0);
    }
    let keys =
        if octave == 0 { 0 } else { root - 6 }..=if octave + 1 == OCTAVES { 127 } else { root + 5 };
    Zone {
        keys,
        root,
        rate: RATE,
        samples,
        looped: period,
        decay: voice.decay,
        release: 0.25,
        group: 0,
    }
}
