//! What the transport does, measured in its sound. A quarter note lasts half a second.

use super::practice::{Practice, Speed, Training, Volume};
use super::transport::AtEnd;
use crate::play::test_support::{Recording, timeline_of, transport};
use crate::play::timeline::{MidiTick, QUARTER};
use crate::song::TrackIndex;
use crate::test_songs::{GUITAR, Song, Track};

const MEASURE: MidiTick = 4 * QUARTER;

// The MIDI keys of string 5.
const OPEN_A: u8 = 45;
const B_AT_FRET_2: u8 = 47;
const C_AT_FRET_3: u8 = 48;

/// Its notes never die away, so silence shows that they were ended.
fn organ(music: &str) -> Track {
    const CHURCH_ORGAN: u8 = 19;

    Track::new("Organ", &GUITAR, CHURCH_ORGAN, music)
}

fn at_speed(percent: u8) -> Practice {
    Practice {
        speed: Speed::percent(percent),
        ..Practice::default()
    }
}

/// What is heard in 3.5 seconds of a silent measure of 3/4: `x` or `-` for each eighth note.
fn clicks(practice: Practice) -> String {
    const EIGHTH: f32 = 0.25;

    let sound = Recording::of_song(&Song::guitar("h.:r").form("3/4"), practice, 3.5);
    let mut picture = String::new();
    for eighth in 0..14 {
        let start = eighth as f32 * EIGHTH;
        // The next click may come a little early.
        let end = start + 0.9 * EIGHTH;
        let has_click = sound.during(start..end).peak() > 0.05;
        picture.push(if has_click { 'x' } else { '-' });
    }
    picture
}

#[test]
fn speed_stays_between_a_quarter_and_double() {
    let mut slowest = Speed::NORMAL;
    let mut fastest = Speed::NORMAL;
    for _ in 0..99 {
        slowest = slowest.slower();
        fastest = fastest.faster();
    }
    assert_eq!(slowest.to_string(), "25%");
    assert_eq!(fastest.to_string(), "200%");
}

#[test]
fn speed_changes_time_but_not_pitch() {
    let song = Song::guitar("q:r h.:5.0");
    for (percent, start) in [(25, 2.0), (200, 0.25)] {
        let sound = Recording::of_song(&song, at_speed(percent), start + 0.5);

        assert!((sound.onset() - start).abs() < 0.01, "{}", sound.onset());
        sound.during(start + 0.1..start + 0.5).assert_pitch(OPEN_A);
    }
}

#[test]
fn a_seek_into_a_held_note_sounds_it() {
    let timeline = timeline_of(&Song::of([organ("q:5.3 h.:5.0")]));
    let mut transport = transport(&timeline, Practice::default(), AtEnd::Stop);

    transport.seek(2 * QUARTER);
    Recording::take(&mut transport, 0.5)
        .during(0.1..0.5)
        .assert_pitch(OPEN_A);
}

#[test]
fn a_seek_restores_the_mix_and_leaves_no_note_hanging() {
    let music = "w:5.0,b=100/100 | r | 5.0;volume=0 | 5.0";
    let timeline = timeline_of(&Song::of([organ(music)]));
    let mut transport = transport(&timeline, Practice::default(), AtEnd::Stop);
    let bent_note = Recording::take(&mut transport, 0.5);
    bent_note.during(0.1..0.5).assert_pitch(B_AT_FRET_2);

    transport.seek(MEASURE);
    let rest = Recording::take(&mut transport, 1.5);
    rest.during(1.2..1.5).assert_silent();

    transport.seek(3 * MEASURE);
    let note_with_no_volume = Recording::take(&mut transport, 1.5);
    note_with_no_volume.during(1.2..1.5).assert_silent();

    transport.seek(0);
    let bent_note_again = Recording::take(&mut transport, 0.5);
    bent_note_again.during(0.1..0.5).assert_pitch(B_AT_FRET_2);
}

#[test]
fn a_loop_comes_round_and_the_trainer_speeds_it_up_to_the_written_tempo() {
    let timeline = timeline_of(&Song::guitar("q:5.0").form("1/4"));
    let practice = Practice {
        trainer: true,
        ..at_speed(90)
    };
    let mut transport = transport(&timeline, practice, AtEnd::Loop);

    for expected_speed in ["90%", "95%", "100%", "100%"] {
        let about_one_pass = Recording::take(&mut transport, 0.53);
        assert!(about_one_pass.peak() > 0.05);
        assert!(!transport.is_over());
        assert_eq!(transport.speed().to_string(), expected_speed);
    }
}

