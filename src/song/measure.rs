//! What all tracks share in a measure. One track's share of a measure is a bar.

use super::direction::Direction;
use super::key::Key;
use super::passes::Passes;
use super::swing::Swing;
use super::time::{Ticks, TimeSignature};
use std::collections::BTreeSet;

/// What all tracks share in a measure: signatures, a marker, and repeat signs.
#[derive(Debug, Default, Clone)]
pub struct Measure {
    pub(crate) time: TimeSignature,
    pub(crate) key: Key,
    pub(crate) swing: Option<Swing>,
    /// The name of the section that starts here, or nothing.
    pub(crate) marker: String,
    pub(crate) opens_repeat: bool,
    /// If a repeat closes here, how often its passage is played in all.
    pub(crate) repeat_plays: Option<u16>,
    /// The passes of a repeat that play this measure. It is empty if they all do.
    pub(crate) ending: Passes,
    pub(crate) directions: BTreeSet<Direction>,
    pub(crate) double_bar: bool,
    pub(crate) free_time: bool,
    /// If this is a pickup measure, its length.
    pub(crate) pickup: Option<Ticks>,
}

impl Measure {
    /// The time signature that holds here.
    pub fn time_signature(&self) -> TimeSignature {
        self.time
    }

    /// The name of the section that starts here, such as "Chorus".
    pub fn marker(&self) -> Option<&str> {
        if self.marker.is_empty() {
            return None;
        }
        Some(&self.marker)
    }

    /// How long it lasts. A pickup is shorter than its time signature says.
    pub fn length(&self) -> Ticks {
        self.pickup.unwrap_or_else(|| self.time.length())
    }

    /// How much of a whole measure is left out at the start, since a pickup is the end of one.
    pub(crate) fn missing(&self) -> Ticks {
        self.time.length() - self.length()
    }

    pub(crate) fn closes_repeat(&self) -> bool {
        self.repeat_plays.is_some()
    }

    pub(crate) fn is_in_ending(&self) -> bool {
        !self.ending.is_empty()
    }

    /// The segnos and codas at its start.
    pub(crate) fn signs(&self) -> impl Iterator<Item = Direction> {
        let directions = self.directions.iter().copied();
        directions.filter(|direction| direction.is_sign())
    }

    /// The directions that act at its end.
    pub(crate) fn jumps(&self) -> impl Iterator<Item = Direction> {
        let directions = self.directions.iter().copied();
        directions.filter(|direction| !direction.is_sign())
    }
}
