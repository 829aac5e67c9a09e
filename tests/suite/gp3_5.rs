//! The decoder of Guitar Pro 3, 4 and 5, and the pass that resolves what they leave unsaid.

use crate::songs::{Chord, Song, Track, Version};
use crate::support::{beats, json};
use serde_json::{Value, json};

const VERSIONS: [Version; 4] = [Version::V300, Version::V406, Version::V500, Version::V510];

/// A key of the first note of each beat.
fn of_notes(bytes: &[u8], key: &str) -> Value {
    beats(bytes)
        .iter()
        .map(|beat| beat["notes"][0][key].clone())
        .collect()
}

#[test]
fn every_version_gives_the_same_heading_measures_and_tracks() {
    let tracks = [
        Track {
            capo: 2,
            pan: 0,
            ..Track::guitar("Lead", "q:1.3 | 1.3 | 1.3 | 1.3")
        },
        Track::drums("q:36"),
    ];
    let song = Song {
        tempo: 77,
        key: -2,
        swing: true,
        notice: vec!["One".into(), "Two".into()],
        ..Song::of(tracks)
    };
    let song = song
        .titled("Study", "Anon")
        .form("3/4 open [A] | ending=1/2/3 | close=4 | ending=4 6/8");
    for (version, format) in VERSIONS.into_iter().zip(["gp3", "gp4", "gp5", "gp5"]) {
        let song = json(&song.write(version));
        let heading = json!([
            song["format"],
            song["title"],
            song["artist"],
            song["tempo"],
            song["notice"]
        ]);
        assert_eq!(heading, json!([format, "Study", "Anon", 77, "One\nTwo"]));
        let measures = json!([
            {"time": [3, 4], "key": -2, "swing": "swing 8ths", "marker": "A", "repeat_open": true},
            {"time": [3, 4], "key": -2, "swing": "swing 8ths", "ending": [1, 2, 3]},
            {"time": [3, 4], "key": -2, "swing": "swing 8ths", "ending": [1, 2, 3], "repeat_plays": 4},
            {"time": [6, 8], "key": -2, "swing": "swing 8ths", "ending": [4]},
        ]);
        assert_eq!(song["measures"], measures, "{version:?}");
        let (lead, drums) = (&song["tracks"][0], &song["tracks"][1]);
        assert_eq!(
            json!([
                lead["name"],
                lead["capo"],
                lead["mixer"]["pan"],
                lead["mixer"]["volume"]
            ]),
            json!(["Lead", 2, 0, 104])
        );
        assert_eq!(lead["measures"][0]["voices"][0][0]["notes"][0]["pitch"], 69);
        assert_eq!(
            json!([
                drums["kind"],
                drums["measures"][0]["voices"][0][0]["notes"][0]["pitch"]
            ]),
            json!(["drums", 36])
        );
    }
}

#[test]
fn every_version_gives_the_same_beats() {
    let song = Song::guitar(
        "e.:3.5,b=0/100,grace=3/1;chord=F/133211/134211;text=hi;strum=down s5:2.1,v;slap;tempo=90;volume=8;over=2 r",
    );
    for version in VERSIONS {
        let [grace, first, second, rest] = &beats(&song.write(version))[..] else {
            panic!("{version:?}")
        };
        assert_eq!(
            json!([
                grace["grace"],
                grace["notes"][0]["fret"],
                grace["notes"][0]["effects"]
            ]),
            json!([true, 3, ["slide"]])
        );
        assert_eq!(
            json!([
                first["value"],
                first["dots"],
                first["text"],
                first["effects"]
            ]),
            json!([8, 1, "hi", ["strum_down"]])
        );
        assert_eq!(
            first["notes"][0]["bend"],
            json!([{"at": 0, "cents": 0}, {"at": 100, "cents": 200}])
        );
        assert_eq!(
            json!([first["chord"]["frets"], first["chord"]["barres"]]),
            json!([[1, 1, 2, 3, 3, 1], [{"fret": 1, "strings": [1, 6]}]])
        );
        assert_eq!(
            json!([
                second["tuplet"],
                second["effects"],
                second["notes"][0]["effects"]
            ]),
            json!([[5, 4], ["slap"], ["vibrato"]])
        );
        assert_eq!(
            second["mix"],
            json!({"turns": [{"knob": "volume", "level": 64, "over": 2}]})
        );
        assert_eq!(rest["notes"], json!([]));
        assert_eq!(
            json(&song.write(version))["measures"][0]["tempo_changes"],
            json!([{"at": 0.75, "tempo": 90, "over": 2}])
        );
    }
}

#[test]
fn a_tie_takes_the_latest_fret_of_its_string_however_far_back() {
    let bytes = Song::guitar("q:3.7 2.5 r 2.8,grace=1/0 | 3.= 1.x 1.= 4.=").gp4();
    assert_eq!(
        of_notes(&bytes, "fret"),
        json!([7, 5, null, 1, 8, 7, 0, 0, 0])
    );
    assert_eq!(of_notes(&bytes, "dead")[7], true);
}

