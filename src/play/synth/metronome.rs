//! When the metronome clicks: during the song, and in the count-in before it.

use crate::play::timeline::{Clock, MidiTick, midi_ticks};
use crate::song::Pitch;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Click {
    /// The first of a measure.
    Strong,
    Weak,
}

impl Click {
    pub(crate) fn drum(self) -> Pitch {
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
    let into_full_measure = played.missing + first - played.start;
    let next_pulse = first + into_full_measure.next_multiple_of(pulse) - into_full_measure;
    // An overlong pickup may end between two pulses.
    let tick = next_pulse.min(played.end());
    let is_downbeat = tick == played.end() || (tick == played.start && played.missing == 0);

    if tick > last || tick >= clock.end() {
        None
    } else if is_downbeat {
        Some(Click::Strong)
    } else {
        Some(Click::Weak)
    }
}

/// One measure of clicks, and then those up to a pickup or a start within a measure. Its times
/// are in seconds at the written tempo.
pub(super) struct CountIn {
    pulse_seconds: f64,
    pulses_per_measure: u32,
    /// How many pulses it lasts. A pickup may start between two.
    length: f64,
    clicks_done: u32,
    elapsed: f64,
}

impl CountIn {
    /// It has the time signature and the tempo that hold at a tick.
    pub(super) fn before(tick: MidiTick, clock: &Clock) -> Option<Self> {
        let played = clock.measure_at(tick)?;
        let pulse_ticks = f64::from(midi_ticks(played.time_signature.pulse()));
        let pulses_per_measure = u32::from(played.time_signature.pulse_count());
        let into_full_measure = played.missing + tick - played.start;
        let length = f64::from(pulses_per_measure) + f64::from(into_full_measure) / pulse_ticks;
        Some(Self {
            pulse_seconds: pulse_ticks / clock.tempo_map().ticks_per_second_at(tick),
            pulses_per_measure,
            length,
            clicks_done: 0,
            elapsed: 0.0,
        })
    }

    /// Moves on by some seconds, and returns the click that is due at their start.
    pub(super) fn advance(&mut self, seconds: f64) -> Option<Click> {
        let next_pulse = f64::from(self.clicks_done);
        let is_due = next_pulse < self.length && self.elapsed >= next_pulse * self.pulse_seconds;
        self.elapsed += seconds;
        if !is_due {
            return None;
        }
        let is_downbeat = self.clicks_done.is_multiple_of(self.pulses_per_measure);
        self.clicks_done += 1;
        Some(if is_downbeat {
            Click::Strong
        } else {
            Click::Weak
        })
    }

    pub(super) fn is_over(&self) -> bool {
        self.elapsed >= self.length * self.pulse_seconds
    }
}

#[cfg(test)]
mod tests {
    use super::{Click, CountIn, click_between};
    use crate::play::test_support::timeline_with_pickup;
    use crate::test_songs::Song;

    const THREE_EIGHTHS_FIRST: &str = "e:1.0 1.0 1.0 | w:1.0";

    #[test]
    fn the_clicks_of_a_pickup_count_back_from_its_bar_line() {
        let timeline = timeline_with_pickup(&Song::guitar(THREE_EIGHTHS_FIRST));
        let mut clicks = Vec::new();
        for tick in 0..2000 {
            if let Some(click) = click_between(timeline.clock(), tick, tick) {
                clicks.push((tick, click));
            }
        }
        assert_eq!(clicks, [(480, Click::Weak), (1440, Click::Strong)]);
    }

    #[test]
    fn a_count_in_goes_on_up_to_a_pickup() {
        let timeline = timeline_with_pickup(&Song::guitar(THREE_EIGHTHS_FIRST));
        let mut count_in = CountIn::before(0, timeline.clock()).unwrap();
        let mut eighths = String::new();
        while !count_in.is_over() {
            eighths.push(match count_in.advance(0.25) {
                Some(Click::Strong) => 'X',
                Some(Click::Weak) => 'x',
                None => '.',
            });
        }
        assert_eq!(eighths, "X.x.x.x.X.x.x");
    }
}
