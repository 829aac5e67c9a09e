//! Zips of songs, and macOS's `._` files.

use crate::songs::Song;
use crate::songs::gp6_8::{gp, gpx};
use crate::songs::zips::{
    CHECKSUM_OFFSET, FLAGS_OFFSET, MAC_METADATA, METHOD_OFFSET, PACKED_SIZE_OFFSET, SIZE_OFFSET,
    set_field, stored_zip_of, zip_of,
};
use crate::support::{BAD_USAGE, FAILURE, decoded, json, refusal, run, run_on, titles_in};
use encoding_rs::{GBK, IBM866, SHIFT_JIS, WINDOWS_1251};
use std::fs;

const MIB: u32 = 1 << 20;

fn song(title: &str) -> Song {
    Song::guitar("w:1.0").titled(title, "")
}

fn headings_in(text: &str) -> Vec<&str> {
    let lines = text.lines();
    lines.filter(|line| line.starts_with("==>")).collect()
}

#[test]
fn the_only_song_of_a_zip_opens_in_its_own_format_whatever_lies_beside_it() {
    let cases = [
        ("album/song.gp4", song("One").gp4(), "gp4"),
        ("misnamed.txt", song("One").gp4(), "gp4"),
        ("song.gpx", gpx(&song("One").gpif()), "gp6"),
        ("song.gp", gp(&song("One").gpif()), "gp7"),
        ("misnamed.zip", gp(&song("One").gpif()), "gp7"),
    ];
    for (name, file, format) in cases {
        let zip = zip_of(&[
            ("album/", b""),
            ("read me.txt", b"Visit our site"),
            ("__MACOSX/album/._song.gp4", MAC_METADATA),
            ("covers.zip", &zip_of(&[("cover.jpg", b"\xff\xd8")])),
            (name, &file),
        ]);
        assert_eq!(json(&zip)["format"], format, "{name}");
        assert_eq!(decoded(&zip).title(), "One", "{name}");
    }
}

#[test]
fn each_song_of_a_zip_is_printed_but_an_export_and_decode_take_one() {
    let zip = zip_of(&[
        ("a.gp4", &song("A").gp4()),
        ("more/b.gp", &gp(&song("B").gpif())),
    ]);
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("tabs.zip");
    fs::write(&path, &zip).unwrap();

    let lines = run(&["--json", path.to_str().unwrap()], b"").success();
    assert_eq!(titles_in(&lines), ["A", "B"]);
    for flag in ["--print", "--info"] {
        let text = run_on(&zip, &[flag]).success();
        let expected = ["==> stdin/a.gp4 <==", "==> stdin/more/b.gp <=="];
        assert_eq!(headings_in(&text), expected);
    }

    let export = run_on(&zip, &["--midi", "-"]);
    let message = "gp4view: stdin: this is a zip of 2 songs, \
                   and --midi and --wav take one song at a time: unpack it, and name one\n";
    assert_eq!(export.stderr, message);
    assert_eq!(export.stdout, "");
    assert_eq!(export.status, BAD_USAGE);

    let message = "this is a zip of 2 songs: unpack it, and open one of them";
    assert_eq!(refusal(&zip), message);
}

/// Asserts that the good song is printed, and that the one called `bad` gets this message.
#[track_caller]
fn assert_only_bad_fails(zip: &[u8], message: &str) {
    let outcome = run_on(zip, &["--json"]);
    assert_eq!(titles_in(&outcome.stdout), ["Good"]);
    assert_eq!(
        outcome.stderr,
        format!("gp4view: stdin/bad.gp4: {message}\n")
    );
    assert_eq!(outcome.status, FAILURE);
}

fn bad_and_good(bad: &[u8]) -> Vec<u8> {
    zip_of(&[("bad.gp4", bad), ("good.gp4", &song("Good").gp4())])
}

#[test]
fn a_member_that_does_not_unpack_is_named_and_stops_no_other() {
    const ENCRYPTED: u8 = 1;
    const BZIP2: u8 = 12;
    const DAMAGE: &str = "the file is damaged or cut short: it does not unpack from its zip";

    let cases: [(usize, &[u8], &str); 5] = [
        (
            FLAGS_OFFSET,
            &[ENCRYPTED],
            "this song is locked with its zip's password: unpack the zip first",
        ),
        (
            METHOD_OFFSET,
            &[BZIP2],
            "this song is packed by a method that is not supported: unpack the zip first",
        ),
        (CHECKSUM_OFFSET, &[0; 4], DAMAGE),
        (SIZE_OFFSET, &100u32.to_le_bytes(), DAMAGE),
        (
            SIZE_OFFSET,
            &(17 * MIB).to_le_bytes(),
            "the file has more than 16777216 bytes, which is the limit",
        ),
    ];
    for (offset, value, message) in cases {
        let mut zip = bad_and_good(&song("Bad").gp4());
        set_field(&mut zip, "bad.gp4", offset, value);
        assert_only_bad_fails(&zip, message);
    }
}

