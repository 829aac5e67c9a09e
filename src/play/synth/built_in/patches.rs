//! The instruments, and which plays each program of General MIDI.

use super::patch::{Formant, Harmonics, Patch, formant};
use crate::song::Program;

const NO_FORMANTS: &[Formant] = &[];

const STEEL_GUITAR: Patch = Patch {
    harmonics: Harmonics::String {
        struck_at: 0.13,
        slope: 1.15,
    },
    formants: &[
        formant(105.0, 1.0),
        formant(210.0, 0.5),
        formant(2600.0, 1.2),
    ],
    early_cutoff: 6500.0,
    late_cutoff: 900.0,
    mellowing: 0.55,
    attack: 0.001,
    decay: 1.5,
    release: 0.035,
    onset_noise: 0.35,
    vibrato: 0.0,
    ensemble: 0.0,
    drive: None,
    gain: 1.25,
};

const NYLON_GUITAR: Patch = Patch {
    harmonics: Harmonics::String {
        struck_at: 0.22,
        slope: 1.35,
    },
    formants: &[
        formant(100.0, 1.0),
        formant(200.0, 0.8),
        formant(420.0, 0.6),
    ],
    early_cutoff: 2600.0,
    late_cutoff: 480.0,
    mellowing: 0.3,
    attack: 0.003,
    decay: 1.0,
    onset_noise: 0.12,
    gain: 1.4,
    ..STEEL_GUITAR
};

const JAZZ_GUITAR: Patch = Patch {
    harmonics: Harmonics::String {
        struck_at: 0.27,
        slope: 1.2,
    },
    formants: NO_FORMANTS,
    early_cutoff: 1500.0,
    late_cutoff: 600.0,
    onset_noise: 0.08,
    ..STEEL_GUITAR
};

const CLEAN_GUITAR: Patch = Patch {
    harmonics: Harmonics::String {
        struck_at: 0.09,
        slope: 1.0,
    },
    formants: &[formant(700.0, 0.7), formant(3000.0, 1.2)],
    early_cutoff: 4500.0,
    late_cutoff: 1500.0,
    mellowing: 0.8,
    decay: 2.0,
    onset_noise: 0.15,
    gain: 1.1,
    ..STEEL_GUITAR
};

const MUTED_GUITAR: Patch = Patch {
    early_cutoff: 2200.0,
    late_cutoff: 350.0,
    mellowing: 0.04,
    decay: 0.16,
    gain: 1.8,
    ..CLEAN_GUITAR
};

const OVERDRIVEN_GUITAR: Patch = Patch {
    harmonics: Harmonics::String {
        struck_at: 0.17,
        slope: 1.0,
    },
    decay: 2.5,
    release: 0.012,
    drive: Some(7.0),
    gain: 1.0,
    ..CLEAN_GUITAR
};

const DISTORTION_GUITAR: Patch = Patch {
    harmonics: Harmonics::String {
        struck_at: 0.11,
        slope: 1.0,
    },
    drive: Some(32.0),
    ..OVERDRIVEN_GUITAR
};

const GUITAR_HARMONICS: Patch = Patch {
    harmonics: Harmonics::Listed(&[1.0, 0.3, 0.12, 0.05]),
    ..CLEAN_GUITAR
};

const BANJO: Patch = Patch {
    harmonics: Harmonics::String {
        struck_at: 0.08,
        slope: 0.7,
    },
    formants: &[formant(900.0, 1.2)],
    mellowing: 0.15,
    decay: 0.4,
    gain: 1.6,
    ..STEEL_GUITAR
};

const FINGERED_BASS: Patch = Patch {
    harmonics: Harmonics::String {
        struck_at: 0.19,
        slope: 1.2,
    },
    formants: &[formant(110.0, 0.5)],
    early_cutoff: 1000.0,
    late_cutoff: 320.0,
    mellowing: 0.25,
    attack: 0.004,
    decay: 1.3,
    onset_noise: 0.04,
    gain: 1.7,
    ..STEEL_GUITAR
};

const PICKED_BASS: Patch = Patch {
    harmonics: Harmonics::String {
        struck_at: 0.12,
        slope: 1.1,
    },
    early_cutoff: 2400.0,
    late_cutoff: 550.0,
    attack: 0.001,
    onset_noise: 0.2,
    ..FINGERED_BASS
};

