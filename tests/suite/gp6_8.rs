//! The decoder of Guitar Pro 6, 7 and 8, and its containers.

use crate::songs::Song;
use crate::songs::gp6_8::{SCORE, bcfs, gp, gpx, zip};
use crate::songs::zips::{SIZE_OFFSET, set_field};
use crate::support::{beats, items, json, page, refusal, values_under};
use insta::assert_snapshot;
use serde_json::{Value, json};

/// The score that has a guitar of eight strings, a piano of two staves and a drum kit.
fn score() -> Value {
    json(&gp(SCORE))
}

#[test]
fn all_containers_give_the_same_song() {
    let zipped = json(&gp(SCORE));
    let compressed = json(&gpx(SCORE));
    let uncompressed = json(&bcfs(SCORE.as_bytes()));

    assert_eq!(zipped["format"], "gp7");
    assert_eq!(compressed["format"], "gp6");
    assert_eq!(zipped["tracks"], compressed["tracks"]);
    assert_eq!(uncompressed, compressed);
}

#[test]
fn the_heading_is_read() {
    let song = score();

    assert_eq!(song["title"], "Fish & Chips é & more");
    assert_eq!(song["music"], "Trad.");
    assert_eq!(song["notice"], "One\nTwo");
    assert_eq!(song["tempo"], 60);
}

#[test]
fn the_measures_are_read() {
    let song = score();

    let second_measure = json!({
        "time": [4, 4],
        "key": -1,
        "minor": true,
        "marker": "A: Head",
        "swing": "dotted 16ths",
        "directions": ["Segno", "Fine"],
        "tempo_changes": [{"at": 2, "tempo": 90.5}],
    });
    assert_eq!(song["play_order"], json!([1, 2, 3, 2]));
    assert_eq!(song["measures"][0]["pickup"], 1);
    assert_eq!(song["measures"][1], second_measure);
}

#[test]
fn each_staff_becomes_a_track() {
    let song = score();
    let tracks = items(&song["tracks"]);

    let names = json!(["Eight", "Piano", "Piano (staff 2)", "Kit"]);
    let kinds = json!(["strings", "pitched", "pitched", "drums"]);
    assert_eq!(values_under(tracks, "name"), names);
    assert_eq!(values_under(tracks, "kind"), kinds);
}

#[test]
fn the_capo_and_the_partial_capo_both_raise_an_open_string() {
    let first_beat = &beats(&gp(SCORE))[0];

    let expected = json!({"string": 1, "fret": 0, "pitch": 67, "dynamic": "mp"});
    assert_eq!(first_beat["notes"][0], expected);
}

#[test]
fn a_simile_lists_what_it_repeats() {
    let song = score();
    let upper_staff = &song["tracks"][1]["measures"];
    let lower_staff = &song["tracks"][2]["measures"];

    assert_eq!(upper_staff[2]["simile"], 1);
    assert_eq!(lower_staff[2]["voices"], lower_staff[1]["voices"]);
}

#[test]
fn drums_get_their_keys_and_their_rhythm() {
    let hits = &score()["tracks"][3]["measures"][1]["voices"][0];

    assert_eq!(hits[0]["notes"], json!([{"pitch": 46, "dynamic": "f"}]));
    assert_eq!(hits[1]["notes"][0]["pitch"], 38);
    assert_eq!(hits[1]["dots"], 2);
    assert_eq!(hits[1]["tuplet"], json!([14, 4]));
}

#[test]
fn all_of_it_shows() {
    assert_snapshot!(page(&gp(SCORE), 80, &[]));
}

#[test]
fn a_tie_keeps_its_stored_fret() {
    let mut song = Song::guitar("q:3.5 3.= 3.7");
    song.first_voice()[1].notes[0].fret = 9;

    let beats = beats(&gp(&song.gpif()));
    assert_eq!(beats[1]["notes"][0]["fret"], 9);
}

#[test]
fn an_id_that_names_no_note_leaves_its_beat_empty() {
    let xml = Song::guitar("q:3.5 3.6 3.7").gpif();
    let dangling = xml.replace("<Notes>2</Notes>", "<Notes>77</Notes>");

    let beats = beats(&gp(&dangling));
    assert_eq!(beats[2]["notes"], json!([]));
}

