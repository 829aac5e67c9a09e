//! Passages that return: pointed out on the full page, and left out of the compact one.

use crate::songs::{Song, Track};
use crate::support::{BAD_USAGE, page, run_on};

const RIFF: &str = "h:6.0 6.3 | 6.5 6.7";
const VERSE: &str = "w:3.1 | 3.2 | 3.3 | 3.4";

fn compact(song: &Song) -> String {
    page(&song.gp5(), 80, &["--compact"])
}

#[test]
fn the_full_page_says_where_a_passage_came_first_and_prints_it_again() {
    let song = Song::guitar(&format!("{VERSE} | w:3.9 | {VERSE}"));

    let page = page(&song.gp5(), 200, &[]);
    assert!(page.contains("6 (= 1-4)"), "{page}");
    assert_eq!(page.matches("-4-").count(), 2, "{page}");
}

#[test]
fn a_riff_is_printed_once_and_counted() {
    let page = compact(&Song::guitar(RIFF).times(4));

    assert!(page.contains("3-8 = 1-2 x3"), "{page}");
    assert_eq!(page.matches("-7-").count(), 1, "{page}");
}

#[test]
fn a_section_that_returns_is_one_line_after_the_form() {
    let song = Song::guitar(&format!("{VERSE} | w:3.9 | {VERSE}"))
        .form("[Verse] | | | | [Break] | [Verse]");

    let text = run_on(&song.gp5(), &["--compact"]).success();
    assert!(text.contains("\nForm: Verse, Break, Verse\n"), "{text}");
    assert!(text.contains("\n[Verse]  6-9 = 1-4\n"), "{text}");
}

#[test]
fn another_technique_or_string_is_other_music_but_another_dynamic_is_not() {
    let returns = |again: &str| {
        compact(&Song::guitar(&format!("w:3.5 | 3.7 | {again} | 3.7"))).contains("3-4 = 1-2")
    };

    assert!(returns("3.5,dyn=2"));
    assert!(!returns("3.5,v"));
    assert!(!returns("3.5;pick=up"));
    assert!(!returns("2.1"));
}

#[test]
fn a_reference_hides_no_word() {
    let song =
        Song::guitar("w:3.1 | 3.2 | 3.1;text=louder | 3.2").sung(1, &[(1, "one two three four")]);

    let page = compact(&song);
    for expected in ["3-4 = 1-2", "louder", "three four"] {
        assert!(page.contains(expected), "{expected} in {page}");
    }
}

#[test]
fn a_reference_hides_no_sign_or_change() {
    let changes = [
        ("3.1;tempo=60", "q=60"),
        ("3.1;program=30", "<Distortion Guitar>"),
    ];
    for (measure, label) in changes {
        let page = compact(&Song::guitar(&format!("w:3.1 | 3.1 | {measure} | 3.1")));
        assert!(page.contains(label), "{page}");
    }

    let page = compact(&Song::guitar("w:3.1").times(5).form("| | open | close=3 |"));
    assert!(page.contains("x3") && page.contains("3-4 = "), "{page}");
}

#[test]
fn an_excerpt_refers_only_to_measures_that_it_shows() {
    let song = Song::guitar(RIFF).times(4);

    let page = page(&song.gp5(), 80, &["--compact", "--measures", "5-8"]);
    assert!(page.contains("7-8 = 5-6"), "{page}");
}

#[test]
fn in_a_score_a_passage_returns_only_if_it_does_on_every_staff() {
    let guitar = Track::guitar("Guitar", "w:3.1 | 3.1 | 3.1");
    let song = Song::of([guitar, Track::bass("Bass", "w:3.1 | 3.1 | 3.2")]);

    let page = page(&song.gp5(), 80, &["--compact", "--score"]);
    assert!(page.contains("2 = 1 "), "{page}");
    assert_eq!(page.matches(" = ").count(), 1, "{page}");
}

#[test]
fn compact_is_refused_where_it_makes_no_sense() {
    let file = Song::guitar(RIFF).gp5();
    for other in ["--unroll", "--json", "--info"] {
        assert_eq!(run_on(&file, &["--compact", other]).status, BAD_USAGE);
    }
}

#[test]
fn a_riff_that_returns_refers_to_where_it_is_printed() {
    let song = Song::guitar(&format!("{RIFF} | w:3.9 | {RIFF} | {RIFF} | {RIFF}"))
        .form("[Verse] | | | [Chorus] | | [Solo]");

    let page = compact(&song);
    assert!(page.contains("[Chorus]  4-5 = 1-2\n"), "{page}");
    assert!(page.ends_with("[Solo]  6-9 = 1-2 x2"), "{page}");
}

