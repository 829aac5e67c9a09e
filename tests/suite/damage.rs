//! Files that are cut, corrupt, or no songs at all.

use crate::songs::{Song, Version, demo};
use crate::support::{json, refusal};

#[test]
fn a_cut_file_keeps_every_whole_measure_and_says_where_it_stopped() {
    let song = demo::song();
    for bytes in [
        song.write(Version::V300),
        song.gp4(),
        song.write(Version::V500),
        song.gp5(),
        song.early(104),
        song.early(221),
    ] {
        let whole = json(&bytes);
        let mut before = 0;
        for cut in (1..bytes.len() - 8).step_by(211) {
            let Ok(decoded) = gp4view::decode(&bytes[..cut]) else {
                assert_eq!(before, 0, "cut at {cut}");
                continue;
            };
            let (count, damage) = (
                decoded.song.measure_count(),
                decoded.damage.unwrap().to_string(),
            );
            assert!(
                count >= before
                    && damage.contains(&format!("measure {} ", count + 1))
                    && damage.ends_with(&format!("(byte {cut})")),
                "{damage}"
            );
            let notes =
                |song: &serde_json::Value| song["tracks"][0]["measures"][0]["voices"][0][2].clone();
            assert_eq!(notes(&json(&bytes[..cut])), notes(&whole));
            before = count;
        }
        assert!(before >= 17, "{before}");
    }
}

#[test]
fn an_impossible_count_names_its_measure_and_track() {
    let mut bytes = Song::guitar("w:1.0 | w:1.1").gp4();
    let count = bytes.len() - 4 - 6 - 4;
    bytes[count + 3] = 0x7f;
    let damage = gp4view::decode(&bytes).unwrap().damage.unwrap().to_string();
    assert_eq!(
        damage,
        format!(
            "the file is damaged: an impossible number of beats in measure 2 of track 1 (byte {})",
            count + 4
        )
    );
}

#[test]
fn what_follows_the_last_beat_does_not_matter() {
    let bytes = Song::guitar("w:1.0").gp4();
    for tail in [&b""[..], b"\x09\0\0\0junk", b"\xff\xff\xff\xff"] {
        assert_eq!(
            gp4view::decode(&[&bytes[..bytes.len() - 4], tail].concat())
                .unwrap()
                .damage,
            None
        );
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
    cases
        .into_iter()
        .for_each(|(bytes, message)| assert_eq!(refusal(bytes), message));
}

#[test]
fn a_huge_file_is_refused() {
    let mut bytes = Song::guitar("w:1.0").gp4();
    bytes.resize(17 << 20, 0);
    assert_eq!(
        refusal(&bytes),
        "the file has more than 16777216 bytes, which is the limit"
    );
}
