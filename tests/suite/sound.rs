//! Rendered sound, measured.

use crate::songs::random::Dice;
use crate::songs::{GUITAR, Song, Track};
use crate::support::decoded;
use crate::support_sound::{cents, frequency, hertz, mono};
use gp4view::internals::font::{self, Font};
use gp4view::internals::{Band, Practice, Speed, Timeline, Transport, timeline, wav};
use std::sync::LazyLock;

const RATE: f32 = wav::RATE as f32;
static FONT: LazyLock<Font> = LazyLock::new(|| font::built_in().unwrap());

fn played(song: &Song) -> Timeline {
    timeline(
        &decoded(&song.gp4()),
        &(0..song.tracks.len()).collect::<Vec<_>>(),
    )
    .unwrap()
}

fn start(timeline: &Timeline, practice: Practice, looping: bool) -> Transport<'_> {
    Transport::new(
        timeline,
        Band::new(&FONT, timeline, wav::RATE).unwrap(),
        practice,
        looping,
        0,
    )
}

fn listen(transport: &mut Transport, seconds: f32) -> Vec<f32> {
    std::iter::repeat_with(|| transport.render())
        .flatten()
        .map(|[left, right]| (left + right) / 2.0)
        .take((seconds * RATE) as usize)
        .collect()
}

fn during(sound: &[f32], from: f32, to: f32) -> &[f32] {
    &sound[(from * RATE) as usize..(to * RATE) as usize]
}

fn peak(sound: &[f32]) -> f32 {
    sound
        .iter()
        .fold(0.0, |peak, sample| peak.max(sample.abs()))
}

fn onset(sound: &[f32]) -> f32 {
    sound.iter().position(|sample| sample.abs() > 0.01).unwrap() as f32 / RATE
}

fn assert_pitch(sound: &[f32], key: u8) {
    let off = cents(frequency(sound, RATE, hertz(key)), hertz(key));
    assert!(
        peak(sound) > 0.02 && off.abs() < 5.0,
        "key {key} is {off} cents off, at a level of {}",
        peak(sound)
    );
}

fn speed(steps: i32) -> Speed {
    (0..steps.abs()).fold(Speed::default(), |speed, _| {
        if steps < 0 {
            speed.slower()
        } else {
            speed.faster()
        }
    })
}

#[test]
fn every_built_in_voice_is_in_tune() {
    for (program, keys) in [
        (25, [40, 59, 88]),
        (30, [40, 62, 81]),
        (33, [28, 38, 55]),
        (52, [48, 69, 84]),
    ] {
        for key in keys {
            let timeline = played(&Song::of([Track::new("", &[key], program, "w:1.0")]));
            assert_pitch(
                during(
                    &listen(&mut start(&timeline, Practice::default(), false), 0.5),
                    0.1,
                    0.5,
                ),
                key,
            );
        }
    }
}

#[test]
fn a_wav_file_has_its_notes_on_time_and_a_bend_in_tune() {
    let mut bytes = Vec::new();
    wav::write(
        &played(&Song::guitar("q:r 5.0 h:3.7,b=0/100/100/100")),
        &FONT,
        &mut bytes,
        |_| Ok(()),
    )
    .unwrap();
    let number = |at: usize| u32::from_le_bytes(bytes[at..at + 4].try_into().unwrap()) as usize;
    assert_eq!(
        (
            &bytes[8..16],
            number(4),
            number(20),
            number(24),
            number(32) >> 16,
            number(40)
        ),
        (
            &b"WAVEfmt "[..],
            bytes.len() - 8,
            0x2_0001,
            44_100,
            16,
            bytes.len() - 44
        )
    );
    let sound = mono(&bytes[44..]);
    assert!((onset(&sound) - 0.5).abs() < 0.005, "{}", onset(&sound));
    assert_pitch(during(&sound, 0.6, 0.95), 45);
    assert_pitch(during(&sound, 1.5, 1.9), 64);
    assert!(
        (sound.len() as f32 / RATE - 3.0).abs() < 0.01 && peak(during(&sound, 2.9, 3.0)) < 0.002
    );
}

#[test]
fn every_drum_sounds() {
    for key in [27, 36, 38, 42, 46, 49, 51, 56, 70, 87] {
        assert!(
            peak(&listen(
                &mut start(
                    &played(&Song::of([Track::drums(&format!("s:{key}"))])),
                    Practice::default(),
                    false
                ),
                0.1
            )) > 0.02,
            "{key}"
        );
    }
}

