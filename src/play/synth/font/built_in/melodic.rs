//! The built-in melodic sounds, added up from harmonics.
//!
//! Every recording is of an A whose period is a whole number of samples. So it is exactly in tune,
//! and loops without a seam.

use super::instrument::{Bank, Instrument, Zone};
use crate::play::synth::samples::SampleRate;
use crate::song::{Pitch, Program};
use std::f32::consts::{PI, TAU};
use std::ops::RangeInclusive;

/// The MIDI key of the A at 55 Hz.
const LOWEST_A: u8 = 33;
/// In samples.
const LOWEST_PERIOD: usize = 1024;
const RATE: SampleRate = SampleRate(55 * LOWEST_PERIOD as u32);
const OCTAVES: u8 = 5;

const MOST_HARMONICS: usize = 32;
const HIGHEST_HARMONIC_HERTZ: f32 = 6000.0;
const RELEASE_SECONDS: f32 = 0.25;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Family {
    Guitar,
    OverdrivenGuitar,
    Bass,
    Sustained,
}

impl Family {
    const ALL: [Self; 4] = [
        Self::Guitar,
        Self::OverdrivenGuitar,
        Self::Bass,
        Self::Sustained,
    ];

    /// The family that stands in for a General MIDI program.
    fn of(program: Program) -> Self {
        match program.number() {
            0..=15 => Self::Guitar,            // pianos and mallets
            24..=28 => Self::Guitar,           // clean guitars
            29..=31 => Self::OverdrivenGuitar, // driven guitars
            32..=39 => Self::Bass,             // basses
            43 | 47 => Self::Bass,             // contrabass and timpani
            45 | 46 => Self::Guitar,           // pizzicato and harp
            104..=108 => Self::Guitar,         // from sitar to kalimba
            112..=127 => Self::Guitar,         // percussion and sound effects
            _ => Self::Sustained,
        }
    }

    fn timbre(self) -> Timbre {
        match self {
            Self::Guitar => Timbre {
                spectrum: Spectrum::Plucked { at: 0.17 },
                roll_off: 1.25,
                dulling: 2.6,
                decay: Some(11.0),
                attack: 0.002,
                drive: 0.0,
                level: 0.9,
            },
            Self::OverdrivenGuitar => Timbre {
                spectrum: Spectrum::Plucked { at: 0.23 },
                roll_off: 1.4,
                dulling: 1.2,
                decay: Some(30.0),
                attack: 0.003,
                drive: 3.5,
                level: 0.38,
            },
            Self::Bass => Timbre {
                spectrum: Spectrum::Plucked { at: 0.21 },
                roll_off: 1.6,
                dulling: 7.0,
                decay: Some(16.0),
                attack: 0.004,
                drive: 0.0,
                level: 1.0,
            },
            Self::Sustained => Timbre {
                spectrum: Spectrum::Hollow,
                roll_off: 1.6,
                dulling: 0.0,
                decay: None,
                attack: 0.03,
                drive: 0.0,
                level: 0.45,
            },
        }
    }
}

enum Spectrum {
    /// A string that is plucked at a share of its length.
    Plucked { at: f32 },
    /// The even harmonics are half as strong as the odd ones.
    Hollow,
}

struct Timbre {
    spectrum: Spectrum,
    /// A harmonic is divided by its number to this power.
    roll_off: f32,
    /// How much faster a harmonic dies, in nepers a second, for each kHz above the fundamental.
    dulling: f32,
    /// The seconds in which it dies away by 100 dB, or `None` to sustain.
    decay: Option<f32>,
    /// The seconds in which it rises from silence.
    attack: f32,
    /// How hard it is driven into clipping.
    drive: f32,
    level: f32,
}

