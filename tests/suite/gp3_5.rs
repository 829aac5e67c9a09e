//! The decoder of Guitar Pro 3, 4 and 5, and the pass that resolves what they leave unsaid.

use crate::songs::values::NoteValue;
use crate::songs::{Chord, Song, Track, Version};
use crate::support::{beats, first_notes, json, values_under};
use serde_json::json;

/// A song with something in each of the headers that all versions have.
fn study() -> Song {
    let lead = Track {
        capo: 2,
        pan: 0,
        ..Track::guitar("Lead", "q:1.3 | 1.3 | 1.3 | 1.3")
    };
    let mut song = Song::of([lead, Track::drums("q:36")])
        .titled("Study", "Anon")
        .form("3/4 open [A] | ending=1/2/3 | close=4 | ending=4 6/8");
    song.tempo = 77;
    song.key = -2;
    song.swing = true;
    song.notice = vec!["One".into(), "Two".into()];
    song
}

#[test]
fn every_version_gives_the_same_heading() {
    let formats = ["gp3", "gp4", "gp5", "gp5"];
    for (version, format) in Version::ALL.into_iter().zip(formats) {
        println!("version {version:?}");
        let song = json(&study().write(version));

        assert_eq!(song["format"], format);
        assert_eq!(song["title"], "Study");
        assert_eq!(song["artist"], "Anon");
        assert_eq!(song["tempo"], 77);
        assert_eq!(song["notice"], "One\nTwo");
    }
}

#[test]
fn every_version_gives_the_same_measures() {
    let swing = "swing 8ths";
    let expected = json!([
        {"time": [3, 4], "key": -2, "swing": swing, "marker": "A", "repeat_open": true},
        {"time": [3, 4], "key": -2, "swing": swing, "ending": [1, 2, 3]},
        {"time": [3, 4], "key": -2, "swing": swing, "ending": [1, 2, 3], "repeat_plays": 4},
        {"time": [6, 8], "key": -2, "swing": swing, "ending": [4]},
    ]);
    for version in Version::ALL {
        let song = json(&study().write(version));
        assert_eq!(song["measures"], expected, "{version:?}");
    }
}

#[test]
fn every_version_gives_the_same_tracks() {
    for version in Version::ALL {
        println!("version {version:?}");
        let song = json(&study().write(version));

        let lead = &song["tracks"][0];
        let lead_beat = &lead["measures"][0]["voices"][0][0];
        assert_eq!(lead["name"], "Lead");
        assert_eq!(lead["capo"], 2);
        assert_eq!(lead["mixer"]["pan"], 0);
        assert_eq!(lead["mixer"]["volume"], 104);
        assert_eq!(lead_beat["notes"][0]["pitch"], 69);

        let drums = &song["tracks"][1];
        let drum_beat = &drums["measures"][0]["voices"][0][0];
        assert_eq!(drums["kind"], "drums");
        assert_eq!(drum_beat["notes"][0]["pitch"], 36);
    }
}

/// Two beats with many effects, and a rest.
fn busy_bar() -> Song {
    Song::guitar(
        "e.:3.5,b=0/100,grace=3/1;chord=F/133211/134211;text=hi;strum=down
         s5:2.1,v;slap;tempo=90;volume=8;over=2
         r",
    )
}

#[test]
fn every_version_gives_the_same_beats() {
    for version in Version::ALL {
        println!("version {version:?}");
        let beats = beats(&busy_bar().write(version));
        let [grace, strummed, slapped, rest] = beats.as_slice() else {
            panic!("there are {} beats", beats.len());
        };

        assert_eq!(grace["grace"], true);
        assert_eq!(grace["notes"][0]["fret"], 3);
        assert_eq!(grace["notes"][0]["effects"], json!(["slide"]));

        let bend = json!([{"at": 0, "cents": 0}, {"at": 100, "cents": 200}]);
        assert_eq!(strummed["value"], 8);
        assert_eq!(strummed["dots"], 1);
        assert_eq!(strummed["text"], "hi");
        assert_eq!(strummed["effects"], json!(["strum_down"]));
        assert_eq!(strummed["notes"][0]["bend"], bend);

        let chord = &strummed["chord"];
        assert_eq!(chord["frets"], json!([1, 1, 2, 3, 3, 1]));
        assert_eq!(chord["barres"], json!([{"fret": 1, "strings": [1, 6]}]));

        let mix = json!({"turns": [{"knob": "volume", "level": 64, "over": 2}]});
        assert_eq!(slapped["tuplet"], json!([5, 4]));
        assert_eq!(slapped["effects"], json!(["slap"]));
        assert_eq!(slapped["notes"][0]["effects"], json!(["vibrato"]));
        assert_eq!(slapped["mix"], mix);

        assert_eq!(rest["notes"], json!([]));
    }
}

#[test]
fn every_version_gives_the_same_tempo_changes() {
    let expected = json!([{"at": 0.75, "tempo": 90, "over": 2}]);
    for version in Version::ALL {
        let measure = &json(&busy_bar().write(version))["measures"][0];
        assert_eq!(measure["tempo_changes"], expected, "{version:?}");
    }
}

#[test]
fn a_tie_takes_the_latest_fret_of_its_string_however_far_back() {
    let song = Song::guitar("q:3.7 2.5 r 2.8,grace=1/0 | 3.= 1.x 1.= 4.=");
    let notes = first_notes(&song.gp4());

    assert_eq!(
        values_under(&notes, "fret"),
        json!([7, 5, null, 1, 8, 7, 0, 0, 0])
    );

    let tie_from_dead_note = &notes[7];
    assert_eq!(tie_from_dead_note["dead"], true);
}

