//! The decoder of Guitar Pro 1 and 2.

use crate::songs::{Song, Track};
use crate::support::{beats, json};
use serde_json::json;

#[test]
fn every_version_gives_the_same_music() {
    let song = Song::of([Track::bass(
        "Bass",
        "e3:4.3,h;text=hi;chord=G 4.5,b=0/50 1.x | q.:2.2+3.2 2.= r",
    )]);
    let song = Song { tempo: 88, ..song }
        .titled("Old", "Anon")
        .form("3/4 open | close=3");
    for (version, format) in [
        (100, "gp1"),
        (102, "gp1"),
        (103, "gp1"),
        (104, "gp1"),
        (221, "gp2"),
    ] {
        let (bytes, song) = (song.early(version), json(&song.early(version)));
        assert_eq!(
            json!([song["format"], song["title"], song["artist"], song["tempo"]]),
            json!([format, "Old", "Anon", 88])
        );
        assert_eq!(song["play_order"], json!([1, 2, 1, 2, 1, 2]));
        assert_eq!(song["tracks"][0]["tuning"], json!([43, 38, 33, 28]));
        let [hammer, bend, dead, _, tie, rest] = &beats(&bytes)[..] else {
            panic!("{version}")
        };
        assert_eq!(
            json!([hammer["tuplet"], hammer["text"], hammer["chord"]["name"]]),
            json!([[3, 2], "hi", "G"])
        );
        assert_eq!(
            hammer["notes"],
            json!([{"string": 4, "fret": 3, "pitch": 31, "dynamic": "f", "effects": ["hammer_on"]}])
        );
        assert_eq!(bend["notes"][0]["bend"][1]["cents"], 100);
        assert_eq!(dead["notes"][0]["dead"], true);
        // A tie prolongs the whole beat before it.
        assert_eq!(
            json!([
                tie["dots"],
                tie["notes"][0]["tie"],
                tie["notes"][1]["tie"],
                tie["notes"][1]["fret"]
            ]),
            json!([1, true, true, 2])
        );
        assert_eq!(rest["notes"], json!([]));
    }
}

#[test]
fn unused_tracks_are_hidden_and_the_eighth_is_drums() {
    let song = json(&Song::of([Track::guitar("Lead", "q:1.0"), Track::drums("q:38")]).early(104));
    let tracks: Vec<_> = song["tracks"]
        .as_array()
        .unwrap()
        .iter()
        .map(|track| json!([track["name"], track["kind"]]))
        .collect();
    assert_eq!(
        json!(tracks),
        json!([["Lead", "strings"], ["Drums", "drums"]])
    );
    assert_eq!(
        song["tracks"][1]["measures"][0]["voices"][0][0]["notes"][0]["pitch"],
        38
    );
}

#[test]
fn gp2_adds_dynamics_grace_notes_and_tempo_changes() {
    let bytes = Song::guitar("q:1.0 3.5,dyn=3,grace=4/0;tempo=60").early(221);
    let beats = beats(&bytes);
    assert_eq!(
        json!([
            beats[1]["grace"],
            beats[1]["notes"][0]["fret"],
            beats[2]["notes"][0]["dynamic"]
        ]),
        json!([true, 4, "p"])
    );
    assert_eq!(
        json(&bytes)["measures"][0]["tempo_changes"],
        json!([{"at": 1, "tempo": 60}])
    );
}

#[test]
fn a_slide_goes_to_the_next_note_or_else_out_in_its_stored_direction() {
    let beats = beats(&Song::guitar("q:3.5,slide 3.7,slide r").early(104));
    assert_eq!(
        json!([
            beats[0]["notes"][0]["effects"],
            beats[1]["notes"][0]["effects"]
        ]),
        json!([["slide"], ["slide_out_up"]])
    );
}
