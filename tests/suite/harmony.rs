//! Guessed chords, in JSON and on the page.

use crate::songs::programs::STEEL_GUITAR;
use crate::songs::shapes::{strum, strummed};
use crate::songs::{Song, Track};
use crate::support::{json, json_with, page, run_on};
use serde_json::json;

const C: &str = "x32010";
const G: &str = "320003";
const A_MINOR: &str = "x02210";

fn band_names(song: &Song) -> String {
    let song = json(&song.gp5());
    let changes = song["harmony"].as_array().unwrap().iter();
    let names: Vec<_> = changes.map(|one| one["name"].as_str().unwrap()).collect();
    names.join(" ")
}

/// The guesses on the page, in the order in which they are read.
fn printed_guesses(song: &Song, flags: &[&str]) -> String {
    let page = page(&song.gp5(), 200, flags);
    let mut guesses = Vec::new();
    for line in page.lines().filter(|line| !line.contains("tuning")) {
        for word in line.split_whitespace() {
            let name = word.strip_prefix('(').unwrap_or_default();
            if name.starts_with(|first| ('A'..='G').contains(&first)) {
                guesses.push(word);
            }
        }
    }
    guesses.join(" ")
}

#[test]
fn json_has_each_change_with_its_place() {
    let music = format!("h:{} {} | w:{1} | w:r", strum(C), strum(G));
    assert_eq!(
        json(&Song::guitar(&music).gp5())["harmony"],
        json!([
            {"measure": 1, "at": 0, "name": "C", "guessed": true},
            {"measure": 1, "at": 2, "name": "G", "guessed": true},
            {"measure": 3, "at": 0, "name": "N.C.", "guessed": true},
        ])
    );
}

#[test]
fn shapes_have_the_names_that_guitarists_give_them() {
    let shapes = [
        ("020100", "E7"),
        ("x02010", "Am7"),
        ("x32000", "Cmaj7"),
        ("xx0233", "Dsus4"),
        ("x02200", "Asus2"),
        ("x02033", "A7sus4"),
        ("x32030", "Cadd9"),
        ("x32310", "C7"),
        ("2x0232", "D/F#"),
        ("x20003", "G/B"),
        ("332010", "C"),
        ("355xxx", "G5"),
    ];
    for (shape, name) in shapes {
        let song = Song::guitar(&strummed(&[shape, shape]));
        assert_eq!(printed_guesses(&song, &[]), format!("({name})"));
    }
}

#[test]
fn the_band_has_sevenths_suspensions_power_chords_and_bass_notes() {
    let song = Song::guitar(&strummed(&[
        "020100", "x02010", "2x0232", "x355xx", "xx0233",
    ]));
    assert_eq!(band_names(&song), "E7 Am7 D/F# C5 Dsus4");
}

#[test]
fn names_are_spelled_for_the_key_that_is_heard() {
    let in_f = Song::guitar(&strummed(&["133211", "x13331", C]));
    assert_eq!(band_names(&in_f), "F Bb C");
    let in_e = Song::guitar(&strummed(&["022100", "466444", "x46654", "x24442"]));
    assert_eq!(band_names(&in_e), "E G#m C#m B");
}

#[test]
fn a_bass_line_counts_and_a_passing_note_does_not() {
    let song = Song::of([
        Track::guitar("Rhythm", &strummed(&["xxx010", "xxx003"])),
        Track::guitar("Lead", "e:1.8 1.10 1.12 1.13 1.15 1.13 1.12 1.10 | w:1.7"),
        Track::bass("Bass", "w:3.3 | 3.2"),
    ]);
    assert_eq!(band_names(&song), "C G/B");
}

#[test]
fn a_picked_chord_is_named_even_with_a_pinch() {
    let music = "e:5.3 4.2 3.0 2.1 5.3 4.2 3.0 2.1 | 5.0+1.0 4.2 3.2 2.1 5.0 4.2 3.2 2.1";
    assert_eq!(printed_guesses(&Song::guitar(music), &[]), "(C) (Am)");
}

#[test]
fn a_pinched_fifth_is_no_power_chord_if_the_third_is_picked() {
    let music = "q:5.0+4.2 2.1 5.0+4.2 2.1 | 5.0+4.2 2.1 5.0+4.2 2.1";
    assert_eq!(printed_guesses(&Song::guitar(music), &[]), "(Am)");
}

