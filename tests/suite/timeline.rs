//! What each technique does to the timeline, and the MIDI file. A quarter note is 960 ticks.

use crate::songs::{Song, Track};
use crate::support::{decoded, run};
use gp4view::internals::{Event, Message, Place, Ticks, Timeline, timeline};
use midly::{MetaMessage, MidiMessage, Smf, TrackEventKind};
use std::collections::HashMap;

fn played(song: &Song) -> Timeline {
    timeline(
        &decoded(&song.gp5()),
        &(0..song.tracks.len()).collect::<Vec<_>>(),
    )
    .unwrap()
}

/// Each as `KEY START-END`, with `vVELOCITY` unless that is forte's.
fn notes(song: &Song) -> String {
    let events = played(song).events;
    let note = |(index, on): (usize, &Event)| {
        let Message::On { key, velocity } = on.message else {
            return None;
        };
        let off = events[index..]
            .iter()
            .find(|off| off.channel == on.channel && off.message == Message::Off { key })
            .unwrap();
        Some(format!(
            "{key} {}-{}{}",
            on.tick,
            off.tick,
            if velocity == 95 {
                String::new()
            } else {
                format!(" v{velocity}")
            }
        ))
    };
    events
        .iter()
        .enumerate()
        .filter_map(note)
        .collect::<Vec<_>>()
        .join(", ")
}

/// The bend, in cents, at some ticks on the channel of a key.
fn bends<const N: usize>(music: &str, key: u8, ticks: [u32; N]) -> [i16; N] {
    let events = played(&Song::guitar(music)).events;
    ticks.map(|tick| {
        let before = || events.iter().rev().filter(|event| event.tick <= tick);
        let struck = before()
            .find(|event| matches!(event.message, Message::On { key: on, .. } if on == key))
            .unwrap();
        let bend = |event: &Event| {
            if let Message::Bend { cents } = event.message {
                Some(cents)
            } else {
                None
            }
        };
        before()
            .filter(|event| event.channel == struck.channel)
            .find_map(bend)
            .unwrap_or(0)
    })
}

fn controls(song: &Song, part: u16, number: u8) -> Vec<(u32, u8)> {
    let value = |message| {
        if let Message::Control { controller, value } = message {
            Some(value).filter(|_| controller == number)
        } else {
            None
        }
    };
    played(song)
        .events
        .iter()
        .filter(|event| event.part == part)
        .filter_map(|event| Some((event.tick, value(event.message)?)))
        .collect()
}

#[test]
fn techniques_set_the_start_length_and_strength_of_notes() {
    let cases = [
        ("h:1.0 1.= | q:1.= r e3:1.1", "64 0-4800, 65 5760-6080"),
        (
            "q:1.0,dyn=1 1.0,dyn=8 1.0,accent 1.0,ghost",
            "64 0-960 v15, 64 960-1920 v127, 64 1920-2880 v111, 64 2880-3840 v63",
        ),
        (
            "q:1.x 1.0,pm 1.0,staccato",
            "64 0-60 v71, 64 960-1440 v85, 64 1920-2400",
        ),
        (
            "q:5.0,ring 4.2,ring 5.3,ring 1.0",
            "45 0-1920, 52 960-2880, 48 1920-2880, 64 2880-3840",
        ),
        ("q:3.5,h 3.7", "60 0-960, 62 960-1920 v79"),
        (
            "q:1.12,harmonic=1 1.7,harmonic=1 1.5,harmonic=1 1.3,harmonic=4",
            "76 0-960, 83 960-1920, 88 1920-2880, 79 2880-3840",
        ),
        (
            "e:1.0,trill=2",
            "64 0-120, 66 120-240, 64 240-360, 66 360-480",
        ),
        ("q:1.0,tremolo=1", "64 0-480, 64 480-960"),
        (
            "q:1.0+2.0+3.0;strum=down 1.0+2.0;strum=up",
            "55 0-960, 59 60-960, 64 120-960, 64 960-1920, 59 1080-1920",
        ),
        ("q:3.0 3.5,grace=4/0", "55 0-840, 59 840-960, 60 960-1920"),
        ("h:1.0 1.1 // w:6.0", "64 0-1920, 40 0-3840, 65 1920-3840"),
    ];
    cases
        .into_iter()
        .for_each(|(music, expected)| assert_eq!(notes(&Song::guitar(music)), expected, "{music}"));
}

