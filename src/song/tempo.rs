//! Tempo, and changes to it.

use super::index::Position;
use std::fmt;

/// Quarter notes a minute, above zero.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
pub(crate) struct Tempo(f32);

impl Tempo {
    const SLOWEST: f32 = 1.0;
    const FASTEST: f32 = 10_000.0;

    /// Returns `None` for a tempo that is impossibly slow or fast.
    pub(crate) fn new(per_minute: f32) -> Option<Self> {
        let is_playable = (Self::SLOWEST..=Self::FASTEST).contains(&per_minute);
        is_playable.then_some(Self(per_minute))
    }

    pub(crate) fn per_minute(self) -> f32 {
        self.0
    }
}

impl Default for Tempo {
    fn default() -> Self {
        Self(120.0)
    }
}

/// Writes it to one decimal place, or to none if that is enough.
impl fmt::Display for Tempo {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let tenths = (self.0 * 10.0).round() as u32;
        match tenths % 10 {
            0 => write!(f, "{}", tenths / 10),
            decimal => write!(f, "{}.{decimal}", tenths / 10),
        }
    }
}

#[derive(Debug, Default, Clone, PartialEq)]
pub(crate) struct TempoChange {
    pub(crate) position: Position,
    pub(crate) tempo: Tempo,
    /// A word such as "Allegro", or nothing.
    pub(crate) label: String,
    pub(crate) glide: Glide,
}

impl TempoChange {
    /// Whether it changes nothing, given that `tempo` holds before it.
    pub(crate) fn restates(&self, tempo: Tempo) -> bool {
        self.tempo == tempo && self.label.is_empty() && self.glide != Glide::ToNext
    }
}

/// How one tempo turns into another.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Glide {
    /// The new tempo holds at once.
    #[default]
    None,
    /// The new tempo is reached gradually.
    Over { quarters: u8 },
    /// The new tempo holds at once, and then moves gradually to that of the next change.
    ToNext,
}
