//! Guessed sections, and choosing a section by its name.

use crate::songs::forms::{CHORUS, VERSE, two_verses};
use crate::songs::{Song, Track};
use crate::support::{items, json, json_with, page, run_on};
use serde_json::{Value, json};

/// As in `1 Part A, 9 Part B`.
fn form_of(song: &Song) -> String {
    let song = json(&song.gp4());
    let Some(sections) = song.get("sections") else {
        return String::new();
    };
    let mut described = Vec::new();
    for section in items(sections) {
        let name = section["name"].as_str().unwrap();
        described.push(format!("{} {name}", section["measure"]));
    }
    described.join(", ")
}

fn guitar_playing(passages: &[&str]) -> Song {
    Song::guitar(&passages.join(" | "))
}

fn excerpt(song: &Song, measures: &str) -> String {
    page(&song.gp4(), 80, &["--measures", measures])
}

fn refusal_of(song: &Song, flags: &[&str]) -> String {
    run_on(&song.gp4(), flags).stderr
}

#[test]
fn music_that_returns_gets_the_same_letter() {
    assert_eq!(
        form_of(&two_verses()),
        "1 Part A, 9 Part B, 17 Part A, 25 Part B"
    );
    assert_eq!(
        json(&two_verses().gp4())["sections"][1],
        json!({"measure": 9, "name": "Part B", "guessed": true})
    );
}

#[test]
fn the_music_outweighs_a_regular_length() {
    let song = guitar_playing(&[VERSE, "h:5.0 5.2", CHORUS, VERSE, CHORUS]);
    assert_eq!(form_of(&song), "1 Part A, 10 Part B, 18 Part A, 26 Part B");
}

#[test]
fn a_verse_with_one_more_instrument_keeps_its_letter() {
    let guitar = [VERSE, CHORUS, VERSE, CHORUS].join(" | ");
    let bass = "w:r | ".repeat(16) + &["q:3.0 3.0 3.0 3.0"; 8].join(" | ");
    let song = Song::of([Track::guitar("Guitar", &guitar), Track::bass("Bass", &bass)]);
    assert_eq!(form_of(&song), "1 Part A, 9 Part B, 17 Part A, 25 Part B");
}

#[test]
fn silence_and_a_pickup_are_no_section() {
    let song = guitar_playing(&["w:r | h.:r q:5.2", VERSE, CHORUS, &["w:r"; 40].join(" | ")]);
    assert_eq!(form_of(&song), "3 Part A, 11 Part B");
}

#[test]
fn a_short_or_silent_or_unchanging_song_has_no_sections() {
    assert_eq!(form_of(&guitar_playing(&[VERSE, "h:1.3+2.3 1.3+2.3"])), "");
    assert_eq!(form_of(&guitar_playing(&["w:r"; 100])), "");
    assert_eq!(form_of(&guitar_playing(&["q:5.0 5.2 5.3 5.2"; 100])), "");
}

#[test]
fn one_marker_of_the_author_ends_all_guessing() {
    let song = two_verses().form("| | [Riff]");
    assert_eq!(
        json(&song.gp4())["sections"],
        json!([{"measure": 3, "name": "Riff"}])
    );
}

/// The music of `two_verses`, and for each list a track with those texts in those measures.
fn with_texts(tracks: &[&[(usize, &str)]]) -> Song {
    let mut song = two_verses();
    for texts in tracks {
        let mut bars = vec!["w:r".to_string(); 32];
        for (measure, text) in *texts {
            bars[measure - 1] = format!("w:r;text={text}");
        }
        song.tracks.push(Track::guitar("Cues", &bars.join(" | ")));
    }
    song
}