#[test]
fn the_next_fret_tells_hammer_from_pull_and_up_from_down() {
    let bytes = Song::guitar("q:3.5,h 3.7,h 3.5,h 3.5,slide | 3.9,slide=1 3.2,h").gp4();
    let expected = json!([
        ["hammer_on"],
        ["pull_off"],
        ["slur"],
        ["slide"],
        ["shift_slide", "falling"],
        ["slur"]
    ]);
    assert_eq!(of_notes(&bytes, "effects"), expected);
}

#[test]
fn a_slur_from_a_tied_note_leaves_from_the_end_of_the_tie() {
    assert_eq!(
        of_notes(&Song::guitar("q:3.5,h 3.= 3.7").gp4(), "effects"),
        json!([null, ["hammer_on"], null])
    );
}

#[test]
fn a_gp3_slide_with_nowhere_to_go_slides_out() {
    let bytes = Song::guitar("q:3.5,slide 3.7,slide 2.5").write(Version::V300);
    assert_eq!(
        of_notes(&bytes, "effects"),
        json!([["slide"], ["slide_out_down"], null])
    );
}

#[test]
fn short_chords_and_the_trailing_list_are_read() {
    let mut song = Song::guitar("q:1.0;chord=C/x32010 1.0;chord=N.C.");
    song.chord_list = vec![Chord {
        name: "G".into(),
        frets: vec![3, 0, 0, 0, 2, 3],
        ..Chord::default()
    }];
    song.tracks[0].bars[0][0]
        .iter_mut()
        .for_each(|beat| beat.chord.as_mut().unwrap().short = true);
    let chords: Vec<Value> = beats(&song.gp4())
        .iter()
        .map(|beat| beat["chord"].clone())
        .collect();
    assert_eq!(
        json!(chords),
        json!([{"name": "C", "base_fret": 1, "frets": [0, 1, 0, 2, 3, null]}, {"name": "N.C."}])
    );
    assert_eq!(
        json(&song.gp4())["chord_list"],
        json!([{"name": "G", "base_fret": 2, "frets": [3, 0, 0, 0, 2, 3]}])
    );
}

#[test]
fn a_placeholder_is_no_beat_but_keeps_its_text() {
    let measure = &json(&Song::guitar("_;text=tacet").gp4())["tracks"][0]["measures"][0];
    assert_eq!(
        *measure,
        json!({"voices": [[]], "annotations": [{"at": 0, "text": "tacet"}]})
    );
}

#[test]
fn gp5_has_a_second_voice_whose_ties_stay_within_it() {
    let song = json(
        &Song::guitar("h:3.9 3.9 // 3.2 3.=")
            .form("direction=2 direction=4")
            .gp5(),
    );
    assert_eq!(
        song["tracks"][0]["measures"][0]["voices"][1][1]["notes"][0]["fret"],
        2
    );
    assert_eq!(song["measures"][0]["directions"], json!(["Segno", "Fine"]));
}

#[test]
fn a_clipboard_file_is_a_song() {
    for (version, name, numbers) in [
        (Version::V406, "CLIPBOARD GUITAR PRO 4.0 [c6]", 4),
        (Version::V510, "CLIPBOARD GP 5.2", 7),
    ] {
        let rest = &Song::guitar("q:2.7").write(version)[31..];
        let bytes = [
            &[name.len() as u8],
            format!("{name:30}").as_bytes(),
            &vec![1; 4 * numbers],
            rest,
        ]
        .concat();
        assert_eq!(of_notes(&bytes, "fret"), json!([7]));
    }
}

#[test]
fn one_odd_value_does_not_reject_a_song() {
    let mut song = Song {
        tempo: -5,
        ..Song::guitar("q:1.-3 1.1,dyn=0,harmonic=86 1.2 7.5+1.3")
    }
    .form("0/0");
    (
        song.tracks[0].bars[0][0][2].value,
        song.tracks[0].bars[0][0][2].tuplet,
    ) = (99, Some(0));
    let bytes = song.gp4();
    assert_eq!(
        json!([json(&bytes)["tempo"], json(&bytes)["measures"][0]["time"]]),
        json!([120, [4, 4]])
    );
    assert_eq!(
        json!([of_notes(&bytes, "dead"), of_notes(&bytes, "fret")]),
        json!([[true, null, null, null], [0, 1, 2, 3]])
    );
}

#[test]
fn lyrics_skip_rests_and_ties() {
    let song = json(
        &Song::guitar("w:1.0 | q:1.1 r 1.2 1.= | 1.3 1.4")
            .sung(1, &[(2, "[Verse]a-b  c+d")])
            .gp4(),
    );
    let syllables = |measure: usize| song["tracks"][0]["measures"][measure]["syllables"].clone();
    assert_eq!(
        syllables(1),
        json!([{"at": 0, "line": 1, "text": "a-"}, {"at": 2, "line": 1, "text": "b"}])
    );
    assert_eq!(syllables(2), json!([{"at": 1, "line": 1, "text": "c d"}]));
}
