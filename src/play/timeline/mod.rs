//! All that a song does, as MIDI events in the order of time.
//!
//! A measure that is repeated is written once and heard several times. Each time is a hearing.
//! A tone is a note as it sounds, with the ties and legato slides that prolong it.
//!
//! The `clock` says when each measure is heard. Each track then goes through these steps:
//!
//! 1. `tones` turns its written notes into tones.
//! 2. `channels` shares the tones out among as many channels as their bends need.
//! 3. `ports` finds room for those channels.
//! 4. `automation` sets the instrument and the knobs on each of them, and `pedal` the pedal.

mod automation;
mod channels;
mod clock;
mod event;
mod fermata;
mod interpolate;
mod limit;
mod message;
mod pedal;
mod played_measure;
mod playhead;
mod ports;
mod ramp;
mod swing;
mod tempo_map;
#[cfg(test)]
mod tests;
mod ticks;
mod tones;

pub(crate) use clock::{Clock, playing_length};
pub(super) use event::{Channel, MidiEvent, MidiTrack};
pub(crate) use limit::repeated;
pub(super) use message::{ChannelMessage, Controller, Velocity};
pub(super) use played_measure::PlayedMeasure;
pub(crate) use playhead::{PlayIndex, Playhead};
pub(super) use ticks::{MidiTick, QUARTER, midi_ticks};
pub(super) use tones::Damping;

use crate::song::{MeasureIndex, Song, TooLong, Track, TrackIndex};
use automation::Automation;
use event::MidiTrackIndex;
use limit::EVENT_LIMIT;
use message::TimedMessage;
use ports::PortAllocator;

/// Some tracks of a song, as they are played.
#[derive(Debug)]
pub(crate) struct Timeline {
    clock: Clock,
    tracks: Vec<MidiTrack>,
    events: Vec<MidiEvent>,
}

impl Timeline {
    /// `order` gives the measures in the order in which they are heard.
    pub(crate) fn new(
        song: &Song,
        tracks: &[TrackIndex],
        order: &[MeasureIndex],
    ) -> Result<Self, TooLong> {
        let mut timeline = Self {
            clock: Clock::new(song, order)?,
            tracks: Vec::new(),
            events: Vec::new(),
        };
        let automation = Automation::new(song);
        let mut ports = PortAllocator::default();
        let slots = channels::slots_for_dying_notes(tracks.len());
        for &index in tracks {
            timeline.add_track(index, song.track(index), &automation, &mut ports, slots)?;
        }
        timeline.events.sort_by_key(MidiEvent::sort_key);
        Ok(timeline)
    }

    pub(super) fn of_all_tracks(song: &Song, order: &[MeasureIndex]) -> Result<Self, TooLong> {
        let tracks: Vec<TrackIndex> = song.track_indexes().collect();
        Self::new(song, &tracks, order)
    }

    pub(super) fn clock(&self) -> &Clock {
        &self.clock
    }

    pub(super) fn tracks(&self) -> &[MidiTrack] {
        &self.tracks
    }

    pub(super) fn events(&self) -> &[MidiEvent] {
        &self.events
    }

    pub(super) fn track_of(&self, event: &MidiEvent) -> MidiTrack {
        self.tracks[event.track.index()]
    }

    fn add_track(
        &mut self,
        source: TrackIndex,
        track: &Track,
        automation: &Automation,
        ports: &mut PortAllocator,
        slots_for_dying_notes: usize,
    ) -> Result<(), TooLong> {
        let performance = tones::perform(track, &self.clock, self.events.len())?;
        let notes = channels::route_tones(performance.tones, &self.clock, slots_for_dying_notes);
        let allocation = ports.allocate(track.kind(), notes.channel_count);

        let mut controls = Vec::new();
        if notes.channel_count > 0 {
            controls = automation.messages(track, &self.clock)?;
            controls.extend(pedal::messages(track, &self.clock)?);
            controls.extend(performance.fades);
            controls.retain(|control| control.tick <= self.clock.end());
        }
        let added = notes.messages.len() + controls.len() * notes.channel_count;
        EVENT_LIMIT.check(self.events.len() + added)?;

        let index = MidiTrackIndex::new(self.tracks.len());
        self.tracks.push(MidiTrack {
            source,
            port: allocation.port,
        });
        for control in controls {
            for &channel in &allocation.channels {
                self.add_event(index, channel, control);
            }
        }
        for routed in notes.messages {
            self.add_event(index, allocation.channels[routed.slot], routed.timed);
        }
        Ok(())
    }

    fn add_event(&mut self, track: MidiTrackIndex, channel: Channel, timed: TimedMessage) {
        self.events.push(MidiEvent {
            tick: timed.tick,
            track,
            channel,
            message: timed.message,
        });
    }
}