/// Two measures of each part, and the guesses over the first.
fn guesses_over(guitar: &str, band: &str) -> String {
    let song = Song::of([
        Track::guitar("Guitar", &[guitar; 2].join(" | ")),
        Track::guitar("Band", &strummed(&[band; 2])),
        Track::guitar("Double", &strummed(&[band; 2])),
    ]);
    printed_guesses(&song, &["--track", "1"])
}

#[test]
fn a_power_chord_takes_nothing_from_the_bass_notes_around_it() {
    let after_its_bass = "q:6.1 h.:6.5+5.7";
    assert_eq!(guesses_over(after_its_bass, "1x2210"), "(A5)");
    let over_a_chugged_fourth = "h:5.5+4.7 e:6.3 6.3 6.3 6.3";
    assert_eq!(guesses_over(over_a_chugged_fourth, "xx0233"), "(D5)");
    let over_a_chugged_third = "h:5.5+4.7 e:6.2 6.2 6.2 6.2";
    assert_eq!(guesses_over(over_a_chugged_third, "xx0232"), "(D5)");
}

#[test]
fn two_power_chords_are_not_one_seventh_chord() {
    let music = "h:5.6+4.8 6.7+5.9";
    assert_eq!(guesses_over(music, "x24342"), "(Eb5) (B5) (Eb5) (B5)");
}

#[test]
fn a_fifth_is_a_partial_strum_only_among_full_ones() {
    let full = strum("022100");
    let mixed = format!("q:{full} 6.0+5.2 {full} 6.0+5.2");
    let song = Song::guitar(&format!("{mixed} | {mixed} | w:6.0+5.2"));
    assert_eq!(printed_guesses(&song, &[]), "(E) (E5)");
}

#[test]
fn a_fifth_on_the_top_strings_belongs_to_its_bass_note() {
    let music = "q:5.2 3.0+2.3+1.3 3.0+2.3+1.3 3.0+2.3+1.3";
    assert_eq!(guesses_over(music, G), "(G/B)");
}

#[test]
fn a_picked_triad_has_its_own_name_whatever_the_band_plays() {
    let g_major = "e:5.10 4.9 3.7 2.8 5.10 4.9 3.7 2.8";
    assert_eq!(guesses_over(g_major, "022000"), "(G)");
    let with_a_passing_note = "e:5.10 2.8 1.7 4.8 4.9 2.8 1.7 3.7";
    assert_eq!(guesses_over(with_a_passing_note, "022000"), "(G)");
    let with_its_root_once = "q:5.6 4.4 2.0 4.4";
    assert_eq!(guesses_over(with_its_root_once, "x68876"), "(B/Eb)");
}

#[test]
fn a_measure_that_returns_keeps_its_name() {
    let picking = "e:5.3 4.2 3.0 2.1 5.3 4.2 3.0 2.0";
    let song = Song::of([
        Track::guitar("Picking", &[picking; 4].join(" | ")),
        Track::guitar("Band", &strummed(&[C, C, "x32000", "x32000"])),
    ]);
    assert_eq!(band_names(&song), "C Cmaj7");
    assert_eq!(printed_guesses(&song, &["--track", "1"]), "(C)");
}

#[test]
fn solos_riffs_and_bass_lines_have_no_names() {
    let scale = "e:3.5 3.7 2.5 2.6 2.8 1.5 1.7 1.8 | 1.8 1.7 1.5 2.8 2.6 2.5 3.7 3.5";
    let high_arpeggio = "q:4.10 3.12 2.13 1.12 | 4.12 3.12 2.12 1.10";
    let riff = "e:6.0+5.2 6.3+5.5 6.5+5.7 6.3+5.5 h:r | e:6.0+5.2 6.3+5.5 6.5+5.7 6.3+5.5 h:r";
    let song = Song::of([
        Track::guitar("Rhythm", &strummed(&[C, G])),
        Track::guitar("Scale", scale),
        Track::guitar("Arpeggio", high_arpeggio),
        Track::guitar("Riff", riff),
        Track::bass("Bass", "q:3.3 2.2 1.0 2.2 | 4.3 3.2 2.0 3.2"),
    ]);
    assert_eq!(printed_guesses(&song, &["--track", "1"]), "(C) (G)");
    for track in ["2", "3", "4", "5"] {
        assert_eq!(printed_guesses(&song, &["--track", track]), "", "{track}");
    }
}

#[test]
fn open_strings_between_two_chords_are_no_chord() {
    let music = format!(
        "h.:{0} e:{0} {1} | w:{2}",
        strum(A_MINOR),
        strum("x00000"),
        strum(C)
    );
    assert_eq!(printed_guesses(&Song::guitar(&music), &[]), "(Am) (C)");
}

