//! What the page leaves out, or says only once.

use crate::songs::programs::CHOIR;
use crate::songs::{GUITAR, Song, Track};
use crate::support::{page, run_on};

fn printed(song: &Song, flags: &[&str]) -> String {
    page(&song.gp5(), 80, &[&["--no-guess"], flags].concat())
}

fn dynamics(music: &str, flags: &[&str]) -> Vec<String> {
    let text = printed(&Song::guitar(music), flags);
    let is_dynamic = |word: &&str| word.chars().all(|letter| "pmf.".contains(letter));
    let words = text.split_whitespace().filter(is_dynamic);
    words.map(String::from).collect()
}

fn rows_with(text: &str, part: &str) -> usize {
    text.lines().filter(|line| line.contains(part)).count()
}

#[test]
fn a_dynamic_of_a_note_or_two_waits_for_all_marks() {
    let music = "3.5 3.5,dyn=3 3.5,dyn=3 3.5 | 3.5 3.5 3.5,dyn=4 3.5,dyn=4 | w:3.5,dyn=4";
    assert_eq!(dynamics(music, &[]), ["mp"]);
    assert_eq!(dynamics(music, &["--all-marks"]), ["p", "f", "mp"]);
}

#[test]
fn a_passage_of_brief_dynamics_gets_a_range_only_at_a_new_level() {
    assert_eq!(
        dynamics(&"e:3.5,dyn=3 3.5,dyn=4 ".repeat(4), &[]),
        ["p..mp"]
    );
    assert!(dynamics(&"e:3.5,dyn=7 3.5 ".repeat(4), &[]).is_empty());
}

#[test]
fn knobs_wait_for_all_marks_but_an_instrument_does_not() {
    let song = Song::guitar("3.5;volume=4;program=30 3.5;volume=6 3.5;volume=8 3.5");
    let calm = printed(&song, &[]);
    assert!(calm.contains("<Distortion Guitar>"), "{calm}");
    assert!(!calm.contains("volume"), "{calm}");
    assert_eq!(
        printed(&song, &["--all-marks"]).matches("volume").count(),
        3
    );
}

#[test]
fn a_knob_that_is_not_shown_does_not_interrupt_a_rest() {
    let song = Song::guitar("w:3.5 | r | r;volume=4 | r | 3.5");
    assert!(printed(&song, &[]).contains("2-4"));
    assert!(printed(&song, &["--all-marks"]).contains("<volume"));
}

#[test]
fn a_span_through_a_track_is_said_once_and_an_excerpt_restates_it() {
    let song = Song::guitar("3.5,ring r 3.x 3.7,ring").times(24);
    for flags in [&[][..], &["--measures", "9-16"]] {
        let text = printed(&song, flags);
        assert_eq!(text.matches("let ring").count(), 1, "{text}");
        assert!(text.contains("let ring throughout\n"), "{text}");
    }
}

#[test]
fn a_span_through_a_section_is_said_once_unless_a_note_lacks_it() {
    let muted = "h:6.0,pm 6.0,pm | ".repeat(7);
    let song = Song::guitar(&format!("{muted} 6.0,pm 6.3")).form("[Verse] | | | | [Chorus] | | |");
    let text = printed(&song, &[]);
    let (verse, chorus) = text.split_once("[Chorus]").unwrap();
    assert!(verse.contains("PM throughout this section"), "{text}");
    assert!(!verse.contains("PM-"), "{text}");
    assert!(chorus.contains("PM-"), "{text}");
    assert!(!chorus.contains("throughout"), "{text}");
}

#[test]
fn a_long_passage_says_where_its_span_ends() {
    let song = Song::guitar(&format!("w:3.5 | {} r | 3.7", "3.5,ring | ".repeat(8)));
    let text = printed(&song, &[]);
    assert_eq!(text.matches("let ring").count(), 1, "{text}");
    assert!(text.contains("let ring through measure 9"), "{text}");
}

#[test]
fn two_voices_do_not_double_a_mark() {
    let text = printed(&Song::guitar("w:1.0,accent // w:5.3,accent"), &[]);
    assert_eq!(text.matches('>').count(), 1, "{text}");
}

#[test]
fn equal_whammy_dips_are_one_label_and_a_run_says_bar_once() {
    let dips = "3.5;whammy=0/-100/0 ".repeat(3);
    let text = printed(&Song::guitar(&format!("{dips} 3.5;whammy=0/100")), &[]);
    let row = text.lines().find(|line| line.contains("bar(")).unwrap();
    let labels: Vec<String> = row
        .split_whitespace()
        .map(|label| label.replace('-', ""))
        .collect();
    assert_eq!(labels, ["bar(0,2,0)|", "(0,+2)"], "{text}");
}

#[test]
fn whammy_paths_share_one_row_even_if_their_measure_must_break() {
    let dips = "e:3.5;whammy=0/-100/0 3.5;whammy=0/100/0 ".repeat(4);
    let song = Song::guitar(&dips).times(2);
    for width in 40..100 {
        let text = page(&song.gp5(), width, &["--no-guess"]);
        assert_eq!(text.matches("2,0)").count(), 16, "{text}");
        assert_eq!(rows_with(&text, "2,0)"), rows_with(&text, "G|"), "{text}");
    }
}

#[test]
fn a_brief_legend_explains_the_other_forms_of_a_mark() {
    let song = Song::guitar("3.5,ring 3.7,b=100/0 h:3.5");
    let output = run_on(&song.gp5(), &["--compact"]).success();
    let (music, legend) = output.split_once("Legend").unwrap();
    assert!(music.contains("LR") && music.contains("7pb9r7"), "{music}");
    assert!(legend.contains("let ring, or LR;"), "{legend}");
    assert!(legend.contains("r release, pb pre-bend;"), "{legend}");
}

#[test]
fn a_repeat_count_stands_clear_of_the_next_number() {
    let song = Song::guitar("w:3.5 | 3.7").form("open close=4 |");
    let text = printed(&song, &[]);
    assert!(text.contains("x4   2"), "{text}");
}

#[test]
fn text_widens_its_bar_before_it_takes_another_row() {
    let song = Song::guitar("3.5;text=neck_pickup 3.5;text=bridge_pickup 3.5 3.5");
    assert_eq!(rows_with(&printed(&song, &[]), "pickup"), 1);
}

#[test]
fn many_chord_boxes_follow_the_music() {
    let are_boxes_first = |count: usize| {
        let bars: Vec<String> = (0..count)
            .map(|bar| format!("w:3.5;chord=C{bar}/x32010"))
            .collect();
        let text = printed(&Song::guitar(&bars.join("|")), &[]);
        text.find("x32010").unwrap() < text.find("G|").unwrap()
    };
    assert!(are_boxes_first(10));
    assert!(!are_boxes_first(11));
}

#[test]
fn pretend_strings_get_no_talk_of_capos() {
    let heading = |name| printed(&Song::of([Track::new(name, &GUITAR, CHOIR, "w:3.5")]), &[]);
    assert!(!heading("Choir").contains("capo"));
    assert!(heading("Synth guitar").contains("no capo"));
}