#[test]
fn capo_drums_and_swing() {
    assert_eq!(
        notes(&Song::of([Track {
            capo: 3,
            ..Track::guitar("", "q:1.2")
        }])),
        "69 0-960"
    );
    let drums = played(&Song::of([Track::drums("q:38")]));
    assert!(
        drums.events.iter().all(|event| event.channel == 9)
            && drums
                .events
                .iter()
                .any(|event| event.message == Message::Off { key: 38 })
    );
    let swung = Song {
        swing: true,
        ..Song::guitar("e:1.0 1.1 e3:1.2 1.3 1.4")
    };
    assert_eq!(
        notes(&swung),
        "64 0-640, 65 640-960, 66 960-1280, 67 1280-1600, 68 1600-1920"
    );
    assert!((0.5..0.51).contains(&played(&swung).clock.place_at(640).at.quarters()));
}

#[test]
fn a_bend_moves_its_own_note_alone_and_not_the_next() {
    let music = "q:3.7,b=0/100/0+2.8 3.7,b=100/100 3.= 3.5";
    assert_eq!(
        bends(music, 62, [0, 240, 480, 959, 960, 2500]),
        [0, 100, 200, 0, 200, 200]
    );
    assert_eq!(
        (bends(music, 67, [480]), bends(music, 60, [2880])),
        ([0], [0])
    );
}

#[test]
fn whammy_slides_and_vibrato_move_the_pitch() {
    let chord = "q:1.0+2.0;whammy=0/-100/0";
    assert_eq!(
        (bends(chord, 64, [480]), bends(chord, 59, [480])),
        ([-200], [-200])
    );
    assert_eq!(bends("q:3.5,slide 3.9", 60, [400, 959, 960]), [0, 400, 0]);
    assert_eq!(bends("w:3.5,slide // 6.0 | 3.9", 60, [3839]), [400]);
    assert_eq!(
        bends("q:3.5,slide=-1 3.5,slide=3", 60, [0, 500, 1919]),
        [-400, 0, -400]
    );
    assert_eq!(
        bends("q:3.5,v 3.5;wide", 60, [72, 240, 1032]),
        [30, -30, 69]
    );
}

#[test]
fn tempo_changes_and_a_repeat_restores_the_tempo_and_mix_of_its_start() {
    let song = Song::guitar("w:1.0 | h:1.0 1.0;tempo=60;volume=4;program=30").form("open | close");
    let timeline = played(&song);
    let tempos: Vec<_> = timeline
        .clock
        .tempos
        .iter()
        .map(|point| (point.tick, point.tempo.0))
        .collect();
    assert_eq!(
        tempos,
        [(0, 120.0), (5760, 60.0), (7680, 120.0), (13440, 60.0)]
    );
    assert_eq!(timeline.clock.length().as_secs_f32(), 10.0);
    assert_eq!(
        controls(&song, 0, 7),
        [(0, 104), (5760, 32), (7680, 104), (13440, 32)]
    );
    assert_eq!(
        timeline
            .events
            .iter()
            .filter(|event| event.message == Message::Program(25))
            .count(),
        2
    );
    // Of two hearings, the one nearest to the last.
    assert_eq!(
        [0, 3].map(|turn| timeline.clock.tick_of(Place {
            measure: 1,
            at: Ticks::QUARTER,
            turn
        })),
        [4800, 12480]
    );
}

