//! Tests of decoding as a whole. What each format stores is tested through `--json`.

use super::{CodePage, DecodeOptions, ErrorKind, decode, decode_with};
use crate::song::{Beat, Note, Slide, SlideKind, Slope, Song};
use crate::test_songs::{self, Track, gp6_8};

fn notes_of_first_track(song: &Song) -> Vec<Note<'_>> {
    song.tracks()[0].beats().flat_map(Beat::notes).collect()
}

/// Replaces each byte of the first `???` in a file.
fn with_byte_for_question_marks(mut file: Vec<u8>, replacement: u8) -> Vec<u8> {
    const PLACEHOLDER: &[u8] = b"???";

    let start = file
        .windows(PLACEHOLDER.len())
        .position(|bytes| bytes == PLACEHOLDER)
        .unwrap();
    file[start..start + PLACEHOLDER.len()].fill(replacement);
    file
}

#[test]
fn an_error_tells_its_kind() {
    let whole = test_songs::Song::guitar("w:1.0").gp4();
    let too_long = [whole.as_slice(), &vec![0; 16 << 20]].concat();
    let cases: [(&[u8], ErrorKind); 7] = [
        (b"", ErrorKind::NotGuitarPro),
        (b"<html>", ErrorKind::NotGuitarPro),
        (
            b"\x18FICHIER GUITAR PRO v9.00      ",
            ErrorKind::UnknownVersion,
        ),
        (b"BCFE", ErrorKind::Locked),
        (&too_long, ErrorKind::OverLimit),
        (&whole[..100], ErrorKind::Damaged),
        (b"BCFZ", ErrorKind::Damaged),
    ];
    for (file, kind) in cases {
        let error = decode(file).unwrap_err();
        assert_eq!(error.kind(), kind, "{error}");
    }
}

#[test]
fn a_chosen_code_page_decides_what_a_byte_means() {
    let song = test_songs::Song::guitar("w:1.0").titled("???", "");
    let file = with_byte_for_question_marks(song.gp4(), 0xE4);

    for (name, title) in [("cp1251", "ддд"), ("cp1253", "δδδ")] {
        let code_page: CodePage = name.parse().unwrap();
        let options = DecodeOptions::default().with_code_page(code_page);
        let decoded = decode_with(&file, &options).unwrap();
        assert_eq!(decoded.song.title(), title);
        assert_eq!(decoded.code_page(), code_page);
    }
}

#[test]
fn a_score_is_utf8_whatever_code_page_is_chosen() {
    let options = DecodeOptions::default().with_code_page("cp1251".parse().unwrap());
    let decoded = decode_with(&gp6_8::gp(gp6_8::SCORE), &options).unwrap();
    assert_eq!(decoded.code_page(), CodePage::UTF_8);
}

#[test]
fn the_name_of_a_hidden_track_counts_in_the_guess_of_the_code_page() {
    let tracks = [Track::guitar("Lead", "w:1.0"), Track::guitar("Ритм", "w:r")];
    let decoded = decode(&test_songs::Song::of(tracks).early(221)).unwrap();
    assert_eq!(decoded.song.tracks().len(), 1);
    assert_eq!(decoded.code_page(), CodePage::UTF_8);
}

#[test]
fn a_note_that_gets_both_kinds_of_slide_keeps_the_shift() {
    let falling_shift = Slide {
        kind: SlideKind::Shift,
        slope: Slope::Falling,
    };
    // The slide of a note that is held moves to the end of the tie.
    let shift_first = "q:1.7,slide=1 1.=,slide=2 h:1.5";
    let legato_first = "q:1.7,slide=2 1.=,slide=1 h:1.5";

    for music in [shift_first, legato_first] {
        let song = decode(&test_songs::Song::guitar(music).gp4()).unwrap().song;
        let notes = notes_of_first_track(&song);
        let slides: Vec<Option<Slide>> = notes.into_iter().map(Note::slide).collect();
        assert_eq!(slides, [None, Some(falling_shift), None]);
    }
}