#[test]
fn speed_changes_time_but_not_pitch() {
    let timeline = played(&Song::guitar("q:r h.:5.0"));
    for (steps, name, seconds) in [(-99, "25%", 2.0), (99, "200%", 0.25)] {
        let sound = listen(
            &mut start(
                &timeline,
                Practice {
                    speed: speed(steps),
                    ..Practice::default()
                },
                false,
            ),
            seconds + 0.5,
        );
        assert!(
            (onset(&sound) - seconds).abs() < 0.01 && speed(steps).to_string() == name,
            "{}",
            onset(&sound)
        );
        assert_pitch(during(&sound, seconds + 0.1, seconds + 0.5), 45);
    }
}

#[test]
fn a_seek_restores_the_mix_and_leaves_no_note_hanging() {
    let timeline = played(&Song::of([Track::new(
        "",
        &GUITAR,
        19,
        "w:5.0,b=100/100 | r | 5.0;volume=0 | 5.0",
    )]));
    let mut transport = start(&timeline, Practice::default(), false);
    assert_pitch(during(&listen(&mut transport, 0.5), 0.1, 0.5), 47);
    for measure in [1, 3] {
        transport.seek(measure * 3840);
        assert!(peak(during(&listen(&mut transport, 1.5), 1.2, 1.5)) < 0.002);
    }
    transport.seek(0);
    assert_pitch(during(&listen(&mut transport, 0.5), 0.1, 0.5), 47);
}

#[test]
fn a_loop_comes_round_and_the_trainer_speeds_it_up_to_the_written_tempo() {
    let timeline = played(&Song::guitar("q:5.0").form("1/4"));
    let mut transport = start(
        &timeline,
        Practice {
            speed: speed(-2),
            trainer: true,
            ..Practice::default()
        },
        true,
    );
    let speeds = [(); 4].map(|()| {
        assert!(peak(&listen(&mut transport, 0.53)) > 0.05 && !transport.is_over());
        transport.speed().to_string()
    });
    assert_eq!(speeds, ["90%", "95%", "100%", "100%"]);
}

#[test]
fn mute_and_solo_act_at_once() {
    let timeline = played(&Song::of([
        Track::new("", &GUITAR, 19, "w:5.0 | 5.0"),
        Track::new("", &GUITAR, 19, "w:5.3 | 5.3"),
    ]));
    let mut transport = start(
        &timeline,
        Practice {
            muted: [0].into(),
            ..Practice::default()
        },
        false,
    );
    assert_pitch(during(&listen(&mut transport, 0.5), 0.1, 0.5), 48);
    transport.set_practice(Practice {
        soloed: [0].into(),
        ..Practice::default()
    });
    let sound = listen(&mut transport, 2.0);
    assert!(peak(during(&sound, 1.2, 1.4)) < 0.002);
    assert_pitch(during(&sound, 1.6, 2.0), 45);
}

#[test]
fn the_count_in_and_the_metronome_click_on_the_beats() {
    let timeline = played(&Song::guitar("h.:r").form("3/4"));
    let clicks = |metronome, count_in| {
        let sound = listen(
            &mut start(
                &timeline,
                Practice {
                    metronome,
                    count_in,
                    ..Practice::default()
                },
                false,
            ),
            3.5,
        );
        sound
            .chunks(RATE as usize / 4)
            .map(|quarter| {
                if peak(&quarter[..quarter.len() * 9 / 10]) > 0.05 {
                    'x'
                } else {
                    '-'
                }
            })
            .take(14)
            .collect::<String>()
    };
    assert_eq!(
        [clicks(true, false), clicks(false, true), clicks(true, true)],
        ["x-x-x---------", "x-x-x---------", "x-x-x-x-x-x---"]
    );
}

#[test]
fn a_damaged_font_is_an_error_or_plays_but_never_panics() {
    let (whole, timeline, dice) = (
        font::computed(),
        played(&Song::guitar("q:5.0").form("1/4")),
        &mut Dice(7),
    );
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut refused = 0;
    for _ in 0..25 {
        let mut bytes = whole.clone();
        // The tables are at the end.
        (0..8).for_each(|_| bytes[whole.len() - 1 - dice.below(9000)] = dice.below(256) as u8);
        std::fs::write(&file, bytes).unwrap();
        refused +=
            usize::from(!font::load(Some(file.path())).is_ok_and(|font| {
                wav::write(&timeline, &font, std::io::sink(), |_| Ok(())).is_ok()
            }));
    }
    assert!(refused > 5, "{refused}");
}
