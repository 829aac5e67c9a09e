//! What makes one instrument sound unlike another. Times are in seconds, and pitches in hertz.

use std::f32::consts::PI;

#[derive(Debug, Clone, Copy)]
pub(super) struct Patch {
    pub(super) harmonics: Harmonics,
    /// The resonances of its body, which stay where they are whatever the note.
    pub(super) formants: &'static [Formant],
    /// Harmonics fall off above this at the start of a note.
    pub(super) early_cutoff: f32,
    /// And above this once it has mellowed.
    pub(super) late_cutoff: f32,
    pub(super) mellowing: f32,
    pub(super) attack: f32,
    /// In this time the A below middle C falls to about a third. It is infinite for a held note.
    pub(super) decay: f32,
    pub(super) release: f32,
    /// How loud the pick, the hammer or the breath is at the start.
    pub(super) onset_noise: f32,
    /// In cents either way.
    pub(super) vibrato: f32,
    /// By how many cents two further players or strings are out of tune, or 0 if there are none.
    pub(super) ensemble: f32,
    /// How hard it drives the amplifier, if it has one.
    pub(super) drive: Option<f32>,
    pub(super) gain: f32,
}

#[derive(Debug, Clone, Copy)]
pub(super) enum Harmonics {
    /// A string that is struck at some share of its length lacks the harmonics with a node there.
    String {
        struck_at: f32,
        slope: f32,
    },
    /// Each falls with its number to the power of the slope. The even ones have a share of that.
    Falling {
        slope: f32,
        even: f32,
    },
    Listed(&'static [f32]),
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Formant {
    hertz: f32,
    /// How much is added at its peak.
    boost: f32,
}

pub(super) const fn formant(hertz: f32, boost: f32) -> Formant {
    Formant { hertz, boost }
}

impl Patch {
    /// The strength of a harmonic, counted from 1, of a note under a cutoff.
    pub(super) fn strength(&self, harmonic: usize, fundamental: f32, cutoff: f32) -> f32 {
        /// A formant is about so many times narrower than its pitch.
        const SHARPNESS: f32 = 4.0;
        /// Even the highest note keeps its first harmonics.
        const LOWEST_CUTOFF_IN_HARMONICS: f32 = 1.5;

        let number = harmonic as f32;
        let mut strength = match self.harmonics {
            Harmonics::String { struck_at, slope } => {
                (PI * number * struck_at).sin().abs() / number.powf(slope)
            }
            Harmonics::Falling { slope, even } if harmonic.is_multiple_of(2) => {
                even / number.powf(slope)
            }
            Harmonics::Falling { slope, .. } => 1.0 / number.powf(slope),
            Harmonics::Listed(strengths) => strengths.get(harmonic - 1).copied().unwrap_or(0.0),
        };
        let hertz = number * fundamental;
        for formant in self.formants {
            let distance = SHARPNESS * (hertz / formant.hertz - formant.hertz / hertz);
            strength *= 1.0 + formant.boost / (1.0 + distance * distance);
        }
        let cutoff = cutoff.max(LOWEST_CUTOFF_IN_HARMONICS * fundamental);
        strength / (1.0 + (hertz / cutoff).powi(4)).sqrt()
    }
}
