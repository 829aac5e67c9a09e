//! Where single notes and their techniques go.

use super::{arranged, beats_of, heading, places, places_of};
use crate::songs::programs::{PIANO, VOICE_OOHS};
use crate::songs::{GUITAR, Song, Track};
use serde_json::json;

const TONE_UP: &[&str] = &["--transpose", "2"];
const TONE_DOWN: &[&str] = &["--transpose", "-2"];

#[test]
fn a_lick_slides_along_the_authors_strings() {
    assert_eq!(places("3.7 2.5 2.8 1.5", TONE_UP), "3.9 2.7 2.10 1.7");
}

#[test]
fn a_new_tuning_changes_only_the_strings_that_it_must() {
    let riff = "6.0 6.3+5.5 3.12 5.0";
    assert_eq!(
        places(riff, &["--tuning", "drop-d"]),
        "6.2 5.5+6.5 3.12 5.0"
    );
}

#[test]
fn frets_count_from_a_new_capo() {
    assert_eq!(
        places("3.7 2.5 2.8 1.5", &["--capo", "3"]),
        "3.4 2.2 2.5 1.2"
    );
}

#[test]
fn a_slur_and_a_tie_move_to_another_string_as_one() {
    let song = Song::guitar("3.2,h 3.0 3.= r");

    let track = &arranged(&song, TONE_DOWN)["tracks"][0];
    assert_eq!(places_of(track), "4.5 4.3 4.3 r");
    assert_eq!(
        beats_of(track)[0]["notes"][0]["effects"],
        json!(["pull_off"])
    );
    assert_eq!(beats_of(track)[2]["notes"][0]["tie"], true);
}

#[test]
fn a_bend_is_never_on_an_open_string() {
    assert_eq!(places("w:3.2", TONE_DOWN), "3.0");
    assert_eq!(places("w:3.2,b=0/100", TONE_DOWN), "4.5");
}

#[test]
fn a_trill_and_a_grace_note_go_along() {
    let track = &arranged(&Song::guitar("h:3.1,trill=3 3.2,grace=1/3"), TONE_DOWN)["tracks"][0];

    assert_eq!(places_of(track), "4.4 4.4 4.5");
    assert_eq!(beats_of(track)[0]["notes"][0]["trill"]["fret"], 6);
}

#[test]
fn dead_notes_go_along_with_their_chord() {
    assert_eq!(places("w:3.1+4.x", TONE_DOWN), "4.4+5.x");
}

#[test]
fn a_natural_harmonic_stays_one_where_a_node_exists() {
    // A tone below the B string's twelfth fret, the D string has a node at its seventh.
    let track = &arranged(&Song::guitar("w:2.12,harmonic=1"), TONE_DOWN)["tracks"][0];

    let note = &beats_of(track)[0]["notes"][0];
    assert_eq!(note["effects"], json!(["natural_harmonic"]));
    assert_eq!(note["harmonic_pitch"], 69);
}

#[test]
fn a_natural_harmonic_without_a_node_becomes_artificial_at_the_same_pitch() {
    let song = Song::guitar("w:2.12,harmonic=1");

    let track = &arranged(&song, &["--transpose", "1"])["tracks"][0];
    let note = &beats_of(track)[0]["notes"][0];
    assert_eq!(note["effects"], json!(["artificial_harmonic"]));
    assert_eq!(note["harmonic_pitch"], 72);
    assert_eq!(
        heading(&song, &["--transpose", "1"]),
        "a semitone up; 1 harmonic made artificial"
    );
}

#[test]
fn a_note_off_the_neck_moves_an_octave_and_the_heading_counts_it() {
    let song = Song::guitar("6.0 5.2 6.0 5.5");

    assert_eq!(
        places_of(&arranged(&song, TONE_DOWN)["tracks"][0]),
        "4.0 5.0 4.0 5.3"
    );
    assert_eq!(
        heading(&song, TONE_DOWN),
        "a tone down; 2 notes raised an octave"
    );
}

#[test]
fn a_short_run_follows_its_lowest_note_into_the_next_octave() {
    assert_eq!(places("6.0 6.2 6.3 r", TONE_DOWN), "4.0 4.2 4.3 r");
}

#[test]
fn a_root_that_is_raised_onto_its_octave_is_left_out() {
    let song = Song::guitar("w:6.0+5.2+4.2");

    assert_eq!(
        places_of(&arranged(&song, TONE_DOWN)["tracks"][0]),
        "4.0+5.0"
    );
    assert_eq!(
        heading(&song, TONE_DOWN),
        "a tone down; 1 doubled note left out"
    );
}

#[test]
fn an_open_pedal_that_becomes_a_fret_moves_up_to_its_riff() {
    assert_eq!(places("6.0 1.8 6.0 1.10", TONE_UP), "5.9 1.10 5.9 1.12");
}

#[test]
fn a_riff_is_fingered_the_same_whatever_comes_before_it() {
    let riff = "3.0 2.0 3.0 4.0";
    let fingered = places(&format!("w:1.3 | q:{riff} | w:1.15 | q:{riff}"), TONE_DOWN);

    let beats: Vec<&str> = fingered.split(' ').collect();
    assert_eq!(beats[1..5], beats[6..10]);
}

#[test]
fn a_note_keeps_off_a_string_that_the_other_voice_holds() {
    let song = Song::guitar("h:r 3.0 // w:4.2");

    let voices = &arranged(&song, TONE_DOWN)["tracks"][0]["measures"][0]["voices"];
    assert_ne!(
        voices[0][1]["notes"][0]["string"],
        voices[1][0]["notes"][0]["string"]
    );
}

#[test]
fn fingers_stay_on_a_shape_that_slides_and_go_where_it_changes() {
    let finger_after = |music: &str| {
        let track = &arranged(&Song::guitar(music), TONE_DOWN)["tracks"][0];
        beats_of(track)[0]["notes"][0]["left_finger"].clone()
    };

    assert_eq!(finger_after("w:3.7,fingers=3/-1"), "ring");
    assert_eq!(finger_after("w:3.1,fingers=1/-1"), json!(null));
}

#[test]
fn a_piano_on_pretend_strings_keeps_every_pitch() {
    let song = Song::of([Track::new("Piano", &GUITAR, PIANO, "w:6.0")]);

    let track = &arranged(&song, TONE_DOWN)["tracks"][0];
    assert_eq!(beats_of(track)[0]["notes"][0]["pitch"], 38);
}

#[test]
fn a_sung_line_on_pretend_strings_becomes_playable_tab() {
    let line = "6.17 1.0 6.22 2.1";
    let song = Song::of([Track::new("Vocals", &GUITAR, VOICE_OOHS, line)]);

    let track = &arranged(&song, &["--track", "1", "--tuning", "standard"])["tracks"][0];
    assert_eq!(places_of(track), "3.2 1.0 2.3 3.5");
}
