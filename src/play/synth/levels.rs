//! What MIDI's numbers mean for the sound.

use crate::play::timeline::Velocity;
use crate::song::Level;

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
