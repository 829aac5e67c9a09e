//! One period of a note, as it sounds early and late. It has no harmonic that could alias.

use super::noise::Noise;
use super::patch::Patch;
use std::f32::consts::TAU;
use std::sync::LazyLock;

const LENGTH_BITS: u32 = 10;
const LENGTH: usize = 1 << LENGTH_BITS;
const MOST_HARMONICS: usize = 96;
/// The harmonics end at this share of the sample rate, which leaves room for bending an octave up.
const HIGHEST_SHARE_OF_RATE: f32 = 0.22;

static SINE: LazyLock<[f32; LENGTH]> =
    LazyLock::new(|| std::array::from_fn(|index| (TAU * index as f32 / LENGTH as f32).sin()));

#[derive(Clone, Copy, Default)]
struct WavePoint {
    early: f32,
    late: f32,
}

/// The louder of the two periods has a power of 1.
pub(super) struct Wavetable([WavePoint; LENGTH]);

impl Wavetable {
    pub(super) fn new(patch: &Patch, hertz: f32, rate: f32) -> Self {
        let count = ((HIGHEST_SHARE_OF_RATE * rate / hertz) as usize).clamp(1, MOST_HARMONICS);
        let sine = &*SINE;
        let mut points = [WavePoint::default(); LENGTH];
        let mut early_power = 0.0;
        let mut late_power = 0.0;
        let mut phases = Noise::new(1);
        for harmonic in 1..=count {
            let early = patch.strength(harmonic, hertz, patch.early_cutoff);
            let late = patch.strength(harmonic, hertz, patch.late_cutoff);
            early_power += early * early / 2.0;
            late_power += late * late / 2.0;
            // Harmonics that all start together would make a tall spike.
            let phase = (phases.next().abs() * LENGTH as f32) as usize;
            for (index, point) in points.iter_mut().enumerate() {
                let wave = sine[(index * harmonic + phase) % LENGTH];
                point.early += early * wave;
                point.late += late * wave;
            }
        }

        let scale = early_power
            .max(late_power)
            .max(f32::MIN_POSITIVE)
            .sqrt()
            .recip();
        for point in &mut points {
            point.early *= scale;
            point.late *= scale;
        }
        Self(points)
    }

    /// A `phase` goes once through all values in a period. `freshness` goes from 1, early, to 0.
    pub(super) fn at(&self, phase: u32, freshness: f32) -> f32 {
        let index = (phase >> (u32::BITS - LENGTH_BITS)) as usize;
        let between = (phase << LENGTH_BITS) as f32 / u32::MAX as f32;
        let blend = |point: WavePoint| point.late + (point.early - point.late) * freshness;
        let before = blend(self.0[index]);
        let after = blend(self.0[(index + 1) % LENGTH]);
        before + (after - before) * between
    }
}
