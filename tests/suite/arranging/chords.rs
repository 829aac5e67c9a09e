//! Strummed chords, their names and diagrams, and the key.

use super::{arranged, beats_of, heading, places};
use crate::songs::Song;
use crate::songs::shapes::strum;
use crate::support::{items, page};

fn chord_names(song: &Song, options: &[&str]) -> Vec<String> {
    let track = &arranged(song, options)["tracks"][0];
    let beats = beats_of(track).into_iter();
    beats
        .map(|beat| beat["chord"]["name"].as_str().unwrap().into())
        .collect()
}

#[test]
fn a_strummed_chord_becomes_the_usual_shape() {
    let cases = [
        ("320003", "2", "x02220"),
        ("x32010", "2", "xx0232"),
        ("xx0232", "2", "022100"),
        ("x02210", "2", "x24432"),
        ("133211", "2", "320003"),
        ("x02220", "-2", "320003"),
        ("320003", "-2", "133211"),
        ("x24432", "-2", "x02210"),
        ("466444", "2", "688666"),
    ];
    for (shape, semitones, expected) in cases {
        let fingered = places(&format!("w:{}", strum(shape)), &["--transpose", semitones]);
        assert_eq!(fingered, strum(expected), "{shape} by {semitones}");
    }
}

#[test]
fn a_bass_note_and_partial_strums_are_played_from_the_same_shape() {
    let music = format!("6.3 {} {} r", strum("x20003"), strum("xx0003"));

    let expected = format!("5.0 {} {} r", strum("xx2220"), strum("xxx220"));
    assert_eq!(places(&music, &["--transpose", "2"]), expected);
}

#[test]
fn a_guitars_chords_become_the_usual_ones_of_a_ukulele() {
    let music = format!("h:{} {}", strum("x32010"), strum("x02210"));

    let expected = format!("{} {}", strum("0003"), strum("2000"));
    assert_eq!(places(&music, &["--tuning", "ukulele"]), expected);
}

#[test]
fn a_diagram_shows_the_shape_that_the_tab_plays_under_its_new_name() {
    let song = Song::guitar(&format!("w:{};chord=G/320003/210003", strum("320003")));

    let page = page(&song.gp5(), 80, &["--transpose", "2"]);
    assert!(page.contains("\n    A\n"), "{page}");
    assert!(page.contains("x02220"), "{page}");
    assert!(
        page.contains("| | O O O |"),
        "the old fingers are gone: {page}"
    );
}

#[test]
fn names_are_those_of_the_shapes_behind_a_capo() {
    let song = Song::guitar(&format!("w:{};chord=F#m", strum("244222")));

    assert_eq!(chord_names(&song, &["--capo", "2"]), ["Em"]);
    assert_eq!(
        chord_names(&song, &["--transpose", "3", "--keep-frets"]),
        ["F#m"]
    );
}

#[test]
fn names_that_an_author_gave_by_sound_are_not_moved_twice() {
    let mut song = Song::guitar(&format!("w:{};chord=F#m", strum("022000")));
    song.tracks[0].capo = 2;

    assert_eq!(chord_names(&song, &["--capo", "0"]), ["F#m"]);
}

#[test]
fn names_that_were_typed_as_text_follow_and_other_text_stays() {
    let song = Song::guitar("3.0;text=Am 3.0;text=F 3.0;text=G7 3.0;text=A_bit_slower");

    let track = &arranged(&song, &["--transpose", "2"])["tracks"][0];
    let texts: Vec<_> = beats_of(track)
        .iter()
        .map(|beat| beat["text"].clone())
        .collect();
    assert_eq!(texts, ["Bm", "G", "A7", "A bit slower"]);
}

#[test]
fn the_key_follows_unless_the_author_never_set_it() {
    let page_of = |song: &Song| page(&song.gp5(), 80, &["--transpose", "2"]);
    let in_e_major = Song::guitar("4.2 3.1 2.4 2.2 | 1.2 2.0 3.2 4.2");

    assert!(!page_of(&in_e_major).contains("key of"));
    assert!(page_of(&in_e_major.form("key=1m")).contains("key of F# minor"));
}

#[test]
fn the_easiest_capo_turns_barres_into_open_chords_and_says_so() {
    let barres = ["466544", "x46664", "x68886", "133111"]
        .map(strum)
        .join(" ");
    let open = ["320003", "x32010", "xx0232", "022000"]
        .map(strum)
        .join(" ");

    assert!(heading(&Song::guitar(&barres), &["--capo", "auto"]).starts_with("capo 1 is easiest"));
    assert_eq!(
        heading(&Song::guitar(&open), &["--capo", "auto"]),
        "no capo is easiest"
    );
}

#[test]
fn the_harmony_follows_the_sound() {
    let song = Song::guitar(&format!("w:{}", strum("320003")));

    let harmony = &arranged(&song, &["--transpose", "2", "--capo", "2"])["harmony"];
    assert_eq!(items(harmony)[0]["name"], "A");
}
