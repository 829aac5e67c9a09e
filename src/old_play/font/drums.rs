//! The built-in drum kit: each piece is a tone that drops in pitch, plus noise.

use super::sf2::{Instrument, Zone};
use std::f32::consts::TAU;
use std::ops::RangeInclusive;

const RATE: u32 = 44_100;
const HI_HAT_GROUP: u8 = 1;

/// Its pitch in Hz, level, and the seconds in which it dies away by 60 dB.
#[derive(Clone, Copy)]
struct Part(f32, f32, f32);

/// The keys, the tone, and the noise, whose pitch is where it is cut off below.
#[rustfmt::skip]
const PIECES: [(RangeInclusive<u8>, Part, Part); 23] = [
    (0..=34,   Part(1500.0, 0.4, 0.05), Part(3000.0, 0.3, 0.04)), // clicks
    (35..=36,  Part(52.0, 1.0, 0.45),   Part(1500.0, 0.12, 0.02)), // bass drums
    (37..=37,  Part(620.0, 0.5, 0.06),  Part(2000.0, 0.3, 0.04)), // side stick
    (38..=40,  Part(185.0, 0.5, 0.2),   Part(900.0, 0.6, 0.3)), // snares, clap
    (41..=41,  Part(78.0, 0.8, 0.6),    Part(800.0, 0.12, 0.08)), // toms, between hi-hats
    (42..=42,  Part(0.0, 0.0, 0.01),    Part(7000.0, 0.45, 0.1)),
    (43..=43,  Part(92.0, 0.8, 0.6),    Part(800.0, 0.12, 0.08)),
    (44..=44,  Part(0.0, 0.0, 0.01),    Part(5000.0, 0.25, 0.08)),
    (45..=45,  Part(110.0, 0.8, 0.5),   Part(800.0, 0.12, 0.08)),
    (46..=46,  Part(0.0, 0.0, 0.01),    Part(6500.0, 0.4, 0.7)),
    (47..=48,  Part(131.0, 0.8, 0.5),   Part(800.0, 0.12, 0.08)),
    (49..=49,  Part(0.0, 0.0, 0.01),    Part(3500.0, 0.5, 2.0)), // crash
    (50..=50,  Part(175.0, 0.8, 0.4),   Part(800.0, 0.12, 0.08)),
    (51..=51,  Part(3100.0, 0.04, 1.0), Part(7500.0, 0.3, 1.2)), // ride
    (52..=52,  Part(0.0, 0.0, 0.01),    Part(2200.0, 0.45, 1.2)), // china
    (53..=53,  Part(2400.0, 0.2, 1.0),  Part(7500.0, 0.15, 0.6)), // ride bell
    (54..=55,  Part(0.0, 0.0, 0.01),    Part(6000.0, 0.4, 0.5)), // tambourine, splash
    (56..=56,  Part(560.0, 0.5, 0.3),   Part(2000.0, 0.1, 0.03)), // cowbell
    (57..=59,  Part(0.0, 0.0, 0.01),    Part(4500.0, 0.4, 1.7)), // second cymbals
    (60..=68,  Part(260.0, 0.6, 0.2),   Part(1500.0, 0.15, 0.03)), // hand drums
    (69..=74,  Part(0.0, 0.0, 0.01),    Part(6000.0, 0.3, 0.12)), // shakers
    (75..=76,  Part(1500.0, 0.8, 0.09), Part(3000.0, 0.1, 0.01)), // claves, high wood block
    (77..=127, Part(1000.0, 0.7, 0.09), Part(3000.0, 0.1, 0.01)),
];

pub fn kit() -> Instrument {
    let zone = |(keys, tone, noise): (RangeInclusive<u8>, Part, Part)| {
        let root = (*keys.start()).max(31);
        let group = if matches!(root, 42 | 44 | 46) {
            HI_HAT_GROUP
        } else {
            0
        };
        // A drum rings on however short its note is.
        Zone {
            keys,
            root,
            rate: RATE,
            samples: hit(tone, noise),
            looped: 0,
            decay: None,
            release: 30.0,
            group,
        }
    };
    PIECES.into_iter().map(zone).collect()
}

fn hit(
    Part(pitch, tone_level, tone_time): Part,
    Part(cut_off, noise_level, noise_time): Part,
) -> Vec<f32> {
    let rate = RATE as f32;
    let fading = |seconds: f32| 0.001f32.powf(1.0 / (seconds * rate));
    let (tone_fade, noise_fade, drop_fade, follow) = (
        fading(tone_time),
        fading(noise_time),
        fading(0.12),
        1.0 - (-TAU * cut_off / rate).exp(),
    );
    // A skin is sharp while it is stretched by the blow.
    let (mut tone, mut noise, mut drop) = (
        tone_level,
        noise_level,
        if pitch < 300.0 { 1.2 } else { 0.0 },
    );
    let (mut phase, mut low, mut seed) = (0.0f32, 0.0, 1u32);
    let sample = |_| {
        seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        let white = seed as i32 as f32 / i32::MAX as f32;
        low += follow * (white - low);
        phase = (phase + pitch * (1.0 + drop) / rate).fract();
        (tone, noise, drop) = (tone * tone_fade, noise * noise_fade, drop * drop_fade);
        (tone * (TAU * phase).sin() + noise * (white - low)).clamp(-1.0, 1.0)
    };
    (0..(tone_time.max(noise_time) * rate) as usize)
        .map(sample)
        .collect()
}