impl Timbre {
    /// The strength of a harmonic, so many cycles after the start. The fundamental is harmonic 1.
    fn strength(&self, harmonic: usize, cycle: usize) -> f32 {
        const HERTZ_PER_KHZ: f32 = 1000.0;

        let number = harmonic as f32;
        let weight = match self.spectrum {
            Spectrum::Plucked { at } => (PI * number * at).sin(),
            Spectrum::Hollow if harmonic.is_multiple_of(2) => 0.5,
            Spectrum::Hollow => 1.0,
        };
        // Dulling is per second and per kHz. Seconds times hertz is cycles, whatever the pitch.
        let nepers = self.dulling * (number - 1.0) * cycle as f32 / HERTZ_PER_KHZ;
        weight / number.powf(self.roll_off) * (-nepers).exp()
    }

    /// A plucked sound needs time to grow dull before its last cycle is looped.
    fn recorded_seconds(&self) -> f32 {
        if self.decay.is_some() { 0.8 } else { 0.1 }
    }
}

pub(super) fn instruments() -> Vec<Instrument> {
    Family::ALL.into_iter().map(instrument).collect()
}

fn instrument(family: Family) -> Instrument {
    let programs = Program::all().filter(|&program| Family::of(program) == family);
    let timbre = family.timbre();
    Instrument {
        bank: Bank::Melodic,
        programs: programs.collect(),
        zones: (0..OCTAVES).map(|octave| zone(&timbre, octave)).collect(),
    }
}

fn zone(timbre: &Timbre, octave: u8) -> Zone {
    let period = LOWEST_PERIOD >> octave;
    let mut samples = add_up_harmonics(timbre, period);
    amplify(timbre, &mut samples);
    Zone {
        keys: keys_of(octave),
        root_key: root_key(octave),
        rate: RATE,
        samples,
        loop_length: period,
        decay: timbre.decay,
        release: RELEASE_SECONDS,
        choke_group: None,
    }
}

fn root_key(octave: u8) -> u8 {
    LOWEST_A + Pitch::SEMITONES_PER_OCTAVE * octave
}

/// Each key plays the nearest recording.
fn keys_of(octave: u8) -> RangeInclusive<u8> {
    const HIGHEST_KEY: u8 = 127;
    const HALF_OCTAVE: u8 = Pitch::SEMITONES_PER_OCTAVE / 2;

    let root = root_key(octave);
    let is_lowest = octave == 0;
    let is_highest = octave == OCTAVES - 1;
    let first = if is_lowest { 0 } else { root - HALF_OCTAVE };
    let last = if is_highest {
        HIGHEST_KEY
    } else {
        root + HALF_OCTAVE - 1
    };
    first..=last
}

fn add_up_harmonics(timbre: &Timbre, period: usize) -> Vec<f32> {
    let hertz = RATE.0 as f32 / period as f32;
    let harmonics = ((HIGHEST_HARMONIC_HERTZ / hertz) as usize).min(MOST_HARMONICS);
    let cycles = (timbre.recorded_seconds() * hertz) as usize;
    let sine: Vec<f32> = (0..period)
        .map(|step| (TAU * step as f32 / period as f32).sin())
        .collect();

    let mut samples = vec![0.0; cycles * period];
    for (cycle, wave) in samples.chunks_mut(period).enumerate() {
        for harmonic in 1..=harmonics {
            let strength = timbre.strength(harmonic, cycle);
            for (step, sample) in wave.iter_mut().enumerate() {
                *sample += strength * sine[step * harmonic % period];
            }
        }
    }
    samples
}

/// Brings a recording to its level, with its drive and its attack.
fn amplify(timbre: &Timbre, samples: &mut [f32]) {
    let sizes = samples.iter().map(|sample| sample.abs());
    let peak = sizes.fold(f32::MIN_POSITIVE, f32::max);
    let attack_samples = timbre.attack * RATE.0 as f32;

    for (index, sample) in samples.iter_mut().enumerate() {
        let clean = *sample / peak;
        let driven = clean * (1.0 + timbre.drive) / (1.0 + timbre.drive * clean.abs());
        let risen = (index as f32 / attack_samples).min(1.0);
        *sample = driven * timbre.level * risen;
    }
}
