//! Moves through a timeline, one block of sound at a time, as the practice settings say.

use super::metronome::{self, CountIn};
use super::mixer::Mixer;
use super::practice::{Practice, Speed};
use super::samples::SampleBlock;
use crate::play::timeline::{Channel, ChannelMessage, MidiEvent, MidiTick, Timeline};
use std::ops::Range;

/// Muting a track stops its notes by sending its coming note-offs early, but at most this many.
const EARLY_NOTE_ENDS: usize = 256;

/// What happens at the end of the timeline.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum AtEnd {
    Stop,
    Loop,
}

pub(crate) struct Transport<'a> {
    timeline: &'a Timeline,
    mixer: Mixer<'a>,
    practice: Practice,
    at_end: AtEnd,
    /// The part of the timeline that is played. A loop goes back to its start.
    ticks: Range<MidiTick>,
    /// Which pass of the loop this is, counted from 1.
    pass: usize,
    /// How many passes the trainer has seen to their end at this speed.
    passes_at_speed: u8,
    /// The time since the start of the timeline, at the written tempo.
    seconds: f64,
    /// The index of the first event that has not been sent.
    next_event: usize,
    /// The notes that began before the place of a seek. They are struck when the song goes on.
    held_notes: Vec<MidiEvent>,
    /// The metronome has dealt with all ticks before this one.
    clicked_until: MidiTick,
    /// The song does not start until the count-in is over, and this becomes `None`.
    count_in: Option<CountIn>,
}

impl<'a> Transport<'a> {
    pub(crate) fn new(mixer: Mixer<'a>, practice: Practice, at_end: AtEnd, from: MidiTick) -> Self {
        let timeline = mixer.timeline();
        let count_in = if practice.count_in {
            CountIn::before(from, timeline.clock())
        } else {
            None
        };
        let mut transport = Self {
            timeline,
            mixer,
            practice,
            at_end,
            ticks: 0..timeline.clock().end(),
            pass: 1,
            passes_at_speed: 0,
            seconds: 0.0,
            next_event: 0,
            held_notes: Vec::new(),
            clicked_until: 0,
            count_in,
        };
        transport.set_gains();
        transport.seek(from);
        transport
    }

    /// Plays, or loops, only a part of the timeline.
    pub(crate) fn keep_to(&mut self, ticks: Range<MidiTick>) {
        self.ticks = ticks;
    }

    pub(crate) fn pass(&self) -> usize {
        self.pass
    }

    pub(crate) fn speed(&self) -> Speed {
        self.practice.speed
    }

    /// Where the next block starts. It goes on past the end of the timeline.
    pub(crate) fn tick(&self) -> MidiTick {
        self.timeline.clock().tempo_map().tick_at(self.seconds)
    }

    pub(crate) fn is_over(&self) -> bool {
        self.at_end == AtEnd::Stop && self.coming_events().is_empty() && self.has_reached_end()
    }

    pub(crate) fn seek(&mut self, tick: MidiTick) {
        let events = self.timeline.events();
        self.seconds = self.timeline.clock().tempo_map().seconds_at(tick);
        self.clicked_until = tick;
        self.next_event = events.partition_point(|event| event.tick < tick);

        // Replaying all but the notes restores the instruments and the mix that hold at `tick`.
        self.mixer.reset();
        for event in &events[..self.next_event] {
            if !event.message.is_note_on() && !event.message.is_note_off() {
                self.mixer.send(event);
            }
        }
        self.held_notes = notes_held_at(tick, events);
    }

    pub(crate) fn set_practice(&mut self, practice: Practice) {
        self.end_notes_silenced_by(&practice);
        if practice.speed != self.practice.speed {
            self.passes_at_speed = 0;
        }
        self.practice = practice;
        self.set_gains();
    }

