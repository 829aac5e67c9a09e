//! A standard MIDI file of format 1: a conductor track, and then one for each track of the song.

use super::clicks::{self, TimedClick};
use super::conductor;
use crate::play::synth::Practice;
use crate::play::timeline::{
    Channel, ChannelMessage, Clock, MidiTick, MidiTrack, QUARTER, Timeline, Velocity,
};
use crate::song::Song;
use midly::{Format, Header, MetaMessage, Smf, Timing, TrackEvent, TrackEventKind};
use std::io::{self, Write};

/// Of `practice`, it follows the speed, the metronome and the count-in. Clicks get a last track.
pub(crate) fn write_midi(
    song: &Song,
    timeline: &Timeline,
    practice: &Practice,
    out: impl Write,
) -> io::Result<()> {
    let clock = timeline.clock();
    let song_start = clicks::count_in_length(clock, practice);
    let end = song_start + clock.end();

    let mut tracks = Vec::new();
    for &track in timeline.tracks() {
        tracks.push(start_track(song, track));
    }
    for event in timeline.events() {
        let tick = song_start + event.tick;
        tracks[event.track.index()].push_message(tick, event.channel, event.message);
    }
    let clicks = clicks::clicks(clock, practice);
    if !clicks.is_empty() {
        tracks.push(click_track(&clicks));
    }

    let timing = Timing::Metrical((QUARTER as u16).into());
    let mut file = Smf::new(Header::new(Format::Parallel, timing));
    file.tracks
        .push(conductor_track(song, clock, practice).finish(end));
    for track in tracks {
        file.tracks.push(track.finish(end));
    }
    file.write_std(out)
}

fn conductor_track<'a>(song: &'a Song, clock: &Clock, practice: &Practice) -> MidiTrackWriter<'a> {
    let mut writer = MidiTrackWriter::named(song.title());
    for event in conductor::events(song, clock, practice) {
        writer.push_meta(event.tick, event.message);
    }
    writer
}

fn click_track(clicks: &[TimedClick]) -> MidiTrackWriter<'static> {
    let mut writer = MidiTrackWriter::named("Click");
    writer.push_meta(0, MetaMessage::MidiPort(0.into()));
    for timed in clicks {
        let drum = timed.click.drum();
        let on = ChannelMessage::NoteOn(drum, Velocity::HARDEST);
        let off = ChannelMessage::NoteOff(drum);
        writer.push_message(timed.tick, Channel::DRUMS, on);
        writer.push_message(timed.tick + timed.length, Channel::DRUMS, off);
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

    fn push_message(&mut self, tick: MidiTick, channel: Channel, message: ChannelMessage) {
        let kind = TrackEventKind::Midi {
            channel: channel.number().into(),
            message: message.to_midi(),
        };
        self.push(tick, kind);
    }

    fn push_meta(&mut self, tick: MidiTick, message: MetaMessage<'a>) {
        self.push(tick, TrackEventKind::Meta(message));
    }

    fn finish(mut self, end: MidiTick) -> Vec<TrackEvent<'a>> {
        self.push_meta(end, MetaMessage::EndOfTrack);
        self.events
    }
}
