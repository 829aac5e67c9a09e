//! The clock, the channels and the mix of a timeline. A quarter note is 960 ticks.

use super::playhead::{PlayIndex, Playhead};
use super::ticks::MidiTick;
use super::{ChannelMessage, Controller, Timeline};
use crate::play::test_support::{timeline_of, timeline_of_file};
use crate::song::{MeasureIndex, Pitch, Position, Program, Ticks};
use crate::test_songs::gp6_8::gp;
use crate::test_songs::{Song, Track, random};
use proptest::prelude::ProptestConfig;
use proptest::proptest;
use proptest::test_runner::RngSeed;
use std::collections::HashSet;
use std::time::Duration;

/// Each tempo as `TICK:TEMPO`.
fn tempos(timeline: &Timeline) -> Vec<String> {
    let mut tempos = Vec::new();
    for point in timeline.clock().tempo_map().points() {
        tempos.push(format!("{}:{}", point.tick, point.tempo.per_minute()));
    }
    tempos
}

/// Each level of a track's controller as `TICK:LEVEL`.
fn levels(timeline: &Timeline, track: usize, wanted: Controller) -> Vec<String> {
    let mut levels = Vec::new();
    for event in timeline.events() {
        if let ChannelMessage::Control(controller, level) = event.message
            && controller == wanted
            && event.track.index() == track
        {
            levels.push(format!("{}:{}", event.tick, level.value()));
        }
    }
    levels
}

fn ticks_of(timeline: &Timeline, message: ChannelMessage) -> Vec<MidiTick> {
    let mut ticks = Vec::new();
    for event in timeline.events() {
        if event.message == message {
            ticks.push(event.tick);
        }
    }
    ticks
}

/// Two measures that are played twice, with changes in the middle of the second.
fn repeat_with_changes() -> Timeline {
    let music = "w:1.0 | h:1.0 1.0;tempo=60;volume=4;program=30";
    timeline_of(&Song::guitar(music).form("open | close"))
}

/// The first of two tracks slows down and silences both, over two quarter notes.
fn gradual_changes() -> Timeline {
    timeline_of(&Song::of([
        Track::guitar("", "w:1.0;tempo=60;volume=0;over=2;all | w:1.0;fade"),
        Track::bass("", "w:4.0"),
    ]))
}

#[test]
fn a_repeat_restores_the_tempo_of_its_start() {
    let timeline = repeat_with_changes();
    assert_eq!(
        tempos(&timeline),
        ["0:120", "5760:60", "7680:120", "13440:60"]
    );
    assert_eq!(timeline.clock().length(), Duration::from_secs(10));
}

#[test]
fn a_repeat_restores_the_mix_of_its_start() {
    let timeline = repeat_with_changes();
    assert_eq!(
        levels(&timeline, 0, Controller::Volume),
        ["0:104", "5760:32", "7680:104", "13440:32"]
    );
    let first_instrument = ChannelMessage::Program(Program::STEEL_GUITAR);
    assert_eq!(ticks_of(&timeline, first_instrument), [0, 7680]);
}

#[test]
fn a_playhead_means_the_nearest_hearing_of_its_measure() {
    let timeline = repeat_with_changes();
    let position = Position {
        measure: MeasureIndex::new(1),
        at: Ticks::QUARTER,
    };
    let tick_near = |play_index| {
        timeline.clock().tick_of(Playhead {
            position,
            play_index,
        })
    };
    assert_eq!(tick_near(PlayIndex(0)), 4800);
    assert_eq!(tick_near(PlayIndex(3)), 12480);
}

#[test]
fn the_playhead_of_a_swung_note_is_where_it_is_written() {
    let timeline = timeline_of(&Song {
        swing: true,
        ..Song::guitar("e:1.0 1.1 e3:1.2 1.3 1.4")
    });
    let second_eighth = timeline.clock().playhead_at(640);
    let quarters = second_eighth.position.at.quarters();
    assert!((0.5..0.51).contains(&quarters), "{quarters}");
}