#[test]
fn mute_and_solo_act_at_once() {
    let timeline = timeline_of(&Song::of([organ("w:5.0 | 5.0"), organ("w:5.3 | 5.3")]));
    let first_track = TrackIndex::new(0);
    let mute_first = Practice {
        muted: [first_track].into(),
        ..Practice::default()
    };
    let solo_first = Practice {
        soloed: [first_track].into(),
        ..Practice::default()
    };

    let mut transport = transport(&timeline, mute_first, AtEnd::Stop);
    let sound = Recording::take(&mut transport, 0.5);
    sound.during(0.1..0.5).assert_pitch(C_AT_FRET_3);

    // The second track stops in mid-note, and the first comes in with its next note.
    transport.set_practice(solo_first);
    let sound = Recording::take(&mut transport, 2.0);
    sound.during(1.2..1.4).assert_silent();
    sound.during(1.6..2.0).assert_pitch(OPEN_A);
}

#[test]
fn the_count_in_and_the_metronome_click_on_the_beats() {
    let metronome = Practice {
        metronome: true,
        ..Practice::default()
    };
    let count_in = Practice {
        count_in: true,
        ..Practice::default()
    };
    let both = Practice {
        count_in: true,
        ..metronome.clone()
    };
    assert_eq!(clicks(metronome), "x-x-x---------");
    assert_eq!(clicks(count_in), "x-x-x---------");
    assert_eq!(clicks(both), "x-x-x-x-x-x---");
}

#[test]
fn the_trainer_takes_its_step_after_its_passes_and_stops_at_its_target() {
    let timeline = timeline_of(&Song::guitar("s:5.0").form("1/16"));
    let practice = Practice {
        trainer: true,
        training: Training {
            step: 8,
            passes: 2,
            target: Speed::percent(110),
        },
        ..at_speed(98)
    };
    let mut transport = transport(&timeline, practice, AtEnd::Loop);

    let mut speeds = Vec::new();
    for pass in 1..=7 {
        speeds.push(transport.speed().in_percent());
        while transport.pass() == pass {
            transport.render();
        }
    }
    assert_eq!(speeds, [98, 98, 106, 106, 110, 110, 110]);
}

#[test]
fn a_loop_of_one_beat_plays_only_that_beat() {
    let timeline = timeline_of(&Song::of([organ("q:5.0 5.2 5.3 5.3")]));
    let mut transport = transport(&timeline, Practice::default(), AtEnd::Loop);
    transport.keep_to(QUARTER..2 * QUARTER);
    transport.seek(QUARTER);

    let sound = Recording::take(&mut transport, 1.45);
    sound.during(0.6..0.95).assert_pitch(B_AT_FRET_2);
    sound.during(1.1..1.45).assert_pitch(B_AT_FRET_2);
    assert_eq!(transport.pass(), 3);
}

#[test]
fn the_count_in_can_come_before_each_pass() {
    let timeline = timeline_of(&Song::guitar("q:r").form("1/4"));
    for count_in_each_pass in [false, true] {
        let practice = Practice {
            count_in: true,
            count_in_each_pass,
            ..Practice::default()
        };
        let sound = Recording::take(&mut transport(&timeline, practice, AtEnd::Loop), 1.4);
        let clicks_again = sound.during(0.95..1.4).peak() > 0.05;
        assert_eq!(clicks_again, count_in_each_pass);
    }
}

#[test]
fn a_track_and_the_click_follow_their_volumes() {
    let peak_of = |music, practice| Recording::of_song(&Song::guitar(music), practice, 0.4).peak();
    let quiet = Volume::nearest(20);

    let mut quiet_track = Practice::default();
    quiet_track.set_volume(TrackIndex::new(0), quiet);
    let share = peak_of("w:5.0", quiet_track) / peak_of("w:5.0", Practice::default());
    assert!((0.15..0.3).contains(&share), "{share}");

    let click = Practice {
        metronome: true,
        ..Practice::default()
    };
    let quiet_click = Practice {
        click_volume: quiet,
        ..click.clone()
    };
    let share = peak_of("w:r", quiet_click) / peak_of("w:r", click);
    assert!((0.15..0.3).contains(&share), "{share}");
}
