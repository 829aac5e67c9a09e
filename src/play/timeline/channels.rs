//! Shares a track's tones out among channels.
//!
//! A pitch bend moves all notes of its channel, so a tone only joins others that bend as it does.
//! It also moves the notes that are dying away, so the wheel does not jump until they are gone.
//! Most tracks need one channel. The channels have no numbers yet, and are called slots here.

use super::clock::Clock;
use super::message::{Cents, ChannelMessage, TimedMessage};
use super::ticks::MidiTick;
use super::tones::{Damping, Tone};

/// If more different bends than this sound at once, some share a channel and so bend wrongly.
const MOST_SLOTS: usize = 8;

/// How long a note is taken to be heard after its end.
const DYING_SECONDS: f64 = 1.0;
/// A dying note may be moved this far, as from one stroke of a bent tremolo to the next.
const UNNOTICED_JUMP: Cents = 40;

/// How many channels a track may take so that its notes die away in tune. A large band gets
/// fewer, because many players know only one port.
pub(super) fn slots_for_dying_notes(track_count: usize) -> usize {
    const MELODIC_CHANNELS: usize = 15;
    const FEWEST: usize = 2;
    const MOST: usize = 4;

    (MELODIC_CHANNELS / track_count.max(1)).clamp(FEWEST, MOST)
}

/// A message for one of a track's channels.
pub(super) struct RoutedMessage {
    /// Which of the track's channels, counted from 0.
    pub(super) slot: usize,
    pub(super) timed: TimedMessage,
}

/// The notes and bends of a track.
pub(super) struct RoutedNotes {
    pub(super) messages: Vec<RoutedMessage>,
    pub(super) channel_count: usize,
}

/// Nothing sounds past the end of the clock.
pub(super) fn route_tones(
    mut tones: Vec<Tone>,
    clock: &Clock,
    slots_for_dying_notes: usize,
) -> RoutedNotes {
    for tone in &mut tones {
        tone.stop_by(clock.end());
        tone.end_bend_at(tone.span.end);
    }
    tones.retain(|tone| !tone.span.is_empty());
    tones.sort_by_key(|tone| tone.span.start);

    let mut router = Router {
        clock,
        slots_for_dying_notes,
        slots: Vec::new(),
        placed: Vec::new(),
        messages: Vec::new(),
    };
    for tone in tones {
        router.add(tone);
    }
    router.finish()
}

#[derive(Default)]
struct ChannelSlot {
    /// Indexes of the placed tones that may still sound.
    sounding: Vec<usize>,
    /// Where its pitch wheel was left.
    bend: Cents,
    /// When the last of its tones ends.
    last_end: MidiTick,
}

struct PlacedTone {
    tone: Tone,
    slot: usize,
}

struct Router<'a> {
    clock: &'a Clock,
    slots_for_dying_notes: usize,
    slots: Vec<ChannelSlot>,
    placed: Vec<PlacedTone>,
    messages: Vec<RoutedMessage>,
}

impl Router<'_> {
    /// Tones must come in the order of their starts.
    fn add(&mut self, mut tone: Tone) {
        self.forget_tones_over_by(tone.span.start);
        let slot = self.slot_for(&tone);
        self.take_over_key(slot, &mut tone);

        // A tone that joins others finds its bends already sent.
        if self.slots[slot].sounding.is_empty() {
            self.send_bends(slot, &tone);
        }
        self.slots[slot].last_end = self.slots[slot].last_end.max(tone.span.end);
        self.slots[slot].sounding.push(self.placed.len());
        self.placed.push(PlacedTone { tone, slot });
    }

    fn forget_tones_over_by(&mut self, tick: MidiTick) {
        for slot in &mut self.slots {
            slot.sounding
                .retain(|&index| self.placed[index].tone.span.end > tick);
        }
    }

    /// The first slot that suits a tone, or else a new one, or else the one that suffers least.
    fn slot_for(&mut self, tone: &Tone) -> usize {
        if let Some(index) = self.slots.iter().position(|slot| self.suits(slot, tone)) {
            return index;
        }
        let longest_dying = (0..self.slots.len())
            .filter(|&index| self.slots[index].sounding.is_empty())
            .min_by_key(|&index| self.slots[index].last_end);
        if let Some(index) = longest_dying
            && self.slots.len() >= self.slots_for_dying_notes
        {
            return index;
        }
        if self.slots.len() < MOST_SLOTS {
            self.slots.push(ChannelSlot::default());
        }
        self.slots.len() - 1
    }

    fn suits(&self, slot: &ChannelSlot, tone: &Tone) -> bool {
        if !slot.sounding.is_empty() {
            let bends_alike = |&other: &usize| self.placed[other].tone.bend == tone.bend;
            return slot.sounding.iter().all(bends_alike);
        }
        let jump = tone.first_bend().saturating_sub(slot.bend).saturating_abs();
        jump <= UNNOTICED_JUMP || self.has_died_away(slot, tone.span.start)
    }

    fn has_died_away(&self, slot: &ChannelSlot, now: MidiTick) -> bool {
        let tempo_map = self.clock.tempo_map();
        tempo_map.seconds_at(now) - tempo_map.seconds_at(slot.last_end) >= DYING_SECONDS
    }

    /// A channel can hold a key only once, so a later tone ends an earlier one and lasts for both.
    fn take_over_key(&mut self, slot: usize, tone: &mut Tone) {
        for &index in &self.slots[slot].sounding {
            let earlier = &mut self.placed[index].tone;
            if earlier.pitch == tone.pitch {
                tone.hold_until(earlier.span.end);
                earlier.span.end = tone.span.start;
            }
        }
    }

    fn send_bends(&mut self, slot: usize, tone: &Tone) {
        let start = tone.span.start;
        let starts_unbent = tone.bend.first().is_none_or(|step| step.tick > start);
        if starts_unbent && self.slots[slot].bend != 0 {
            self.send_bend(slot, start, 0);
        }
        for step in &tone.bend {
            self.send_bend(slot, step.tick, step.cents);
        }
    }

    fn send_bend(&mut self, slot: usize, tick: MidiTick, cents: Cents) {
        let timed = ChannelMessage::Bend(cents).at(tick);
        self.messages.push(RoutedMessage { slot, timed });
        self.slots[slot].bend = cents;
    }

    /// Notes are sent last, because a later tone may still cut an earlier one short.
    fn finish(mut self) -> RoutedNotes {
        let mut dampings = vec![Damping::default(); self.slots.len()];
        for PlacedTone { tone, slot } in self.placed {
            if tone.span.is_empty() {
                continue;
            }
            if dampings[slot] != tone.damping {
                dampings[slot] = tone.damping;
                let timed = tone.damping.message().at(tone.span.start);
                self.messages.push(RoutedMessage { slot, timed });
            }
            let on = ChannelMessage::NoteOn(tone.pitch, tone.velocity).at(tone.span.start);
            let off = ChannelMessage::NoteOff(tone.pitch).at(tone.span.end);
            self.messages.push(RoutedMessage { slot, timed: on });
            self.messages.push(RoutedMessage { slot, timed: off });
        }
        RoutedNotes {
            messages: self.messages,
            channel_count: self.slots.len(),
        }
    }
}