#[test]
fn the_page_names_the_fingering_and_json_the_sound() {
    let music = strummed(&[G, C]);
    let mut with_capo = Song::guitar(&music);
    with_capo.tracks[0].capo = 2;
    assert_eq!(printed_guesses(&with_capo, &[]), "(G) (C)");
    assert_eq!(band_names(&with_capo), "A D");

    let e_flat = [63, 58, 54, 49, 44, 39];
    let tuned_down = Song::of([Track::new("Guitar", &e_flat, STEEL_GUITAR, &music)]);
    assert_eq!(printed_guesses(&tuned_down, &[]), "(G) (C)");
    assert_eq!(band_names(&tuned_down), "Gb B");
}

#[test]
fn an_excerpt_restates_the_chord_that_holds() {
    let song = Song::guitar(&strummed(&[C, C, G]));
    assert_eq!(printed_guesses(&song, &["--measures", "2-3"]), "(C) (G)");
}

#[test]
fn the_authors_names_win_and_are_all_that_no_guess_leaves() {
    let music = format!("w:{0};chord=Do | {0} | {1}", strum(C), strum(G));
    let song = Song::guitar(&music);
    assert_eq!(band_names(&song), "Do G");
    assert_eq!(printed_guesses(&song, &[]), "(G)");
    assert_eq!(printed_guesses(&song, &["--no-guess"]), "");

    let unguessed = json_with(&song.gp5(), &["--no-guess"]);
    assert_eq!(
        unguessed["harmony"],
        json!([{"measure": 1, "at": 0, "name": "Do"}])
    );
}

#[test]
fn nothing_is_guessed_between_two_near_names_of_the_author() {
    let music = format!("w:{0};chord=C | {1} | {0};chord=C", strum(C), strum(G));
    assert_eq!(printed_guesses(&Song::guitar(&music), &[]), "");
}

#[test]
fn nothing_is_guessed_under_names_that_were_typed_as_text() {
    let music = format!(
        "w:{0};text=Cmaj7 | h:{1} {1};text=G/B | w:{2};text=Am",
        strum(C),
        strum(G),
        strum(A_MINOR)
    );
    let song = Song::guitar(&music);
    assert_eq!(printed_guesses(&song, &[]), "");
    assert_eq!(printed_guesses(&song, &["--measures", "2"]), "");
}

#[test]
fn words_and_barre_positions_are_no_chord_names() {
    for texts in [["A", "Game", "Ends"], ["C2", "C5", "C7"]] {
        let mut bars = Vec::new();
        for (shape, text) in [C, G, A_MINOR].into_iter().zip(texts) {
            bars.push(format!("w:{};text={text}", strum(shape)));
        }
        let song = Song::guitar(&bars.join(" | "));
        assert_eq!(printed_guesses(&song, &[]), "(C) (G) (Am)", "{texts:?}");
    }
}

#[test]
fn a_brief_suspension_is_an_embellishment_of_its_triad() {
    let music = format!("q:{0} {0} {1} {0}", strum("xx0232"), strum("xx0233"));
    assert_eq!(printed_guesses(&Song::guitar(&music), &[]), "(D)");
}

#[test]
fn an_added_fourth_is_left_out_of_the_name() {
    let with_fourth = Song::guitar(&strummed(&["x00210", "x00210"]));
    assert_eq!(printed_guesses(&with_fourth, &[]), "(Am)");
}

#[test]
fn a_clash_of_passing_voices_has_no_name() {
    let music = format!("q:{0} {0} {1} {0}", strum("x3x010"), strum("x0x03x"));
    assert_eq!(printed_guesses(&Song::guitar(&music), &[]), "(C)");
}

#[test]
fn a_picked_ninth_is_a_melody_note() {
    let music = "e:5.0 4.2 2.0 3.2 2.1 4.2 2.0 3.2 | 5.0 4.2 2.0 3.2 2.1 4.2 2.0 3.2";
    assert_eq!(printed_guesses(&Song::guitar(music), &[]), "(Am)");
}

#[test]
fn the_legend_explains_the_brackets_only_if_there_are_any() {
    let file = Song::guitar(&strummed(&[C])).gp5();
    assert!(run_on(&file, &[]).success().contains("is a guess"));
    assert!(
        !run_on(&file, &["--no-guess"])
            .success()
            .contains("is a guess")
    );
}