#[test]
fn the_tempo_can_change_gradually() {
    assert_eq!(
        tempos(&gradual_changes()),
        ["0:120", "480:105", "960:90", "1440:75", "1920:60"]
    );
}

#[test]
fn a_fermata_doubles_the_shortest_beat_under_it_in_each_pass() {
    let song = Song::of([
        Track::guitar("", "q:1.0 1.0 h:1.0"),
        Track::bass("", "q:4.0 4.0 4.0 4.0"),
    ]);
    let fermata = "<Fermatas><Fermata><Offset>2/1</Offset></Fermata></Fermatas></MasterBar>";
    let score = song
        .form("open close")
        .gpif()
        .replace("</MasterBar>", fermata);
    let timeline = timeline_of_file(&gp(&score));

    let seconds_at = |quarter: MidiTick| timeline.clock().time_at(quarter * 960).as_secs_f64();
    assert_eq!(
        [2, 3, 4, 6, 7, 8].map(seconds_at),
        [1.0, 2.0, 2.5, 3.5, 4.5, 5.0]
    );
}

#[test]
fn a_knob_can_turn_gradually_and_on_all_tracks() {
    let bass = 1;
    let volume = levels(&gradual_changes(), bass, Controller::Volume);
    assert!(volume.contains(&"960:52".to_string()), "{volume:?}");
    assert_eq!(volume.last().unwrap(), "1920:0");
}

#[test]
fn a_beat_fades_in_during_its_first_half() {
    let expression = levels(&gradual_changes(), 0, Controller::Expression);
    assert_eq!(expression.first().unwrap(), "3840:0");
    assert_eq!(expression.last().unwrap(), "5760:127");
}

#[test]
fn brightness_tells_how_a_note_is_damped_when_that_changes() {
    let timeline = timeline_of(&Song::of([
        Track::guitar("", "e:6.0 6.0,pm 6.0,pm 6.x h:6.0"),
        Track::drums("q:38,pm"),
    ]));
    assert_eq!(
        levels(&timeline, 0, Controller::Brightness),
        ["480:24", "1440:8", "1920:64"]
    );
    assert!(levels(&timeline, 1, Controller::Brightness).is_empty());
}

#[test]
fn each_note_of_a_chord_comes_just_after_its_own_brightness() {
    let timeline = timeline_of(&Song::guitar("w:1.0,pm+2.0"));
    let mut heard = Vec::new();
    for event in timeline.events() {
        match event.message {
            ChannelMessage::Control(Controller::Brightness, level) => heard.push(level.value()),
            ChannelMessage::NoteOn(pitch, _) => heard.push(pitch.midi_key()),
            _ => {}
        }
    }
    assert_eq!(heard, [24, 64, 64, 59]);
}

#[test]
fn drums_play_on_the_drum_channel() {
    let timeline = timeline_of(&Song::of([Track::drums("q:38")]));
    for event in timeline.events() {
        assert_eq!(event.channel.number(), 9);
    }
    let snare_off = ChannelMessage::NoteOff(Pitch::new(38));
    assert_eq!(ticks_of(&timeline, snare_off), [960]);
}

fn assert_notes_pair_up(timeline: &Timeline) {
    let mut sounding = HashSet::new();
    for event in timeline.events() {
        assert!(event.tick <= timeline.clock().end(), "{event:?} is late");
        match event.message {
            ChannelMessage::NoteOn(pitch, _) => {
                let was_silent = sounding.insert((event.track, event.channel, pitch));
                assert!(was_silent, "{event:?} starts a note twice");
            }
            ChannelMessage::NoteOff(pitch) => {
                let was_sounding = sounding.remove(&(event.track, event.channel, pitch));
                assert!(was_sounding, "{event:?} ends no note");
            }
            _ => {}
        }
    }
    assert!(sounding.is_empty(), "{sounding:?} never end");
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 60,
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_note_that_starts_ends_within_the_song(seed: u64) {
        assert_notes_pair_up(&timeline_of(&random::song(seed, 4, 2)));
    }
}
