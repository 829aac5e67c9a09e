//! Tests of what is told of a file without decoding it.

use super::credits::peek_credits;
use super::{FileKind, InputFile, SongFile, SongLocation, file_kind};
use crate::decode::DecodeOptions;
use crate::test_songs::Song;
use crate::test_songs::gp6_8::{SCORE, bcfs, encoded_scores, gp, zip};
use crate::test_songs::zips::MAC_METADATA;
use std::fs;
use std::io::Cursor;

#[test]
fn a_song_is_told_from_a_zip_of_songs_and_from_anything_else() {
    let song = Song::guitar("w:1.0").gp4();
    let cases = [
        (song.clone(), FileKind::Song),
        (gp(SCORE), FileKind::Song),
        (gp(SCORE)[..100].to_vec(), FileKind::Song),
        (zip("Content/score.gpif", &[0x9c; 64]), FileKind::Song),
        (zip("a.gp4", &song), FileKind::ZipOfSongs),
        (zip("a.gp4", &song)[..60].to_vec(), FileKind::ZipOfSongs),
        (zip("a.txt", b"Hello"), FileKind::Other),
        (MAC_METADATA.to_vec(), FileKind::Other),
    ];

    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("file");
    for (row, (bytes, kind)) in cases.into_iter().enumerate() {
        fs::write(&path, bytes).unwrap();
        assert_eq!(file_kind(&path), kind, "row {row}");
    }
}

#[test]
fn the_credits_of_a_score_are_read_in_any_encoding() {
    for score in encoded_scores() {
        for bytes in [zip("Content/score.gpif", &score.bytes), bcfs(&score.bytes)] {
            let input = InputFile::from_stream("song", bytes.as_slice()).unwrap();
            let mut file = SongFile::open(&input).unwrap();
            let credits = file.credits(&SongLocation::whole(input), &DecodeOptions::default());
            assert_eq!(credits.unwrap().title, score.title, "{}", score.case);
        }
    }
}

#[test]
fn the_start_of_a_score_in_utf16_is_enough_for_its_credits() {
    let start = "<GPIF><Score><Title>Café</Title></Score><Tra";
    let start: Vec<u8> = start.encode_utf16().flat_map(u16::to_le_bytes).collect();

    let file = zip("Content/score.gpif", &start);
    let credits = peek_credits(&file, Cursor::new(&file), &DecodeOptions::default());
    assert_eq!(credits.unwrap().title, "Café");
}
