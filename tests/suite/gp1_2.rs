//! The decoder of Guitar Pro 1 and 2.

use crate::songs::{Song, Track};
use crate::support::{beats, first_notes, items, json, values_under};
use serde_json::json;

const VERSIONS: [u32; 5] = [100, 102, 103, 104, 221];

/// A song with something of everything that all versions can hold.
fn old_song() -> Song {
    let music = "e3:4.3,h;text=hi;chord=G 4.5,b=0/50 1.x | q.:2.2+3.2 2.= r";
    let mut song = Song::of([Track::bass("Bass", music)])
        .titled("Old", "Anon")
        .form("3/4 open | close=3");
    song.tempo = 88;
    song
}

#[test]
fn every_version_gives_the_same_heading_repeats_and_tuning() {
    let formats = ["gp1", "gp1", "gp1", "gp1", "gp2"];
    for (version, format) in VERSIONS.into_iter().zip(formats) {
        println!("version {version}");
        let song = json(&old_song().early(version));

        assert_eq!(song["format"], format);
        assert_eq!(song["title"], "Old");
        assert_eq!(song["artist"], "Anon");
        assert_eq!(song["tempo"], 88);
        assert_eq!(song["play_order"], json!([1, 2, 1, 2, 1, 2]));
        assert_eq!(song["tracks"][0]["tuning"], json!([43, 38, 33, 28]));
    }
}

#[test]
fn every_version_gives_the_same_beats() {
    for version in VERSIONS {
        println!("version {version}");
        let beats = beats(&old_song().early(version));
        let [hammer, bend, dead, _held, tie, rest] = beats.as_slice() else {
            panic!("there are {} beats", beats.len());
        };

        let hammered_note = json!({
            "string": 4, "fret": 3, "pitch": 31, "dynamic": "f", "effects": ["hammer_on"],
        });
        assert_eq!(hammer["tuplet"], json!([3, 2]));
        assert_eq!(hammer["text"], "hi");
        assert_eq!(hammer["chord"]["name"], "G");
        assert_eq!(hammer["notes"], json!([hammered_note]));

        assert_eq!(bend["notes"][0]["bend"][1]["cents"], 100);
        assert_eq!(dead["notes"][0]["dead"], true);
        assert_eq!(rest["notes"], json!([]));

        // A tie prolongs the whole beat before it.
        assert_eq!(tie["dots"], 1);
        assert_eq!(tie["notes"][0]["tie"], true);
        assert_eq!(tie["notes"][1]["tie"], true);
        assert_eq!(tie["notes"][1]["fret"], 2);
    }
}

#[test]
fn unused_tracks_are_hidden_and_the_eighth_is_drums() {
    let file = Song::of([Track::guitar("Lead", "q:1.0"), Track::drums("q:38")]).early(104);
    let song = json(&file);

    let tracks = items(&song["tracks"]);
    assert_eq!(values_under(tracks, "name"), json!(["Lead", "Drums"]));
    assert_eq!(values_under(tracks, "kind"), json!(["strings", "drums"]));

    let drum_beat = &tracks[1]["measures"][0]["voices"][0][0];
    assert_eq!(drum_beat["notes"][0]["pitch"], 38);
}

#[test]
fn gp2_adds_dynamics_grace_notes_and_tempo_changes() {
    let file = Song::guitar("q:1.0 3.5,dyn=3,grace=4/0;tempo=60").early(221);

    let beats = beats(&file);
    assert_eq!(beats[1]["grace"], true);
    assert_eq!(beats[1]["notes"][0]["fret"], 4);
    assert_eq!(beats[2]["notes"][0]["dynamic"], "p");

    let measure = &json(&file)["measures"][0];
    assert_eq!(measure["tempo_changes"], json!([{"at": 1, "tempo": 60}]));
}

#[test]
fn a_slide_goes_to_the_next_note_or_else_out_in_its_stored_direction() {
    let notes = first_notes(&Song::guitar("q:3.5,slide 3.7,slide r").early(104));

    assert_eq!(notes[0]["effects"], json!(["slide"]));
    assert_eq!(notes[1]["effects"], json!(["slide_out_up"]));
}