#[test]
fn changes_can_be_gradual_and_for_all_tracks() {
    let song = Song::of([
        Track::guitar("", "w:1.0;tempo=60;volume=0;over=2;all | w:1.0;fade"),
        Track::bass("", "w:4.0"),
    ]);
    let tempos: Vec<f32> = played(&song)
        .clock
        .tempos
        .iter()
        .map(|point| point.tempo.0)
        .collect();
    assert_eq!(tempos, [120.0, 105.0, 90.0, 75.0, 60.0]);
    let (volume, fade) = (controls(&song, 1, 7), controls(&song, 0, 11));
    assert!(
        volume.contains(&(960, 52)) && volume.last() == Some(&(1920, 0)),
        "{volume:?}"
    );
    assert_eq!((fade[0], fade[fade.len() - 1]), ((3840, 0), (5760, 127)));
}

fn exported(song: &Song, args: &[&str]) -> Vec<u8> {
    let out = tempfile::NamedTempFile::new().unwrap().into_temp_path();
    assert_eq!(
        run(
            &[&["--midi", out.to_str().unwrap(), "-"], args].concat(),
            &song.gp5()
        )
        .status,
        0
    );
    std::fs::read(out).unwrap()
}

#[test]
fn the_midi_file_has_names_markers_tempo_and_time() {
    let song = Song::of([
        Track::guitar("Lead", "w:1.0 | h.:1.1 | 1.2"),
        Track::bass("Bass", "w:4.0 | h.:4.1"),
    ])
    .titled("Study", "")
    .form("| 3/4 [B] open close |");
    let bytes = exported(&song, &["-t", "bass", "-m", "2-3"]);
    let file = Smf::parse(&bytes).unwrap();
    assert_eq!(
        (file.header.format, file.tracks.len()),
        (midly::Format::Parallel, 2)
    );
    let metas = |track: usize| {
        file.tracks[track]
            .iter()
            .filter_map(|event| {
                if let TrackEventKind::Meta(meta) = event.kind {
                    Some(meta)
                } else {
                    None
                }
            })
            .collect::<Vec<_>>()
    };
    use MetaMessage::*;
    assert_eq!(
        metas(0),
        [
            TrackName(b"Study"),
            TimeSignature(3, 2, 24, 8),
            KeySignature(0, false),
            Marker(b"B"),
            Tempo(500_000.into()),
            Marker(b"B"),
            EndOfTrack
        ]
    );
    assert_eq!(
        metas(1),
        [TrackName(b"Bass"), MidiPort(0.into()), EndOfTrack]
    );
    assert_eq!(
        file.tracks[1]
            .iter()
            .map(|event| event.delta.as_int())
            .sum::<u32>(),
        9 * 960
    );
    let keys = file.tracks[1].iter().filter_map(|event| {
        if let TrackEventKind::Midi {
            message: MidiMessage::NoteOn { key, .. },
            ..
        } = event.kind
        {
            Some(key.as_int())
        } else {
            None
        }
    });
    assert_eq!(keys.collect::<Vec<_>>(), [29, 29]);
}

#[test]
fn twenty_melodic_tracks_each_keep_a_channel_and_an_instrument_of_their_own() {
    let bytes = exported(
        &Song::of((0..20).map(|program| Track {
            program,
            ..Track::guitar("", "w:1.0")
        })),
        &[],
    );
    let mut programs = HashMap::new();
    for track in &Smf::parse(&bytes).unwrap().tracks {
        let mut port = 0;
        for event in track {
            match event.kind {
                TrackEventKind::Meta(MetaMessage::MidiPort(number)) => port = number.as_int(),
                TrackEventKind::Midi {
                    channel,
                    message: MidiMessage::ProgramChange { program },
                } => {
                    assert!(
                        channel != 9
                            && programs.insert((port, channel), program.as_int()).is_none()
                    );
                }
                _ => {}
            }
        }
    }
    assert_eq!(
        (programs.len(), programs.values().sum::<u8>()),
        (20, (0..20).sum())
    );
}
