//! `--notes`, `--beats`, and the rhythm of `--unicode`.

use crate::songs::programs::PIANO;
use crate::songs::{GUITAR, Song, Track, gp6_8};
use crate::support::page;

/// What stands on a line of the staff with `--notes`, without the dashes.
fn names(song: &Song, label: &str) -> String {
    let text = page(&song.gp5(), 200, &["--notes"]);
    let line = text.lines().find_map(|line| line.strip_prefix(label));
    let notes = line
        .unwrap()
        .split(['-', '|'])
        .filter(|note| !note.is_empty());
    notes.collect::<Vec<_>>().join(" ")
}

/// A row under the staff, counted from 1, with single spaces.
fn row_under_staff(song: &Song, flag: &str, number: usize) -> String {
    let text = page(&song.gp5(), 200, &[flag]);
    let mut rows = text.lines().skip_while(|line| !line.starts_with('E'));
    let words: Vec<&str> = rows.nth(number).unwrap().split_whitespace().collect();
    words.join(" ")
}

fn count(song: &Song) -> String {
    row_under_staff(song, "--beats", 2)
}

#[test]
fn names_are_spelled_for_the_key() {
    let song = Song::guitar("h:3.3 3.11 | 3.3 3.11").form("key=2 | key=-2");
    assert_eq!(names(&song, "G|"), "A# F# Bb Gb");
}

#[test]
fn without_a_key_the_notes_choose_between_sharps_and_flats() {
    assert_eq!(names(&Song::guitar("h:3.3 3.8"), "G|"), "Bb Eb");
    assert_eq!(names(&Song::guitar("3.6 3.8 h:3.11"), "G|"), "C# D# F#");
}

#[test]
fn a_pickup_counts_back_from_its_bar_line() {
    let score = Song::guitar("e:3.5 q:3.5 | w:3.5").gpif();
    let score = score.replace("<MasterTrack>", "<MasterTrack><Anacrusis/>");
    let text = page(&gp6_8::gp_showing_tab(&score), 200, &["--beats"]);
    let words: Vec<&str> = text.lines().last().unwrap().split_whitespace().collect();
    assert_eq!(words[..3], ["&", "4", "1"], "{text}");
}

#[test]
fn a_bend_among_names_does_not_read_as_a_flat() {
    let song = Song::guitar("3.7,b=0/100/0 3.7,b=0/25 3.7,b=100/0 3.7,trill=9");
    assert_eq!(names(&song, "G|"), "D(bE,rD) D(bD+) D(pbE,rD) DtrE");
}

#[test]
fn a_natural_harmonic_is_named_as_it_sounds() {
    assert_eq!(names(&Song::guitar("w:3.5,harmonic=1"), "G|"), "<G>");
}

#[test]
fn pretend_strings_become_a_stack_of_names() {
    let song = Song::of([Track::new("Piano", &GUITAR, PIANO, "h:2.1+3.12 5.3")]);
    assert_eq!(names(&song, "1|"), "G4 C3");
    assert_eq!(names(&song, "2|"), "C4");
    assert!(!page(&song.gp5(), 80, &["--notes"]).contains("tuning"));
}

#[test]
fn the_count_stands_under_the_rhythm() {
    let song = Song::guitar("s:3.5 3.5 3.5 3.5 e3:3.5 3.5 3.5 e:r 3.5 e.:3.5 s:3.5");
    assert!(row_under_staff(&song, "--beats", 1).starts_with("s s s s e"));
    assert_eq!(count(&song), "1 e & a 2 & a 3 & 4 a");
}

#[test]
fn a_beat_on_which_nothing_starts_is_counted_too() {
    assert_eq!(count(&Song::guitar("q.:3.5 e:3.5 h:3.5")), "1 2 & 3 4");
}

#[test]
fn compound_time_is_counted_in_threes() {
    let song = Song::guitar("e:3.5 3.5 3.5 q:3.5 s:3.5 3.5").form("6/8");
    assert_eq!(count(&song), "1 & a 2 a .");
}

#[test]
fn in_unicode_rests_and_the_shortest_notes_are_no_letters() {
    let song = Song::guitar("h:3.5 q:r e:3.5 s:r t:3.5 x:3.5 3.5");
    let stems = row_under_staff(&song, "--unicode", 1).replace(['─', '═', '━', '≣'], "");
    assert_eq!(stems, "║ (│) └(╧)┻╩╝");
}
