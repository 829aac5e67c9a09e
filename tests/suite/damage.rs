//! Files that are cut, corrupt, or no songs at all.

use crate::songs::{Song, Version, demo};
use crate::support::{json, refusal};
use serde_json::Value;

/// A Guitar Pro 4 file ends with the count of its list of chords.
const CHORD_COUNT_SIZE: usize = 4;

/// A beat from the first measure, which every cut that gives a song must keep.
fn early_beat(file: &[u8]) -> Value {
    json(file)["tracks"][0]["measures"][0]["voices"][0][2].clone()
}

/// Cuts a file of the demo ever later, and checks what is read of it each time.
fn assert_cuts_keep_whole_measures(file: &[u8]) {
    const STEP: usize = 211;
    /// A file that lacks only so many bytes at its end may still be whole.
    const OPTIONAL_TAIL: usize = 8;

    let expected_beat = early_beat(file);
    let mut measures_before = 0;

    for cut in (1..file.len() - OPTIONAL_TAIL).step_by(STEP) {
        let Ok(decoded) = gp4view::decode(&file[..cut]) else {
            assert_eq!(measures_before, 0, "refused when cut at byte {cut}");
            continue;
        };
        let measures = decoded.song.measure_count();
        let damage = decoded.damage.unwrap().to_string();

        let broken_measure = format!("measure {} ", measures + 1);
        assert!(measures >= measures_before, "{damage}");
        assert!(damage.contains(&broken_measure), "{damage}");
        assert!(damage.ends_with(&format!("(byte {cut})")), "{damage}");
        assert_eq!(early_beat(&file[..cut]), expected_beat);
        measures_before = measures;
    }

    // The demo has 19 measures, and the last cut is near its end.
    assert!(measures_before >= 17, "{measures_before}");
}

#[test]
fn a_cut_gp3_to_gp5_file_keeps_every_whole_measure_and_says_where_it_stopped() {
    for version in Version::ALL {
        assert_cuts_keep_whole_measures(&demo::song().write(version));
    }
}

#[test]
fn a_cut_gp1_or_gp2_file_keeps_every_whole_measure_and_says_where_it_stopped() {
    for version in [104, 221] {
        assert_cuts_keep_whole_measures(&demo::song().early(version));
    }
}

#[test]
fn an_impossible_count_names_its_measure_and_track() {
    const BEAT_SIZE: usize = 6;

    // The last measure is a count of beats and one beat. Spoil the highest byte of that count.
    let mut file = Song::guitar("w:1.0 | w:1.1").gp4();
    let end_of_count = file.len() - CHORD_COUNT_SIZE - BEAT_SIZE;
    file[end_of_count - 1] = 0x7f;

    let damage = gp4view::decode(&file).unwrap().damage.unwrap();
    let expected = format!(
        "the file is damaged: an impossible number of beats \
         in measure 2 of track 1 (byte {end_of_count})"
    );
    assert_eq!(damage.to_string(), expected);
}

#[test]
fn a_measure_past_the_limit_of_beats_names_that_limit() {
    let most = "e:1.0 ".repeat(4096);
    let song = Song::guitar(&format!("{most} | {most} e:1.0"));

    let mut files = Version::ALL.map(|version| song.write(version)).to_vec();
    files.push(song.early(221));
    for file in files {
        let damage = gp4view::decode(&file).unwrap().damage.unwrap();
        let expected =
            "the file has more than 4096 beats in a voice of a measure, which is the limit";
        assert!(damage.to_string().starts_with(expected), "{damage}");
        assert!(damage.to_string().contains("measure 2"), "{damage}");
        assert_eq!(damage.kind(), gp4view::ErrorKind::OverLimit);
    }
}

#[test]
fn what_follows_the_last_beat_does_not_matter() {
    let file = Song::guitar("w:1.0").gp4();
    let up_to_last_beat = &file[..file.len() - CHORD_COUNT_SIZE];
    let tails: [(&str, &[u8]); 3] = [
        ("no list of chords", b""),
        ("junk in place of nine chords", b"\x09\0\0\0junk"),
        ("a negative count of chords", b"\xff\xff\xff\xff"),
    ];

    for (name, tail) in tails {
        let decoded = gp4view::decode(&[up_to_last_beat, tail].concat()).unwrap();
        assert_eq!(decoded.damage, None, "{name}");
    }
}

#[test]
fn other_files_are_named_for_what_they_are() {
    let cases: [(&[u8], &str); 7] = [
        (b"", "the file is empty"),
        (
            b"\n<!DOCTYPE HTML><html>",
            "this is a web page, not a Guitar Pro file: download the song again",
        ),
        (
            b"<?xml version=\"1.0\"?>\n<psproject fmt=\"gp4\">",
            "this is a PlayStation 4 project, not a Guitar Pro file",
        ),
        (
            b"<?xml version=\"1.0\"?>\n<gpx version=\"1.1\">",
            "this is a GPS track, not a Guitar Pro file",
        ),
        (
            b"ptab\x04\0",
            "this is a Power Tab file, not a Guitar Pro file",
        ),
        (
            b"\x18FICHIER GUITAR PRO v9.00......",
            "this version of Guitar Pro's format is unknown: FICHIER GUITAR PRO v9.00",
        ),
        (&[0; 512], "this is not a Guitar Pro file"),
    ];
    for (file, message) in cases {
        assert_eq!(refusal(file), message);
    }
}

#[test]
fn a_huge_file_is_refused() {
    const MEBIBYTE: usize = 1024 * 1024;

    let mut file = Song::guitar("w:1.0").gp4();
    file.resize(17 * MEBIBYTE, 0);

    let expected = "the file has more than 16777216 bytes, which is the limit";
    assert_eq!(refusal(&file), expected);
}
