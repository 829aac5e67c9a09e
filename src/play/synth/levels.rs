//! What MIDI's numbers mean for the sound.

use crate::play::timeline::Velocity;
use crate::song::Level;

/// How a string is damped when it is struck.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(super) enum Damping {
    #[default]
    Open,
    PalmMuted,
    Dead,
}

impl Damping {
    pub(super) fn of_brightness(level: Level) -> Self {
        match level.value() {
            0..16 => Self::Dead,
            16..48 => Self::PalmMuted,
            48.. => Self::Open,
        }
    }
}

/// From 0 to 1.
pub(super) fn share_of_level(level: Level) -> f32 {
    f32::from(level.value()) / f32::from(Level::FULL.value())
}

/// General MIDI squares volumes.
pub(super) fn gain_of_level(level: Level) -> f32 {
    share_of_level(level).powi(2)
}

/// It is gentler than the square, so that a ghost note is still heard in a band.
pub(super) fn gain_of_velocity(velocity: Velocity) -> f32 {
    share_of_level(Level::new(velocity.value())).powf(1.6)
}
