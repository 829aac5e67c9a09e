//! The built-in sound, as it is measured.

use crate::play::Practice;
use crate::play::test_support::Recording;
use crate::test_songs::{GUITAR, Song, Track};

const STEEL_GUITAR: u8 = 25;
const DISTORTION_GUITAR: u8 = 30;

fn played_by(program: u8, music: &str, seconds: f32) -> Recording {
    let song = Song::of([Track::new("", &GUITAR, program, music)]);
    Recording::of_song(&song, Practice::default(), seconds)
}

#[test]
fn every_instrument_is_in_tune() {
    for program in 0..128 {
        // Between them, the programs go through four octaves.
        let key = 40 + program % 45;
        let one_open_string = Track::new("", &[key], program, "w:1.0");
        let sound = Recording::of_song(&Song::of([one_open_string]), Practice::default(), 0.5);
        sound.during(0.1..0.5).assert_pitch(key);
    }
}

#[test]
fn every_drum_sounds() {
    for key in 27..=87 {
        let song = Song::of([Track::drums(&format!("s:{key}"))]);
        let sound = Recording::of_song(&song, Practice::default(), 0.05);
        assert!(sound.peak() > 0.02, "drum {key} is silent");
    }
}

#[test]
fn a_closed_hi_hat_stops_an_open_one() {
    let late_peak = |music| {
        let sound = Recording::of_song(&Song::of([Track::drums(music)]), Practice::default(), 0.5);
        sound.during(0.4..0.5).peak() / sound.during(0.0..0.1).peak()
    };

    assert!(late_peak("s:46 44") < 0.3 * late_peak("s:46 r"));
}

#[test]
fn distortion_is_brighter_and_a_palm_mute_darker() {
    let brightness_of = |program, music| played_by(program, music, 0.2).brightness();
    let power_chord = "w:6.0+5.2";
    let muted = "w:6.0,pm+5.2,pm";

    assert!(
        brightness_of(DISTORTION_GUITAR, power_chord)
            > 1.3 * brightness_of(STEEL_GUITAR, power_chord)
    );
    for program in [STEEL_GUITAR, DISTORTION_GUITAR] {
        assert!(brightness_of(program, muted) < 0.6 * brightness_of(program, power_chord));
    }
}

#[test]
fn a_full_band_is_about_as_loud_as_one_guitar_and_never_clips() {
    let guitar = Track::guitar(
        "",
        "q:6.0+5.2+4.2+3.1+2.0+1.0 3.1+2.0+1.0 3.1+2.0+1.0 3.1+2.0+1.0",
    );
    let sound_of = |count| {
        Recording::of_song(
            &Song::of(vec![guitar.clone(); count]),
            Practice::default(),
            1.0,
        )
    };

    let lone = Recording::of_song(&Song::guitar("q:3.0 3.2 2.0 2.1"), Practice::default(), 1.0);
    let ratio = sound_of(2).level() / lone.level();
    assert!((0.5..2.0).contains(&ratio), "{ratio}");
    assert!(sound_of(8).peak() < 0.9);
}
