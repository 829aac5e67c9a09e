//! The file that `--midi` writes.

use crate::songs::{Song, Track};
use crate::support::{TICKS_PER_QUARTER, exported};
use midly::{Format, MetaMessage, MidiMessage, Smf, TrackEvent, TrackEventKind};
use std::collections::HashSet;

const DRUM_CHANNEL: u8 = 9;

fn export(song: &Song, flags: &[&str]) -> Vec<u8> {
    exported(&song.gp5(), "--midi", flags)
}

fn meta_messages<'a>(track: &[TrackEvent<'a>]) -> Vec<MetaMessage<'a>> {
    let mut messages = Vec::new();
    for event in track {
        if let TrackEventKind::Meta(message) = event.kind {
            messages.push(message);
        }
    }
    messages
}

fn struck_keys(track: &[TrackEvent]) -> Vec<u8> {
    let mut keys = Vec::new();
    for event in track {
        if let TrackEventKind::Midi { message, .. } = event.kind
            && let MidiMessage::NoteOn { key, .. } = message
        {
            keys.push(key.as_int());
        }
    }
    keys
}

fn length_in_ticks(track: &[TrackEvent]) -> u32 {
    track.iter().map(|event| event.delta.as_int()).sum()
}

struct ProgramChange {
    port: u8,
    channel: u8,
    program: u8,
}

fn program_changes(track: &[TrackEvent]) -> Vec<ProgramChange> {
    let mut changes = Vec::new();
    let mut port = 0;
    for event in track {
        match event.kind {
            TrackEventKind::Meta(MetaMessage::MidiPort(number)) => port = number.as_int(),
            TrackEventKind::Midi {
                channel,
                message: MidiMessage::ProgramChange { program },
            } => changes.push(ProgramChange {
                port,
                channel: channel.as_int(),
                program: program.as_int(),
            }),
            _ => {}
        }
    }
    changes
}

#[test]
fn an_excerpt_has_its_names_markers_tempo_time_and_notes() {
    let lead = Track::guitar("Lead", "w:1.0 | h.:1.1 | 1.2");
    let bass = Track::bass("Bass", "w:4.0 | h.:4.1");
    let song = Song::of([lead, bass])
        .titled("Study", "")
        .form("| 3/4 [B] open close |");

    let bytes = export(&song, &["--track", "bass", "--measures", "2-3"]);

    let file = Smf::parse(&bytes).unwrap();
    assert_eq!(file.header.format, Format::Parallel);
    let [conductor, bass] = file.tracks.as_slice() else {
        panic!("the file has {} tracks", file.tracks.len());
    };

    let three_four = MetaMessage::TimeSignature(3, 2, 24, 8);
    let c_major = MetaMessage::KeySignature(0, false);
    let half_a_second_per_quarter = MetaMessage::Tempo(500_000.into());
    assert_eq!(
        meta_messages(conductor),
        [
            MetaMessage::TrackName(b"Study"),
            three_four,
            c_major,
            MetaMessage::Marker(b"B"),
            half_a_second_per_quarter,
            MetaMessage::Marker(b"B"),
            MetaMessage::EndOfTrack,
        ]
    );
    assert_eq!(
        meta_messages(bass),
        [
            MetaMessage::TrackName(b"Bass"),
            MetaMessage::MidiPort(0.into()),
            MetaMessage::EndOfTrack,
        ]
    );

    // Measure 2 is played twice, and measure 3 is empty.
    assert_eq!(length_in_ticks(bass), 9 * TICKS_PER_QUARTER);
    assert_eq!(struck_keys(bass), [29, 29]);
}

#[test]
fn the_metronome_byte_is_the_pulse_of_the_time_signature() {
    let song = Song::guitar("q:1.0").form("6/8 | 12/8 | 9/16 | 3/4 | 2/2 | 7/8");

    let bytes = export(&song, &[]);

    let mut clocks_per_click = Vec::new();
    for message in meta_messages(&Smf::parse(&bytes).unwrap().tracks[0]) {
        if let MetaMessage::TimeSignature(_, _, clocks, _) = message {
            clocks_per_click.push(clocks);
        }
    }
    assert_eq!(clocks_per_click, [36, 36, 18, 24, 48, 12]);
}

#[test]
fn the_bend_range_is_followed_by_the_null_parameter() {
    let bytes = export(&Song::guitar("q:1.0"), &[]);

    let mut controls = Vec::new();
    for event in &Smf::parse(&bytes).unwrap().tracks[1] {
        if let TrackEventKind::Midi { message, .. } = event.kind
            && let MidiMessage::Controller { controller, value } = message
        {
            controls.push(format!("{controller}={value}"));
        }
    }
    assert_eq!(
        controls[..6].join(" "),
        "101=0 100=0 6=24 38=0 101=127 100=127"
    );
}

#[test]
fn twenty_melodic_tracks_each_keep_a_channel_and_an_instrument_of_their_own() {
    let programs: Vec<u8> = (0..20).collect();
    let tracks = programs.iter().map(|&program| Track {
        program,
        ..Track::guitar("", "w:1.0")
    });

    let bytes = export(&Song::of(tracks), &[]);

    let mut taken_channels = HashSet::new();
    let mut heard_programs = Vec::new();
    for track in Smf::parse(&bytes).unwrap().tracks {
        for change in program_changes(&track) {
            assert_ne!(change.channel, DRUM_CHANNEL);
            let was_free = taken_channels.insert((change.port, change.channel));
            assert!(was_free, "program {} shares a channel", change.program);
            heard_programs.push(change.program);
        }
    }
    assert_eq!(heard_programs, programs);
}
