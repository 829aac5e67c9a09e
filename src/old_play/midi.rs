//! A timeline as a standard MIDI file of format 1: a conductor track, then a track for each part.

use super::timeline::Timeline;
use super::{MidiTick, QUARTER};
use crate::old_song::Song;
use midly::num::{u7, u24};
use midly::{Format, Header, MetaMessage, Smf, Timing, TrackEvent, TrackEventKind};
use std::io::{self, Write};

/// A repeat writes its marker again each time.
const LONGEST_MARKER: usize = 1024;

type Timed<'a> = Vec<(MidiTick, TrackEventKind<'a>)>;

pub fn write(song: &Song, timeline: &Timeline, out: impl Write) -> io::Result<()> {
    let meta = |message| (0, TrackEventKind::Meta(message));
    let heading = |part: &super::timeline::Part| {
        vec![
            meta(MetaMessage::TrackName(
                song.tracks[part.track].title().as_bytes(),
            )),
            meta(MetaMessage::MidiPort(u7::from(part.port))),
        ]
    };
    let mut tracks: Vec<Timed> = [conductor(song, timeline)]
        .into_iter()
        .chain(timeline.parts.iter().map(heading))
        .collect();
    for event in &timeline.events {
        let kind = TrackEventKind::Midi {
            channel: event.channel.into(),
            message: event.message.midi(),
        };
        tracks[1 + usize::from(event.part)].push((event.tick, kind));
    }
    let mut file = Smf::new(Header::new(
        Format::Parallel,
        Timing::Metrical((QUARTER as u16).into()),
    ));
    for track in tracks {
        let mut last = 0;
        let delta = |(tick, kind): (MidiTick, _)| TrackEvent {
            delta: (tick - std::mem::replace(&mut last, tick)).into(),
            kind,
        };
        file.tracks.push(
            track
                .into_iter()
                .chain([(
                    timeline.clock.end,
                    TrackEventKind::Meta(MetaMessage::EndOfTrack),
                )])
                .map(delta)
                .collect(),
        );
    }
    file.write_std(out)
}

fn conductor<'a>(song: &'a Song, timeline: &Timeline) -> Timed<'a> {
    let mut events = vec![(0, MetaMessage::TrackName(song.title().as_bytes()))];
    let (mut time, mut key) = (None, None);
    for played in &timeline.clock.played {
        let measure = &song.measures[played.measure];
        // A pickup gets a signature of its own length, so that the bar lines after it fall right.
        let signature = match (measure.pickup, played.length / (QUARTER / 8)) {
            (Some(_), count @ 1..=255) => {
                let halvings = count.trailing_zeros().min(3);
                ((count >> halvings) as u8, 5 - halvings as u8)
            }
            _ => (measure.time.beats, measure.time.unit.ilog2() as u8),
        };
        if time.replace(signature) != Some(signature) {
            events.push((
                played.start,
                MetaMessage::TimeSignature(signature.0, signature.1, 24, 8),
            ));
        }
        if key.replace(measure.key) != Some(measure.key) {
            events.push((
                played.start,
                MetaMessage::KeySignature(measure.key.sharps, measure.key.minor),
            ));
        }
        if !measure.marker.is_empty() {
            events.push((
                played.start,
                MetaMessage::Marker(
                    &measure.marker.as_bytes()[..measure.marker.len().min(LONGEST_MARKER)],
                ),
            ));
        }
    }
    for point in &timeline.clock.tempos {
        let microseconds = u24::try_from((60e6 / f64::from(point.tempo.0)).round() as u32)
            .unwrap_or(u24::max_value());
        events.push((point.tick, MetaMessage::Tempo(microseconds)));
    }
    events.sort_by_key(|(tick, _)| *tick);
    events
        .into_iter()
        .map(|(tick, message)| (tick, TrackEventKind::Meta(message)))
        .collect()
}
