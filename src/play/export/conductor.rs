//! What the first track of a MIDI file says for all: signatures, markers and tempo.

use super::clicks::count_in_length;
use crate::play::synth::{Practice, Speed};
use crate::play::timeline::{Clock, MidiTick, PlayedMeasure, QUARTER};
use crate::song::{Key, Measure, Mode, Song, TimeSignature};
use midly::MetaMessage;
use midly::num::u24;

/// A repeat writes its marker again each time, so a long one could make a huge file.
const LONGEST_MARKER_BYTES: usize = 1024;

pub(super) struct MetaEvent<'a> {
    pub(super) tick: MidiTick,
    pub(super) message: MetaMessage<'a>,
}

/// They come in the order of time.
pub(super) fn events<'a>(song: &'a Song, clock: &Clock, practice: &Practice) -> Vec<MetaEvent<'a>> {
    let mut events = measure_events(song, clock);
    for point in clock.tempo_map().points() {
        events.push(MetaEvent {
            tick: point.tick,
            message: tempo_message(point.ticks_per_second(), practice.speed),
        });
    }
    if practice.count_in {
        add_count_in(&mut events, clock, practice);
    }
    events.sort_by_key(|event| event.tick);
    events
}

/// Puts the song off, and gives the count-in its time signature and tempo.
fn add_count_in(events: &mut Vec<MetaEvent>, clock: &Clock, practice: &Practice) {
    let Some(first) = clock.measures().first() else {
        return;
    };
    // The count-in fills a pickup up, which then needs no signature of its own.
    if first.missing > 0 {
        events.retain(|event| {
            event.tick > 0 || !matches!(event.message, MetaMessage::TimeSignature(..))
        });
    }
    let song_start = count_in_length(clock, practice);
    for event in events.iter_mut() {
        event.tick += song_start;
    }

    let signature = Meter::of_signature(first.time_signature).message(first.time_signature);
    let tempo = tempo_message(clock.tempo_map().ticks_per_second_at(0), practice.speed);
    for message in [signature, tempo] {
        events.push(MetaEvent { tick: 0, message });
    }
}

/// The markers, and each signature that differs from the one before.
fn measure_events<'a>(song: &'a Song, clock: &Clock) -> Vec<MetaEvent<'a>> {
    let mut events = Vec::new();
    let mut last_meter = None;
    let mut last_key = None;
    for played in clock.measures() {
        let measure = song.measure(played.measure);
        let tick = played.start;

        let meter = Meter::of(measure, played);
        let message = meter.message(measure.time_signature());
        if last_meter != Some(message) {
            events.push(MetaEvent { tick, message });
            last_meter = Some(message);
        }
        if last_key != Some(measure.key) {
            let message = key_message(measure.key);
            events.push(MetaEvent { tick, message });
            last_key = Some(measure.key);
        }
        if let Some(marker) = measure.marker() {
            let message = marker_message(marker);
            events.push(MetaEvent { tick, message });
        }
    }
    events
}

/// A time signature as a MIDI file can hold it: the denominator is a power of two.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Meter {
    numerator: u8,
    denominator_log2: u8,
}

impl Meter {
    /// A pickup gets a signature of its own length, so that the bar lines after it fall right.
    fn of(measure: &Measure, played: &PlayedMeasure) -> Self {
        if measure.pickup.is_some()
            && let Some(meter) = Self::of_length(played.length)
        {
            return meter;
        }
        Self::of_signature(measure.time_signature())
    }

    fn of_signature(signature: TimeSignature) -> Self {
        Self {
            numerator: signature.numerator(),
            denominator_log2: signature.denominator().ilog2() as u8,
        }
    }

    /// Counts a length in the longest notes that fit it, from 32nds up to quarters.
    fn of_length(length: MidiTick) -> Option<Self> {
        const THIRTY_SECOND: MidiTick = QUARTER / 8;
        const THIRTY_SECONDS_LOG2: u8 = 5;
        const QUARTERS_LOG2: u8 = 2;

        let mut meter = Self {
            numerator: u8::try_from(length / THIRTY_SECOND).ok()?,
            denominator_log2: THIRTY_SECONDS_LOG2,
        };
        if meter.numerator == 0 {
            return None;
        }
        while meter.numerator.is_multiple_of(2) && meter.denominator_log2 > QUARTERS_LOG2 {
            meter.numerator /= 2;
            meter.denominator_log2 -= 1;
        }
        Some(meter)
    }

    /// The metronome clicks on the pulse of the written signature, also in a pickup.
    fn message(self, written: TimeSignature) -> MetaMessage<'static> {
        const MIDI_CLOCKS_PER_QUARTER: f64 = 24.0;
        const THIRTY_SECONDS_PER_QUARTER: u8 = 8;

        let clocks_per_click = (MIDI_CLOCKS_PER_QUARTER * written.pulse().quarters()).ceil();
        MetaMessage::TimeSignature(
            self.numerator,
            self.denominator_log2,
            clocks_per_click as u8,
            THIRTY_SECONDS_PER_QUARTER,
        )
    }
}

fn key_message(key: Key) -> MetaMessage<'static> {
    let is_minor = key.mode() == Mode::Minor;
    MetaMessage::KeySignature(key.sharps(), is_minor)
}

fn marker_message(marker: &str) -> MetaMessage<'_> {
    let mut length = marker.len().min(LONGEST_MARKER_BYTES);
    while !marker.is_char_boundary(length) {
        length -= 1;
    }
    MetaMessage::Marker(&marker.as_bytes()[..length])
}

/// A file has 24 bits for the length of a quarter note, which limits how slow a tempo can be.
fn tempo_message(ticks_per_second: f64, speed: Speed) -> MetaMessage<'static> {
    const MICROSECONDS_PER_SECOND: f64 = 1e6;

    let seconds = f64::from(QUARTER) / ticks_per_second / speed.factor();
    let microseconds = (MICROSECONDS_PER_SECOND * seconds).round() as u32;
    MetaMessage::Tempo(u24::try_from(microseconds).unwrap_or(u24::max_value()))
}

#[cfg(test)]
mod tests {
    use super::{Meter, QUARTER, marker_message};
    use midly::MetaMessage;

    #[test]
    fn a_long_marker_is_cut_between_characters() {
        let kept = "€".repeat(341);
        let marker = "€".repeat(400);
        assert_eq!(
            marker_message(&marker),
            MetaMessage::Marker(kept.as_bytes())
        );
    }

    fn signature_of(length: u32) -> Option<String> {
        let meter = Meter::of_length(length)?;
        let denominator = 2u32.pow(meter.denominator_log2.into());
        Some(format!("{}/{denominator}", meter.numerator))
    }

    #[test]
    fn a_pickup_is_counted_in_the_longest_notes_that_fit() {
        assert_eq!(signature_of(2 * QUARTER).unwrap(), "2/4");
        assert_eq!(signature_of(3 * QUARTER / 2).unwrap(), "3/8");
        assert_eq!(signature_of(QUARTER / 8).unwrap(), "1/32");
    }

    #[test]
    fn a_pickup_that_cannot_be_counted_has_no_signature_of_its_own() {
        assert_eq!(signature_of(QUARTER / 16), None);
        assert_eq!(signature_of(32 * QUARTER), None);
    }
}
