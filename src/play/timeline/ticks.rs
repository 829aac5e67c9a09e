//! Time as MIDI counts it. It is coarser than the model's exact [`Ticks`].

use crate::song::Ticks;

/// A moment since the start of a timeline, or a length of time.
pub(crate) type MidiTick = u32;

/// The length of a quarter note.
pub(crate) const QUARTER: MidiTick = 960;

/// The nearest whole number of MIDI ticks.
pub(crate) fn midi_ticks(time: Ticks) -> MidiTick {
    // A measure that is absurdly overfull must not carry its notes past the range of a tick.
    const MOST_QUARTERS: f64 = 4096.0;

    let quarters = time.quarters().min(MOST_QUARTERS);
    (quarters * f64::from(QUARTER)).round() as MidiTick
}

pub(super) fn exact_ticks(time: MidiTick) -> Ticks {
    Ticks::QUARTER * u64::from(time) / u64::from(QUARTER)
}

/// The time from `start` up to `end`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct TickSpan {
    pub(super) start: MidiTick,
    pub(super) end: MidiTick,
}

impl TickSpan {
    pub(super) fn new(start: MidiTick, end: MidiTick) -> Self {
        Self { start, end }
    }

    /// It is zero if the span ends before it starts.
    pub(super) fn length(self) -> MidiTick {
        self.end.saturating_sub(self.start)
    }

    pub(super) fn is_empty(self) -> bool {
        self.length() == 0
    }

    pub(super) fn overlap(self, other: Self) -> Self {
        Self::new(self.start.max(other.start), self.end.min(other.end))
    }

    /// Its start, and then every moment in it that lies a whole number of steps later.
    pub(super) fn steps(self, step: MidiTick) -> impl Iterator<Item = MidiTick> {
        (self.start..self.end).step_by(step as usize)
    }
}