const SLAP_BASS: Patch = Patch {
    harmonics: Harmonics::String {
        struck_at: 0.31,
        slope: 0.85,
    },
    formants: &[formant(80.0, 0.8), formant(2200.0, 2.0)],
    early_cutoff: 5000.0,
    late_cutoff: 700.0,
    mellowing: 0.1,
    onset_noise: 0.45,
    ..PICKED_BASS
};

const SYNTH_BASS: Patch = Patch {
    harmonics: Harmonics::Falling {
        slope: 1.0,
        even: 1.0,
    },
    early_cutoff: 2000.0,
    mellowing: 0.12,
    decay: 3.0,
    gain: 1.4,
    ..FINGERED_BASS
};

const PIANO: Patch = Patch {
    harmonics: Harmonics::String {
        struck_at: 0.125,
        slope: 1.55,
    },
    formants: &[formant(480.0, 0.9), formant(1300.0, 0.8)],
    early_cutoff: 3800.0,
    late_cutoff: 850.0,
    mellowing: 0.7,
    attack: 0.002,
    decay: 1.7,
    release: 0.06,
    onset_noise: 0.1,
    ensemble: 1.4,
    gain: 1.2,
    ..STEEL_GUITAR
};

/// A nearly pure tone, under the chime of its tine.
const ELECTRIC_PIANO: Patch = Patch {
    harmonics: Harmonics::Listed(&[
        1.0, 0.28, 0.08, 0.04, 0.0, 0.0, 0.14, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.05,
    ]),
    formants: NO_FORMANTS,
    late_cutoff: 500.0,
    mellowing: 0.25,
    release: 0.06,
    onset_noise: 0.0,
    ..STEEL_GUITAR
};

const MALLETS: Patch = Patch {
    harmonics: Harmonics::Listed(&[1.0, 0.0, 0.0, 0.45, 0.0, 0.0, 0.0, 0.0, 0.0, 0.15]),
    mellowing: 0.12,
    decay: 0.9,
    release: 0.15,
    onset_noise: 0.1,
    ..ELECTRIC_PIANO
};

/// Its harmonics are drawbars.
const ORGAN: Patch = Patch {
    harmonics: Harmonics::Listed(&[1.0, 0.9, 0.7, 0.55, 0.0, 0.35, 0.0, 0.3]),
    formants: NO_FORMANTS,
    early_cutoff: 7000.0,
    late_cutoff: 4000.0,
    mellowing: 0.1,
    attack: 0.004,
    decay: f32::INFINITY,
    release: 0.025,
    onset_noise: 0.1,
    vibrato: 3.0,
    ensemble: 0.0,
    drive: None,
    gain: 1.0,
};

const VIOLIN: Patch = Patch {
    harmonics: Harmonics::Falling {
        slope: 1.0,
        even: 1.0,
    },
    formants: &[
        formant(290.0, 0.8),
        formant(500.0, 0.7),
        formant(2500.0, 1.2),
    ],
    early_cutoff: 2500.0,
    late_cutoff: 4200.0,
    attack: 0.035,
    release: 0.07,
    onset_noise: 0.05,
    vibrato: 11.0,
    ..ORGAN
};

const STRINGS: Patch = Patch {
    late_cutoff: 3200.0,
    mellowing: 0.2,
    attack: 0.08,
    release: 0.12,
    vibrato: 5.0,
    ensemble: 7.0,
    gain: 0.9,
    ..VIOLIN
};

/// Its formants are those of `ah`.
const CHOIR: Patch = Patch {
    harmonics: Harmonics::Falling {
        slope: 1.6,
        even: 1.0,
    },
    formants: &[
        formant(700.0, 5.0),
        formant(1100.0, 4.0),
        formant(2800.0, 4.0),
    ],
    attack: 0.05,
    onset_noise: 0.0,
    vibrato: 8.0,
    gain: 1.0,
    ..STRINGS
};

/// It gets brighter as it speaks.
const BRASS: Patch = Patch {
    harmonics: Harmonics::Falling {
        slope: 0.55,
        even: 1.0,
    },
    formants: &[formant(1150.0, 1.5)],
    early_cutoff: 700.0,
    late_cutoff: 2300.0,
    mellowing: 0.04,
    attack: 0.018,
    release: 0.045,
    onset_noise: 0.03,
    gain: 1.05,
    ..ORGAN
};