#[test]
fn names_that_were_typed_as_text_are_the_sections() {
    let song = with_texts(&[
        &[(1, "Intro"), (5, "Verse1:"), (7, "softly"), (20, "Solo")],
        &[(2, "INTRO"), (5, "Couplet"), (13, "Refrain")],
    ]);
    assert_eq!(form_of(&song), "1 Intro, 5 Verse1, 13 Refrain, 20 Solo");
    assert_eq!(excerpt(&song, "refrain"), excerpt(&song, "13-19"));

    let shown = page(&song.gp4(), 80, &[]);
    assert!(shown.contains("[Verse1]"), "{shown}");
    assert!(shown.contains("Verse1:"), "{shown}");
    assert!(!shown.contains("(Part B)"), "{shown}");

    let unguessed = run_on(&song.gp4(), &["--json", "--no-guess"]).success();
    assert!(!unguessed.contains("sections"));
    assert_eq!(form_of(&song.form("| | [Riff]")), "3 Riff");
}

#[test]
fn a_cue_or_two_are_not_the_form_of_a_song() {
    let song = with_texts(&[&[(5, "Solo"), (20, "Solo")], &[(5, "Solo")]]);
    assert_eq!(form_of(&song), form_of(&two_verses()));
}

#[test]
fn a_sung_word_names_no_section() {
    let words = "solo voy por la calle solo con mi pena negra sin luna ni sol solo";
    let mut bars = Vec::new();
    for word in words.split(' ') {
        bars.push(format!("w:1.0;text={word}"));
    }
    assert_eq!(form_of(&Song::guitar(&bars.join(" | "))), "");
}

#[test]
fn no_guess_leaves_only_markers() {
    let sections_of = |song: Song| json_with(&song.gp4(), &["--no-guess"])["sections"].clone();
    assert_eq!(sections_of(two_verses()), Value::Null);
    assert_eq!(
        sections_of(two_verses().form("[Riff]")),
        json!([{"measure": 1, "name": "Riff"}])
    );

    let refusal = refusal_of(&two_verses(), &["--no-guess", "--measures", "part b"]);
    assert!(refusal.contains("this song has none"), "{refusal}");
}

#[test]
fn info_lists_guesses_in_round_brackets() {
    let info = run_on(&two_verses().gp4(), &["--info"]).success();
    assert!(info.contains("Guessed sections"), "{info}");
    assert!(info.contains("17   (Part A)"), "{info}");
}

#[test]
fn measures_takes_a_guessed_section_by_name_or_letter() {
    let song = two_verses();
    assert_eq!(excerpt(&song, "part b"), excerpt(&song, "9-16"));
    assert_eq!(excerpt(&song, "(Part B):2"), excerpt(&song, "25-32"));
    assert_eq!(excerpt(&song, "a:2"), excerpt(&song, "17-24"));
}

#[test]
fn a_number_chooses_among_markers_unless_one_is_named_so() {
    let song = Song::guitar("w:1.1 | 1.2 | 1.3 | 1.4 | 1.5 | 1.6")
        .form("[Chorus] | [Pre-chorus] | [Chorus] | [Solo:2] | [Solo] | [Solo]");
    assert_eq!(excerpt(&song, "chorus"), excerpt(&song, "1"));
    assert_eq!(excerpt(&song, "chorus:2"), excerpt(&song, "3"));
    assert_eq!(excerpt(&song, "solo:2"), excerpt(&song, "4"));
}

#[test]
fn a_section_is_found_without_its_accents() {
    let song = Song::guitar("w:1.1 | 1.2 | 1.3").form("[Intro] | [Refrão] | [Solo]");
    assert_eq!(excerpt(&song, "refrao"), excerpt(&song, "2"));
    assert_eq!(excerpt(&song, "REFRÃO"), excerpt(&song, "2"));
}

#[test]
fn a_section_that_is_not_there_is_refused_with_the_reason() {
    let cases = [
        (
            "b:3",
            r#"there is no "b:3": this song has only 2 of that name"#,
        ),
        (
            "b:99999999999999999999",
            "this song has only 2 of that name",
        ),
        ("b:0", "sections count from 1"),
        (
            "coda:2",
            r#"no marker is named "coda": this song has (Part A), (Part B)"#,
        ),
    ];
    for (asked, reason) in cases {
        let refusal = refusal_of(&two_verses(), &["--measures", asked]);
        assert!(refusal.trim_end().ends_with(reason), "{refusal}");
    }
}
