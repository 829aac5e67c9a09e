//! When the metronome clicks: during the song, and in the count-in before it.

use crate::play::timeline::{Clock, MidiTick, midi_ticks};
use crate::song::Pitch;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Click {
    /// The first of a measure.
    Strong,
    Weak,
}

impl Click {
    pub(super) fn drum(self) -> Pitch {
        const HIGH_WOOD_BLOCK: Pitch = Pitch::new(76);
        const LOW_WOOD_BLOCK: Pitch = Pitch::new(77);

        match self {
            Self::Strong => HIGH_WOOD_BLOCK,
            Self::Weak => LOW_WOOD_BLOCK,
        }
    }
}

/// The first click from tick `first` to tick `last`, both included.
pub(super) fn click_between(clock: &Clock, first: MidiTick, last: MidiTick) -> Option<Click> {
    let played = clock.measure_at(first)?;
    let pulse = midi_ticks(played.time_signature.pulse()).max(1);
    let next_pulse = played.start + (first - played.start).next_multiple_of(pulse);
    // A pickup may end between two pulses.
    let tick = next_pulse.min(played.end());

    if tick > last || tick >= clock.end() {
        None
    } else if tick == played.start || tick == played.end() {
        Some(Click::Strong)
    } else {
        Some(Click::Weak)
    }
}

/// One measure of clicks. Its times are in seconds at the written tempo.
pub(super) struct CountIn {
    pulse_seconds: f64,
    pulse_count: u8,
    clicks_done: u8,
    elapsed: f64,
}

impl CountIn {
    /// It has the time signature and the tempo that hold at a tick.
    pub(super) fn before(tick: MidiTick, clock: &Clock) -> Option<Self> {
        let signature = clock.measure_at(tick)?.time_signature;
        let pulse_ticks = f64::from(midi_ticks(signature.pulse()));
        Some(Self {
            pulse_seconds: pulse_ticks / clock.tempo_map().ticks_per_second_at(tick),
            pulse_count: signature.pulse_count(),
            clicks_done: 0,
            elapsed: 0.0,
        })
    }

    /// Moves on by some seconds, and returns the click that is due at their start.
    pub(super) fn advance(&mut self, seconds: f64) -> Option<Click> {
        let next_click = f64::from(self.clicks_done) * self.pulse_seconds;
        let is_due = self.clicks_done < self.pulse_count && self.elapsed >= next_click;
        self.elapsed += seconds;
        if !is_due {
            return None;
        }
        self.clicks_done += 1;
        match self.clicks_done {
            1 => Some(Click::Strong),
            _ => Some(Click::Weak),
        }
    }

    pub(super) fn is_over(&self) -> bool {
        self.elapsed >= f64::from(self.pulse_count) * self.pulse_seconds
    }
}
