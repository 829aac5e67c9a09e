//! A standard MIDI file of format 1: a conductor track, and then one for each track of the song.

use super::conductor;
use crate::play::timeline::{Clock, MidiTick, MidiTrack, QUARTER, Timeline};
use crate::song::Song;
use midly::{Format, Header, MetaMessage, Smf, Timing, TrackEvent, TrackEventKind};
use std::io::{self, Write};

pub(crate) fn write_midi(song: &Song, timeline: &Timeline, out: impl Write) -> io::Result<()> {
    let mut tracks = Vec::new();
    for &track in timeline.tracks() {
        tracks.push(start_track(song, track));
    }
    for event in timeline.events() {
        let kind = TrackEventKind::Midi {
            channel: event.channel.number().into(),
            message: event.message.to_midi(),
        };
        tracks[event.track.index()].push(event.tick, kind);
    }

    let clock = timeline.clock();
    let timing = Timing::Metrical((QUARTER as u16).into());
    let mut file = Smf::new(Header::new(Format::Parallel, timing));
    file.tracks
        .push(conductor_track(song, clock).finish(clock.end()));
    for track in tracks {
        file.tracks.push(track.finish(clock.end()));
    }
    file.write_std(out)
}

fn conductor_track<'a>(song: &'a Song, clock: &Clock) -> MidiTrackWriter<'a> {
    let mut writer = MidiTrackWriter::named(song.title());
    for event in conductor::events(song, clock) {
        writer.push_meta(event.tick, event.message);
    }
    writer
}

fn start_track(song: &Song, track: MidiTrack) -> MidiTrackWriter<'_> {
    let mut writer = MidiTrackWriter::named(song.track(track.source).title());
    writer.push_meta(0, MetaMessage::MidiPort(track.port.number().into()));
    writer
}

/// Collects the events of a track, which a file times by the wait since the one before.
#[derive(Default)]
struct MidiTrackWriter<'a> {
    events: Vec<TrackEvent<'a>>,
    last_tick: MidiTick,
}

impl<'a> MidiTrackWriter<'a> {
    fn named(name: &'a str) -> Self {
        let mut writer = Self::default();
        writer.push_meta(0, MetaMessage::TrackName(name.as_bytes()));
        writer
    }

    /// Events must come in the order of time.
    fn push(&mut self, tick: MidiTick, kind: TrackEventKind<'a>) {
        let delta = (tick - self.last_tick).into();
        self.events.push(TrackEvent { delta, kind });
        self.last_tick = tick;
    }

    fn push_meta(&mut self, tick: MidiTick, message: MetaMessage<'a>) {
        self.push(tick, TrackEventKind::Meta(message));
    }

    fn finish(mut self, end: MidiTick) -> Vec<TrackEvent<'a>> {
        self.push_meta(end, MetaMessage::EndOfTrack);
        self.events
    }
}
