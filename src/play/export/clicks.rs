//! The count-in and the metronome, laid out in advance for a file.

use crate::play::synth::{Click, Practice};
use crate::play::timeline::{Clock, MidiTick, PlayedMeasure, midi_ticks};

pub(super) struct TimedClick {
    /// It counts from the start of the file, and so of the count-in.
    pub(super) tick: MidiTick,
    pub(super) length: MidiTick,
    pub(super) click: Click,
}

/// How much later the song starts: by a measure, and by what a pickup lacks of one.
pub(super) fn count_in_length(clock: &Clock, practice: &Practice) -> MidiTick {
    match clock.measures().first() {
        Some(first) if practice.count_in => {
            midi_ticks(first.time_signature.length()) + first.missing
        }
        _ => 0,
    }
}

/// They come in the order of time.
pub(super) fn clicks(clock: &Clock, practice: &Practice) -> Vec<TimedClick> {
    let mut clicks = Vec::new();
    let song_start = count_in_length(clock, practice);
    if let Some(first) = clock.measures().first() {
        add_pulses(&mut clicks, first, 0, song_start, 0);
    }
    if practice.metronome {
        for played in clock.measures() {
            let start = song_start + played.start;
            let end = song_start + played.end();
            add_pulses(&mut clicks, played, start, end, played.missing);
        }
    }
    clicks
}

/// Clicks from `start` up to `end`. The bar line lies `since_bar_line` before `start`.
fn add_pulses(
    clicks: &mut Vec<TimedClick>,
    played: &PlayedMeasure,
    start: MidiTick,
    end: MidiTick,
    since_bar_line: MidiTick,
) {
    let pulse = midi_ticks(played.time_signature.pulse()).max(1);
    let full_measure = midi_ticks(played.time_signature.length()).max(1);
    let first = start + since_bar_line.next_multiple_of(pulse) - since_bar_line;
    for tick in (first..end).step_by(pulse as usize) {
        let is_downbeat = (tick - start + since_bar_line).is_multiple_of(full_measure);
        clicks.push(TimedClick {
            tick,
            length: pulse.div_ceil(2).min(end - tick),
            click: if is_downbeat {
                Click::Strong
            } else {
                Click::Weak
            },
        });
    }
}

#[cfg(test)]
mod tests {
    use super::{Click, Practice, clicks};
    use crate::play::test_support::timeline_with_pickup;
    use crate::test_songs::Song;

    #[test]
    fn the_count_in_and_a_pickup_make_whole_measures() {
        let timeline = timeline_with_pickup(&Song::guitar("e:1.0 1.0 1.0 | w:1.0"));
        let practice = Practice {
            count_in: true,
            metronome: true,
            ..Practice::default()
        };
        let mut pattern = String::new();
        for (quarter, timed) in (0..).zip(clicks(timeline.clock(), &practice)) {
            assert_eq!(timed.tick, quarter * 960);
            pattern.push(if timed.click == Click::Strong {
                'X'
            } else {
                'x'
            });
        }
        assert_eq!(pattern, "XxxxXxxxXxxx");
    }
}
