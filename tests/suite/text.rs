//! Code pages, and text that must stay text.

use crate::songs::{Song, Track};
use crate::support::{json, run};
use encoding_rs::*;

fn written(encoding: &'static Encoding, title: &str, track: &str) -> Vec<u8> {
    Song {
        encoding: Some(encoding),
        ..Song::of([Track::guitar(track, "q:1.0")])
    }
    .titled(title, "")
    .gp4()
}

#[test]
fn the_code_page_is_guessed_from_all_the_text() {
    let cases = [
        (WINDOWS_1250, "Żółta łódź płynie", "Ścieżka 1"),
        (WINDOWS_1251, "Вечерний звон", "Гитара"),
        (WINDOWS_1252, "Café", "Guitar"),
        (WINDOWS_1252, "Don´t Look Back", "Guitar"),
        (WINDOWS_1253, "Το τραγούδι της θάλασσας", "Κιθάρα"),
        (WINDOWS_1254, "Yağmur yağıyor", "Şarkı"),
        (WINDOWS_1255, "שיר של בוקר", "גיטרה"),
        (WINDOWS_1256, "أغنية الصباح", "غيتار"),
        (GBK, "茉莉花", "节奏吉他"),
        (GBK, "夜曲", "Guitar"),
        (BIG5, "望春風", "節奏吉他"),
        (EUC_KR, "아리랑 고개", "기타"),
        (SHIFT_JIS, "さくらさくら", "ギター"),
        (UTF_8, "Ода à 喜び", "Guitar"),
    ];
    for (encoding, title, track) in cases {
        let song = json(&written(encoding, title, track));
        assert_eq!(
            (song["title"].as_str(), song["encoding"].as_str()),
            (Some(title), Some(encoding.name()))
        );
    }
}

#[test]
fn a_name_cut_inside_a_character_does_not_spoil_the_guess() {
    for (encoding, title) in [(UTF_8, "Вечерний звон"), (EUC_KR, "아리랑 고개를 넘어간다")]
    {
        let too_long = format!("x{}", title.replace(' ', "").repeat(4));
        assert_eq!(json(&written(encoding, title, &too_long))["title"], title);
    }
}

#[test]
fn the_user_can_name_the_code_page_and_info_tells_it() {
    let (_, info, _) = run(
        &["--info", "--encoding", "cp1251", "-"],
        &written(WINDOWS_1252, "Café", ""),
    );
    assert!(
        info.contains("Cafй") && info.contains("gp4, text in windows-1251"),
        "{info}"
    );
}

#[test]
fn no_control_character_reaches_the_output() {
    let evil = "a\x1b[2J\x07\u{9b}\u{202e}b";
    let mut song = Song::of([Track::guitar(evil, "q:1.0;chord=C/x32010 1.1")])
        .titled(evil, evil)
        .form("[M]")
        .sung(1, &[(1, evil)]);
    let beat = &mut song.tracks[0].bars[0][0][0];
    (
        beat.text,
        beat.chord.as_mut().unwrap().name,
        song.measures[0].marker,
        song.notice,
    ) = (evil.into(), evil.into(), evil.into(), vec![evil.into()]);
    for bytes in [song.gp4(), crate::songs::gp6_8::gp(&song.gpif())] {
        for args in [
            &["--print", "-"][..],
            &["--info", "-"],
            &["--json", "-"],
            &["-t", evil, "-m", "x\x1b", "-"],
            &[evil],
            &["--\x1b"],
        ] {
            let (_, out, err) = run(args, &bytes);
            assert!(
                !(out + &err).contains(|c: char| (c.is_control() && c != '\n') || c == '\u{202e}'),
                "{args:?}"
            );
        }
    }
}