#[test]
fn a_note_that_is_there_twice_shows_once_with_its_slide() {
    let xml = Song::guitar("q:1.7+1.7,slide 1.5").gpif();

    let page = page(&gp(&xml), 80, &[]);
    assert!(page.contains(r"-7\\\\5-"), "{page}");
}

#[test]
fn a_locked_file_says_so() {
    let encrypted = [0x9c; 64];
    let cases = [
        ("in a zip", zip("Content/score.gpif", &encrypted)),
        ("in a file system", bcfs(&encrypted)),
        ("as a whole", b"BCFE\0\0\0\0".to_vec()),
    ];

    let expected = "this file is locked with a password: save an unlocked copy in Guitar Pro";
    for (name, file) in cases {
        assert_eq!(refusal(&file), expected, "locked {name}");
    }
}

fn first_half(file: &[u8]) -> Vec<u8> {
    file[..file.len() / 2].to_vec()
}

#[test]
fn cut_containers_and_cut_xml_are_damage() {
    let cases = [
        ("a cut zip", first_half(&gp(SCORE))),
        ("a cut file system", first_half(&gpx(SCORE))),
        ("cut XML", gp(&SCORE[..4000])),
    ];

    let expected = "the file is damaged or cut short: ";
    for (name, file) in cases {
        let message = refusal(&file);
        assert!(message.starts_with(expected), "{name}: {message}");
    }
}

#[track_caller]
fn assert_past_limit(file: &[u8], limit: &str) {
    let expected = format!("the file has more than {limit}, which is the limit");
    assert_eq!(refusal(file), expected);
}

/// The XML of one beat of one note. Both have the id 0.
fn one_note() -> String {
    Song::guitar("q:1.0").gpif()
}

/// Makes a list that holds only the id 0 hold it so many times.
fn repeat_id(xml: &str, list: &str, count: usize) -> String {
    let ids = "0 ".repeat(count);
    let short_list = format!("<{list}>0</{list}>");
    let long_list = format!("<{list}>{ids}</{list}>");
    xml.replace(&short_list, &long_list)
}

#[test]
fn a_compressed_file_system_cannot_claim_a_huge_size() {
    assert_past_limit(b"BCFZ\xff\xff\xff\x7f", "67108864 bytes when expanded");
}

#[test]
fn a_zip_cannot_claim_a_huge_size() {
    const HUGE_SIZE: u32 = 0xF000_0000;

    let mut file = gp(SCORE);
    let size = HUGE_SIZE.to_le_bytes();
    set_field(&mut file, "Content/score.gpif", SIZE_OFFSET, &size);

    assert_past_limit(&file, "67108864 bytes when expanded");
}

#[test]
fn the_depth_of_the_xml_is_limited() {
    let xml = format!("<GPIF>{}", "<a>".repeat(100));
    assert_past_limit(&gp(&xml), "64 levels of XML");
}

#[test]
fn the_measures_are_limited() {
    let measures = "<MasterBar/>".repeat(20_001);
    let xml = format!("<GPIF><MasterBars>{measures}</MasterBars></GPIF>");
    assert_past_limit(&gp(&xml), "20000 measures");
}

#[test]
fn ids_cannot_multiply_one_note_past_the_limit() {
    let many_beats = repeat_id(&one_note(), "Beats", 2000);
    let xml = repeat_id(&many_beats, "Notes", 2000);
    assert_past_limit(&gp(&xml), "2000000 bars, beats, notes and letters");
}

#[test]
fn the_beats_of_a_voice_are_limited() {
    let xml = repeat_id(&one_note(), "Beats", 4097);
    assert_past_limit(&gp(&xml), "4096 beats in a voice of a measure");
}

#[test]
fn the_staves_of_a_track_are_limited() {
    let eight_more = format!("<Staves>{}", "<Staff/>".repeat(8));
    let xml = one_note().replace("<Staves>", &eight_more);
    assert_past_limit(&gp(&xml), "8 staves in a track");
}