#[test]
fn a_member_that_is_only_named_like_a_song_says_what_it_is() {
    let message = "this is a web page, not a Guitar Pro file: download the song again";
    assert_only_bad_fails(&bad_and_good(b"<html>"), message);
}

#[test]
fn a_zip_in_a_zip_is_named_and_not_entered() {
    let message = "this is a zip inside a zip: unpack the outer one, and open this";
    let inner = zip_of(&[("song.gp4", &song("Deep").gp4())]);
    assert_only_bad_fails(&bad_and_good(&inner), message);

    let middle = zip_of(&[("inner.zip", &inner)]);
    assert_eq!(refusal(&zip_of(&[("middle.zip", &middle)])), message);
}

#[test]
fn a_zip_without_a_song_says_so() {
    let zips = [
        zip_of(&[]),
        zip_of(&[("read me.txt", b"Hello"), ("._a.gp4", MAC_METADATA)]),
        zip_of(&[("walk.gpx", b"<gpx>")]),
    ];
    for zip in zips {
        let message = "stdin: this is a zip that holds no Guitar Pro score or song";
        run_on(&zip, &[]).assert_failure(message);
    }
}

#[test]
fn the_songs_of_a_zip_and_the_scores_in_them_share_one_limit() {
    const NAMES: [&str; 20] = [
        "01.gp", "02.gp", "03.gp", "04.gp", "05.gp", "06.gp", "07.gp", "08.gp", "09.gp", "10.gp",
        "11.gp", "12.gp", "13.gp", "14.gp", "15.gp", "16.gp", "17.gp", "18.gp", "19.gp", "20.gp",
    ];
    let large = (15 * MIB).to_le_bytes();

    let file = song("").gp4();
    let mut large_songs = zip_of(&NAMES.map(|name| (name, file.as_slice())));
    for name in NAMES {
        set_field(&mut large_songs, name, SIZE_OFFSET, &large);
    }

    let mut file = gp(&song("").gpif());
    set_field(&mut file, "Content/score.gpif", SIZE_OFFSET, &large);
    let large_scores = zip_of(&NAMES.map(|name| (name, file.as_slice())));

    let file = [b"BCFZ".as_slice(), &large].concat();
    let large_file_systems = zip_of(&NAMES.map(|name| (name, file.as_slice())));

    for zip in [large_songs, large_scores, large_file_systems] {
        let message = "the file has more than 268435456 bytes of songs when unpacked, \
                       which is the limit";
        assert_eq!(refusal(&zip), message);
    }
}

#[test]
fn members_cannot_share_their_bytes() {
    let mut zip = bad_and_good(&song("Bad").gp4());
    let whole_zip = (zip.len() as u32).to_le_bytes();
    set_field(&mut zip, "bad.gp4", PACKED_SIZE_OFFSET, &whole_zip);

    let message = "the file is damaged or cut short: its zip lists more than it holds";
    assert_eq!(refusal(&zip), message);
}

#[test]
fn names_are_decoded_and_cannot_steer_the_terminal() {
    let russian = "Группа крови.gp4";
    let cases: [(&[u8], &str); 8] = [
        ("Café.gp4".as_bytes(), "Café.gp4"),
        (b"Caf\x82 ol\x82.gp4", "Café olé.gp4"),
        (b"Caf\xe9 ol\xe9.gp4", "Café olé.gp4"),
        (&IBM866.encode(russian).0, russian),
        (&WINDOWS_1251.encode(russian).0, russian),
        (&GBK.encode("海阔天空.gp4").0, "海阔天空.gp4"),
        (&SHIFT_JIS.encode("さくらの歌.gp4").0, "さくらの歌.gp4"),
        (b"a\x1b[2J\nb.gp4", "a [2J b.gp4"),
    ];
    for (stored, shown) in cases {
        let zip = stored_zip_of(&[(stored, song("").gp4()), (b"other.gp4", song("").gp4())]);
        let text = run_on(&zip, &["--info"]).success();
        assert_eq!(headings_in(&text)[0], format!("==> stdin/{shown} <=="));
    }
}

#[test]
fn a_metadata_file_of_macos_is_named_as_one() {
    let message = "this is a macOS metadata file (._), not a Guitar Pro file";
    assert_eq!(refusal(MAC_METADATA), message);
}