#[test]
fn the_next_fret_tells_hammer_from_pull_and_up_from_down() {
    let song = Song::guitar("q:3.5,h 3.7,h 3.5,h 3.5,slide | 3.9,slide=1 3.2,h");
    let notes = first_notes(&song.gp4());

    let expected = json!([
        ["hammer_on"],
        ["pull_off"],
        ["slur"],
        ["slide"],
        ["shift_slide", "falling"],
        ["slur"]
    ]);
    assert_eq!(values_under(&notes, "effects"), expected);
}

#[test]
fn a_slur_from_a_tied_note_leaves_from_the_end_of_the_tie() {
    let notes = first_notes(&Song::guitar("q:3.5,h 3.= 3.7").gp4());
    assert_eq!(
        values_under(&notes, "effects"),
        json!([null, ["hammer_on"], null])
    );
}

#[test]
fn a_gp3_slide_with_nowhere_to_go_slides_out() {
    let song = Song::guitar("q:3.5,slide 3.7,slide 2.5");
    let notes = first_notes(&song.write(Version::V300));

    let expected = json!([["slide"], ["slide_out_down"], null]);
    assert_eq!(values_under(&notes, "effects"), expected);
}

#[test]
fn short_chords_are_read() {
    let mut song = Song::guitar("q:1.0;chord=C/x32010 1.0;chord=N.C.");
    for beat in song.first_voice() {
        beat.chord.as_mut().unwrap().short = true;
    }

    let expected = json!([
        {"name": "C", "base_fret": 1, "frets": [0, 1, 0, 2, 3, null]},
        {"name": "N.C."},
    ]);
    assert_eq!(values_under(&beats(&song.gp4()), "chord"), expected);
}

#[test]
fn the_chords_after_the_last_beat_are_read() {
    let mut song = Song::guitar("q:1.0");
    song.chord_list.push(Chord {
        name: "G".into(),
        frets: vec![3, 0, 0, 0, 2, 3],
        ..Chord::default()
    });

    let expected = json!([{"name": "G", "base_fret": 2, "frets": [3, 0, 0, 0, 2, 3]}]);
    assert_eq!(json(&song.gp4())["chord_list"], expected);
}

#[test]
fn a_placeholder_is_no_beat_but_keeps_its_text() {
    let song = json(&Song::guitar("_;text=tacet").gp4());

    let expected = json!({"voices": [[]], "annotations": [{"at": 0, "text": "tacet"}]});
    assert_eq!(song["tracks"][0]["measures"][0], expected);
}

#[test]
fn gp5_has_a_second_voice_whose_ties_stay_within_it() {
    let song = json(&Song::guitar("h:3.9 3.9 // 3.2 3.=").gp5());

    let second_voice = &song["tracks"][0]["measures"][0]["voices"][1];
    assert_eq!(second_voice[1]["notes"][0]["fret"], 2);
}

#[test]
fn gp5_has_directions() {
    let song = json(
        &Song::guitar("w:1.0")
            .form("direction=Segno direction=Fine")
            .gp5(),
    );
    assert_eq!(song["measures"][0]["directions"], json!(["Segno", "Fine"]));
}

/// A clipboard file has another name for its version, and then numbers that say what was selected.
fn as_clipboard(file: &[u8], version_name: &str, selection_numbers: usize) -> Vec<u8> {
    let mut clipboard = vec![version_name.len() as u8];
    clipboard.extend(format!("{version_name:30}").bytes());
    let after_version = &file[clipboard.len()..];

    clipboard.extend(vec![1; 4 * selection_numbers]);
    clipboard.extend(after_version);
    clipboard
}

#[test]
fn a_clipboard_file_is_a_song() {
    let song = Song::guitar("q:2.7");
    let clipboards = [
        as_clipboard(&song.gp4(), "CLIPBOARD GUITAR PRO 4.0 [c6]", 4),
        as_clipboard(&song.gp5(), "CLIPBOARD GP 5.2", 7),
    ];
    for file in clipboards {
        assert_eq!(values_under(&first_notes(&file), "fret"), json!([7]));
    }
}

#[test]
fn an_impossible_tempo_or_time_signature_gives_way_to_the_default() {
    let mut odd = Song::guitar("q:1.0").form("0/0");
    odd.tempo = -5;

    let song = json(&odd.gp4());
    assert_eq!(song["tempo"], 120);
    assert_eq!(song["measures"][0]["time"], json!([4, 4]));
}

#[test]
fn an_odd_note_or_rhythm_does_not_reject_a_song() {
    // A negative fret, unknown codes, a beat to spoil below, and a string that a guitar lacks.
    let mut song = Song::guitar("q:1.-3 1.1,dyn=0,harmonic=86 1.2 7.5+1.3");
    let third_beat = &mut song.first_voice()[2];
    third_beat.value = NoteValue(99);
    third_beat.tuplet = Some(0);

    let notes = first_notes(&song.gp4());
    assert_eq!(
        values_under(&notes, "dead"),
        json!([true, null, null, null])
    );
    assert_eq!(values_under(&notes, "fret"), json!([0, 1, 2, 3]));
}

#[test]
fn lyrics_skip_rests_and_ties() {
    let music = "w:1.0 | q:1.1 r 1.2 1.= | 1.3 1.4";
    let file = Song::guitar(music).sung(1, &[(2, "[Verse]a-b  c+d")]).gp4();
    let measures = &json(&file)["tracks"][0]["measures"];

    let in_second = json!([{"at": 0, "line": 1, "text": "a-"}, {"at": 2, "line": 1, "text": "b"}]);
    let in_third = json!([{"at": 1, "line": 1, "text": "c d"}]);
    assert_eq!(measures[1]["syllables"], in_second);
    assert_eq!(measures[2]["syllables"], in_third);
}