#[test]
fn syllables_under_a_reference_or_a_rest_are_joined_into_words() {
    let song = Song::of([
        Track::guitar("Guitar", "w:3.1 | 3.2 | 3.1 | 3.2 | r | r"),
        Track::guitar("Voice", "w:1.1 | 1.2 | 1.3 | 1.4 | 1.5 | 1.6"),
    ])
    .form("[Verse] | | [Chorus] | | [Outro]")
    .sung(2, &[(1, "o-pen har-bour lan-tern")]);

    let page = page(&song.gp5(), 80, &["--compact", "--track", "1"]);
    assert!(page.contains("3-4 = 1-2\n    harbour\n"), "{page}");
    assert!(page.ends_with("5-6 rest\n    lantern"), "{page}");
}

#[test]
fn a_reference_says_a_repeated_remark_once() {
    let again = "3.1;text=as_before | 3.2;text=as_before";
    let page = compact(&Song::guitar(&format!("w:3.1 | 3.2 | {again}")));

    assert_eq!(page.matches("before").count(), 1, "{page}");
}

#[test]
fn a_line_of_text_keeps_a_sign_in_the_row_of_its_measures() {
    let song = Song::guitar("w:3.1 | r | r;tempo=60 | r;tempo=70 | r;tempo=80 | r;tempo=90")
        .form("[Verse] | [Break]");

    for width in 30..60 {
        let page = page(&song.gp5(), width, &[]);
        for expected in [
            "q=60  3 rest",
            "q=70  4 rest",
            "q=80  5 rest",
            "q=90  6 rest",
        ] {
            assert!(page.contains(expected), "{expected} in {page}");
        }
    }
}

#[test]
fn the_heading_leaves_out_a_credit_that_is_only_a_dash() {
    let song = Song::guitar(RIFF).titled("Harbour Lights", "-");

    let text = run_on(&song.gp5(), &["--compact"]).success();
    assert!(text.starts_with("Harbour Lights\nTempo: "), "{text}");
}

#[test]
fn a_reference_names_the_riff_and_not_a_run_of_it() {
    let song = Song::guitar(RIFF)
        .times(8)
        .form("[Verse] | | | | | | | | [Chorus]");

    let page = compact(&song);
    assert!(page.contains("9-16 = 1-2 x4"), "{page}");
}

#[test]
fn a_reference_runs_through_the_metres_of_its_source_and_the_next_bar_restates_its_own() {
    let riff = "w:3.1 | h.:3.2";
    let song = Song::guitar(&format!("{riff} | {riff} | {riff} | h.:3.9"))
        .form("4/4 | 3/4 | 4/4 | 3/4 | 4/4 | 3/4 | 3/4");

    let page = compact(&song);
    assert!(page.contains("3-6 = 1-2 x2"), "{page}");
    assert!(page.contains("7 3/4"), "{page}");
}

#[test]
fn a_single_measure_that_a_note_is_held_into_is_printed() {
    let page = compact(&Song::guitar("w:3.7 | 3.= | 3.= | 3.9"));

    assert!(!page.contains("3 = 2"), "{page}");
}

#[test]
fn the_dynamic_is_restated_where_a_reference_ends_on_another() {
    let loud = "q:3.1,dyn=8 3.2,dyn=8 3.3,dyn=8 3.4,dyn=8";
    let soft = "q:3.5,dyn=2 3.6,dyn=2 3.7,dyn=2 3.8,dyn=2";
    let soft_ending = "q:2.5,dyn=2 2.6,dyn=2 2.7,dyn=2 2.8,dyn=2";
    let song = Song::guitar(&format!(
        "{loud} | {loud} | {soft} | {loud} | {loud} | {soft_ending}"
    ));

    let page = compact(&song);
    assert!(page.contains("4-5 = 1 x2"), "{page}");
    assert_eq!(page.matches("pp").count(), 2, "{page}");
}

#[test]
fn a_silent_measure_that_closes_a_repeat_of_notes_has_its_sign_on_the_staff() {
    let song = Song::guitar("w:3.1 | r | r | r | 3.2").form("open | close | [Break] | | [Verse]");

    let page = page(&song.gp5(), 20, &["--compact"]);
    assert!(page.contains("-:||"), "{page}");
}

#[test]
fn the_form_wraps_between_the_names_of_sections() {
    let song = Song::guitar("w:3.1 | 3.2 | 3.3").form("[Verse_1] | [Chorus_1] | [Verse_2]");

    let text = run_on(&song.gp5(), &["--compact", "--width", "30"]).success();
    assert!(
        text.contains("Form: Verse 1, Chorus 1,\n    Verse 2\n"),
        "{text}"
    );
}
