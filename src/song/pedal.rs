//! The sustain pedal of a piano.

use super::index::Position;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pedal {
    /// Notes sound on past their ends.
    Down,
    Up,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct PedalChange {
    pub(crate) position: Position,
    pub(crate) pedal: Pedal,
}