    pub(crate) fn render(&mut self) -> SampleBlock {
        if self.at_end == AtEnd::Loop && self.has_reached_end() {
            self.start_next_pass();
        }
        let seconds = self.mixer.rate().seconds_per_block() * self.practice.speed.factor();
        if let Some(count_in) = &mut self.count_in {
            if let Some(click) = count_in.advance(seconds) {
                self.mixer.click(click);
            }
            if count_in.is_over() {
                self.count_in = None;
            }
        } else if self.has_reached_end() && self.ticks.end < self.timeline.clock().end() {
            self.skip_the_rest();
        } else {
            self.advance(seconds);
        }
        self.mixer.render()
    }

    fn start_next_pass(&mut self) {
        self.seek(self.ticks.start);
        self.pass += 1;
        if self.practice.trainer {
            self.train();
        }
        if self.practice.counts_in_each_pass() {
            self.count_in = CountIn::before(self.ticks.start, self.timeline.clock());
        }
    }

    /// Lets the notes that sound die away.
    fn skip_the_rest(&mut self) {
        if !self.coming_events().is_empty() {
            self.mixer.reset();
            self.next_event = self.timeline.events().len();
        }
    }

    fn set_gains(&mut self) {
        for track in self.timeline.tracks() {
            let gain = self.practice.gain_of(track.source);
            self.mixer.set_track_gain(track.source, gain);
        }
        self.mixer.set_click_gain(self.practice.click_gain());
    }

    fn train(&mut self) {
        let training = self.practice.training;
        self.passes_at_speed += 1;
        if self.passes_at_speed >= training.passes {
            self.passes_at_speed = 0;
            self.practice.speed = training.speed_after(self.practice.speed);
        }
    }

    fn advance(&mut self, seconds: f64) {
        let now = self.tick();
        self.send_events_until(now);
        self.click_until(now);
        self.seconds += seconds;
    }

    /// A track that is not heard still gets its settings, so that it is ready to come back.
    fn send_events_until(&mut self, now: MidiTick) {
        for event in std::mem::take(&mut self.held_notes) {
            if self.practice.hears(self.timeline.track_of(&event).source) {
                self.mixer.send(&event);
            }
        }
        for event in self.coming_events() {
            if event.tick > now {
                break;
            }
            let track = self.timeline.track_of(event).source;
            if self.practice.hears(track) || !event.message.is_note_on() {
                self.mixer.send(event);
            }
            self.next_event += 1;
        }
    }

    fn click_until(&mut self, now: MidiTick) {
        let clock = self.timeline.clock();
        if self.practice.metronome
            && let Some(click) = metronome::click_between(clock, self.clicked_until, now)
        {
            self.mixer.click(click);
        }
        self.clicked_until = now + 1;
    }

    /// Sends the coming note ends of tracks that fall silent. It does no harm to end a note that
    /// has not begun.
    fn end_notes_silenced_by(&mut self, new: &Practice) {
        let is_silenced = |event: &MidiEvent| {
            let track = self.timeline.track_of(event).source;
            self.practice.hears(track) && !new.hears(track)
        };
        let note_ends = self
            .coming_events()
            .iter()
            .filter(|event| event.message.is_note_off() && is_silenced(event));
        for event in note_ends.take(EARLY_NOTE_ENDS) {
            self.mixer.send(event);
        }
    }

    fn coming_events(&self) -> &'a [MidiEvent] {
        &self.timeline.events()[self.next_event..]
    }

    fn has_reached_end(&self) -> bool {
        self.tick() >= self.ticks.end
    }
}

/// The starts of the notes that sound through a tick. A drum is over once it is struck.
fn notes_held_at(tick: MidiTick, events: &[MidiEvent]) -> Vec<MidiEvent> {
    let mut held: Vec<MidiEvent> = Vec::new();
    for event in events.iter().take_while(|event| event.tick <= tick) {
        match event.message {
            ChannelMessage::NoteOn(..) if event.tick < tick && event.channel != Channel::DRUMS => {
                held.push(*event);
            }
            ChannelMessage::NoteOff(pitch) => held.retain(|start| {
                let has_pitch =
                    matches!(start.message, ChannelMessage::NoteOn(own, _) if own == pitch);
                !(has_pitch && start.track == event.track && start.channel == event.channel)
            }),
            _ => {}
        }
    }
    held
}