const SAXOPHONE: Patch = Patch {
    harmonics: Harmonics::Falling {
        slope: 1.0,
        even: 0.7,
    },
    formants: &[formant(620.0, 2.0), formant(1700.0, 1.5)],
    early_cutoff: 1400.0,
    late_cutoff: 3000.0,
    onset_noise: 0.1,
    vibrato: 9.0,
    gain: 1.15,
    ..BRASS
};

const OBOE: Patch = Patch {
    formants: &[formant(1100.0, 5.0), formant(3000.0, 2.0)],
    vibrato: 5.0,
    ..SAXOPHONE
};

/// A closed pipe has hardly any even harmonics.
const CLARINET: Patch = Patch {
    harmonics: Harmonics::Falling {
        slope: 0.9,
        even: 0.06,
    },
    formants: NO_FORMANTS,
    late_cutoff: 2000.0,
    vibrato: 0.0,
    ..SAXOPHONE
};

const FLUTE: Patch = Patch {
    harmonics: Harmonics::Listed(&[1.0, 0.35, 0.14, 0.05, 0.02]),
    formants: NO_FORMANTS,
    attack: 0.03,
    onset_noise: 0.25,
    ..SAXOPHONE
};

const SYNTH_LEAD: Patch = Patch {
    harmonics: Harmonics::Falling {
        slope: 1.0,
        even: 1.0,
    },
    onset_noise: 0.0,
    vibrato: 4.0,
    ..ORGAN
};

const SQUARE_LEAD: Patch = Patch {
    harmonics: Harmonics::Falling {
        slope: 1.0,
        even: 0.0,
    },
    ..SYNTH_LEAD
};

const PAD: Patch = Patch {
    harmonics: Harmonics::Falling {
        slope: 1.3,
        even: 0.8,
    },
    formants: NO_FORMANTS,
    early_cutoff: 500.0,
    late_cutoff: 1700.0,
    mellowing: 0.6,
    attack: 0.15,
    release: 0.2,
    onset_noise: 0.0,
    ensemble: 10.0,
    ..STRINGS
};

/// It stands for tuned drums and for sound effects.
const THUD: Patch = Patch {
    mellowing: 0.05,
    decay: 0.2,
    onset_noise: 0.8,
    ..NYLON_GUITAR
};

/// `song/program.rs` has the names of the numbers.
pub(super) fn patch_of(program: Program) -> &'static Patch {
    match program.number() {
        0..=3 => &PIANO,
        4..=5 => &ELECTRIC_PIANO,
        6..=7 | 15 | 104..=107 => &BANJO,
        8..=14 | 98 | 108 | 112..=114 => &MALLETS,
        16..=20 => &ORGAN,
        21..=23 | 64..=67 => &SAXOPHONE,
        24 | 46 => &NYLON_GUITAR,
        25 => &STEEL_GUITAR,
        26 => &JAZZ_GUITAR,
        27 => &CLEAN_GUITAR,
        28 | 45 => &MUTED_GUITAR,
        29 => &OVERDRIVEN_GUITAR,
        30 => &DISTORTION_GUITAR,
        31 => &GUITAR_HARMONICS,
        32..=33 | 35 => &FINGERED_BASS,
        34 => &PICKED_BASS,
        36..=37 => &SLAP_BASS,
        38..=39 => &SYNTH_BASS,
        40..=43 | 110 => &VIOLIN,
        44 | 48..=51 => &STRINGS,
        52..=54 | 85 | 91 => &CHOIR,
        55..=63 => &BRASS,
        68..=70 | 109 | 111 => &OBOE,
        71 => &CLARINET,
        72..=79 | 82..=83 => &FLUTE,
        80 => &SQUARE_LEAD,
        81 | 84 | 86..=87 => &SYNTH_LEAD,
        88..=90 | 92..=97 | 99..=103 => &PAD,
        47 | 115.. => &THUD,
    }
}

pub(in crate::play::synth) fn is_amplified(program: Program) -> bool {
    patch_of(program).drive.is_some()
}
