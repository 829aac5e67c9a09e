//! The decoder of Guitar Pro 6, 7 and 8, and its containers.

use crate::songs::Song;
use crate::songs::gp6_8::{SCORE, bcfs, gp, gpx, zip};
use crate::support::{beats, json, page, refusal};
use serde_json::json;

#[test]
fn all_containers_give_the_same_song() {
    let [zipped, compressed, plain] =
        [gp(SCORE), gpx(SCORE), bcfs(SCORE.as_bytes())].map(|bytes| json(&bytes));
    assert_eq!(
        json!([zipped["format"], compressed["format"]]),
        json!(["gp7", "gp6"])
    );
    assert_eq!(zipped["tracks"], compressed["tracks"]);
    assert_eq!(plain, compressed);
}

#[test]
fn the_heading_and_the_measures_are_read() {
    let song = json(&gp(SCORE));
    assert_eq!(
        json!([song["title"], song["music"], song["notice"], song["tempo"]]),
        json!(["Fish & Chips é & more", "Trad.", "One\nTwo", 60])
    );
    assert_eq!(song["play_order"], json!([1, 2, 3, 2]));
    assert_eq!(song["measures"][0]["pickup"], 1);
    let second = json!({
        "time": [4, 4], "key": -1, "minor": true, "marker": "A: Head", "swing": "dotted 16ths",
        "directions": ["Segno", "Fine"], "tempo_changes": [{"at": 2, "tempo": 90.5}],
    });
    assert_eq!(song["measures"][1], second);
}

#[test]
fn staves_become_tracks_and_a_simile_lists_what_it_repeats() {
    let song = json(&gp(SCORE));
    let tracks = song["tracks"].as_array().unwrap();
    let names: Vec<_> = tracks
        .iter()
        .map(|track| json!([track["name"], track["kind"]]))
        .collect();
    assert_eq!(
        json!(names),
        json!([
            ["Eight", "strings"],
            ["Piano", "pitched"],
            ["Piano (staff 2)", "pitched"],
            ["Kit", "drums"]
        ])
    );
    // The capo and the partial capo both raise an open string.
    assert_eq!(
        tracks[0]["measures"][0]["voices"][0][0]["notes"][0],
        json!({"string": 1, "fret": 0, "pitch": 67, "dynamic": "mp"})
    );
    assert_eq!(
        tracks[2]["measures"][2]["voices"],
        tracks[2]["measures"][1]["voices"]
    );
    assert_eq!(tracks[1]["measures"][2]["simile"], 1);
    let hits = &tracks[3]["measures"][1]["voices"][0];
    assert_eq!(
        json!([hits[0]["notes"], hits[1]["notes"][0]["pitch"]]),
        json!([[{"pitch": 46, "dynamic": "f"}], 38])
    );
    assert_eq!(
        json!([hits[1]["dots"], hits[1]["tuplet"]]),
        json!([2, [14, 4]])
    );
}

#[test]
fn all_of_it_shows() {
    insta::assert_snapshot!(page(&gp(SCORE), 80, |_| {}));
}

#[test]
fn a_tie_keeps_its_stored_fret_and_a_dangling_id_is_empty() {
    let mut song = Song::guitar("q:3.5 3.= 3.7");
    song.tracks[0].bars[0][0][1].notes[0].fret = 9;
    let beats = beats(&gp(&song
        .gpif()
        .replace("<Notes>2</Notes>", "<Notes>77</Notes>")));
    assert_eq!(
        json!([beats[1]["notes"][0]["fret"], beats[2]["notes"]]),
        json!([9, []])
    );
}

#[test]
fn a_note_that_is_there_twice_shows_once_with_its_slide() {
    assert!(page(&gp(&Song::guitar("q:1.7+1.7,slide 1.5").gpif()), 80, |_| {}).contains("-7\\5-"));
}

#[test]
fn locked_files_and_other_zips_say_what_they_are() {
    let locked = "this file is locked with a password: save an unlocked copy in Guitar Pro";
    assert_eq!(refusal(&zip("Content/score.gpif", &[0x9c; 64])), locked);
    assert_eq!(refusal(&bcfs(&[0x9c; 64])), locked);
    assert_eq!(refusal(b"BCFE\0\0\0\0"), locked);
    assert!(
        refusal(&zip("song.gp4", b"")).starts_with("this is a zip that holds no Guitar Pro score")
    );
}

#[test]
fn cut_containers_and_broken_xml_are_damage() {
    let (zipped, compressed) = (gp(SCORE), gpx(SCORE));
    for bytes in [
        &zipped[..zipped.len() / 2],
        &compressed[..compressed.len() / 2],
        &gp(&SCORE[..4000]),
    ] {
        assert!(
            refusal(bytes).starts_with("the file is damaged or cut short: "),
            "{}",
            refusal(bytes)
        );
    }
}

#[test]
fn a_small_file_cannot_expand_past_the_limits() {
    let limit = |bytes: &[u8]| {
        refusal(bytes)
            .replace("the file has more than ", "")
            .replace(", which is the limit", "")
    };
    assert_eq!(
        limit(b"BCFZ\xff\xff\xff\x7f"),
        "67108864 bytes when expanded"
    );
    assert_eq!(
        limit(&gp(&format!("<GPIF>{}", "<a>".repeat(100)))),
        "64 levels of XML"
    );
    assert_eq!(
        limit(&gp(&format!(
            "<GPIF><MasterBars>{}</MasterBars></GPIF>",
            "<MasterBar/>".repeat(20_001)
        ))),
        "20000 measures"
    );
    let many = |tag: &str| format!("<{tag}>{}</{tag}>", "0 ".repeat(2000));
    let multiplied = Song::guitar("q:1.0")
        .gpif()
        .replace("<Beats>0</Beats>", &many("Beats"))
        .replace("<Notes>0</Notes>", &many("Notes"));
    assert_eq!(
        limit(&gp(&multiplied)),
        "2000000 bars, beats, notes and letters"
    );

    let song = Song::guitar("q:1.0").gpif();
    assert_eq!(
        limit(&gp(&song.replace(
            "<Beats>0<",
            &format!("<Beats>{}<", "0 ".repeat(4097))
        ))),
        "4096 beats in a voice of a measure"
    );
    assert_eq!(
        limit(&gp(&song.replace(
            "<Staves>",
            &format!("<Staves>{}", "<Staff/>".repeat(8))
        ))),
        "8 staves in a track"
    );

    let mut boastful = gp(SCORE);
    let directory = boastful
        .windows(4)
        .rposition(|magic| magic == b"PK\x01\x02")
        .unwrap();
    boastful[directory + 24..directory + 28].copy_from_slice(&0xF000_0000u32.to_le_bytes());
    assert_eq!(limit(&boastful), "67108864 bytes when expanded");
}
