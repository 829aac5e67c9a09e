//! The recipe of each piece of the kit. `song/drums.rs` has the names of the keys.

use super::drum::{Layer, LayerSound};
use crate::song::Pitch;

/// It stops when the hi-hat closes.
pub(super) const OPEN_HI_HAT: Pitch = Pitch::new(46);
pub(super) const HI_HATS: [Pitch; 3] = [Pitch::new(42), Pitch::new(44), OPEN_HI_HAT];

pub(super) fn recipe_of(key: Pitch) -> Vec<Layer> {
    match key.midi_key() {
        35 => kick(48.0),
        36 => kick(55.0),
        38 => snare(185.0),
        40 => snare(215.0),
        41 | 86 | 87 => tom(78.0),
        43 => tom(94.0),
        45 => tom(112.0),
        47 => tom(132.0),
        48 => tom(156.0),
        50 => tom(184.0),
        42 => hi_hat(0.028),
        44 => hi_hat(0.018),
        46 => hi_hat(0.22),
        49 => crash(1.0, 0.5),
        57 => crash(0.88, 0.55),
        52 => crash(0.7, 0.35),
        55 => crash(1.3, 0.2),
        51 => ride(3100.0),
        59 => ride(2800.0),
        53 => bell(2350.0, 0.3),
        56 => bell(560.0, 0.06),
        67 => bell(900.0, 0.08),
        68 => bell(670.0, 0.08),
        34 | 80 => bell(4200.0, 0.04),
        81 | 84 => bell(4200.0, 0.35),
        54 | 83 => vec![metal(5000.0, 11000.0, 0.07, 0.7)],
        60 | 65 | 78 => hand_drum(400.0),
        61 | 62 | 66 | 79 => hand_drum(300.0),
        63 => hand_drum(260.0),
        64 => hand_drum(190.0),
        31 | 33 | 37 | 75 | 85 => wood(1900.0),
        76 => wood(1250.0),
        77 => wood(880.0),
        71 | 72 => vec![layer(LayerSound::Tone { hertz: 2300.0 }, 0.1, 0.5)],
        28 | 39 => vec![hiss(1300.0, 0.035, 1.5)],
        29 | 30 | 58 | 73 | 74 => vec![hiss(2500.0, 0.08, 0.6)],
        _ => vec![hiss(6500.0, 0.03, 0.5)],
    }
}

fn kick(hertz: f32) -> Vec<Layer> {
    vec![skin(hertz, 3.2, 0.09, 3.6), hiss(2800.0, 0.005, 0.7)]
}

fn snare(hertz: f32) -> Vec<Layer> {
    vec![
        skin(hertz, 1.4, 0.055, 2.2),
        skin(1.78 * hertz, 1.2, 0.035, 1.0),
        hiss(3200.0, 0.07, 1.3),
    ]
}

fn tom(hertz: f32) -> Vec<Layer> {
    vec![
        skin(hertz, 1.5, 0.17, 2.2),
        skin(1.59 * hertz, 1.4, 0.07, 0.7),
        hiss(2000.0, 0.01, 0.6),
    ]
}

fn hand_drum(hertz: f32) -> Vec<Layer> {
    vec![skin(hertz, 1.15, 0.06, 1.6), hiss(2000.0, 0.006, 0.5)]
}

fn hi_hat(decay: f32) -> Vec<Layer> {
    vec![
        metal(4500.0, 12000.0, decay, 0.5),
        hiss(8000.0, decay, 0.22),
    ]
}

/// A smaller cymbal is some times higher.
fn crash(times_higher: f32, decay: f32) -> Vec<Layer> {
    vec![
        metal(450.0 * times_higher, 4200.0 * times_higher, decay, 0.45),
        metal(
            3400.0 * times_higher,
            9500.0 * times_higher,
            0.8 * decay,
            0.65,
        ),
        hiss(6000.0 * times_higher, 0.9 * decay, 0.5),
    ]
}

fn ride(ping: f32) -> Vec<Layer> {
    vec![
        metal(ping, 3.0 * ping, 0.4, 0.3),
        layer(LayerSound::Tone { hertz: ping }, 0.2, 0.14),
        hiss(7000.0, 0.015, 0.4),
    ]
}

fn bell(hertz: f32, decay: f32) -> Vec<Layer> {
    vec![
        layer(LayerSound::Tone { hertz }, decay, 0.55),
        layer(
            LayerSound::Tone {
                hertz: 1.48 * hertz,
            },
            0.7 * decay,
            0.4,
        ),
        hiss(4000.0, 0.005, 0.3),
    ]
}

fn wood(hertz: f32) -> Vec<Layer> {
    vec![
        layer(LayerSound::Tone { hertz }, 0.016, 2.0),
        hiss(2.0 * hertz, 0.003, 0.6),
    ]
}

fn layer(source: LayerSound, decay: f32, gain: f32) -> Layer {
    Layer {
        source,
        decay,
        gain,
    }
}

fn skin(hertz: f32, starts_at: f32, decay: f32, gain: f32) -> Layer {
    layer(LayerSound::Skin { hertz, starts_at }, decay, gain)
}

fn hiss(hertz: f32, decay: f32, gain: f32) -> Layer {
    layer(LayerSound::Hiss { hertz }, decay, gain)
}

fn metal(lowest: f32, highest: f32, decay: f32, gain: f32) -> Layer {
    layer(LayerSound::Metal { lowest, highest }, decay, gain)
}
