//! Code pages, and text that must stay text.

use crate::songs::{Song, Track, gp6_8};
use crate::support::{json, run, run_on};
use encoding_rs::{
    BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS, UTF_8, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252,
    WINDOWS_1253, WINDOWS_1254, WINDOWS_1255, WINDOWS_1256,
};

/// A file whose only texts are its title and the name of its track.
fn file_in(encoding: &'static Encoding, title: &str, track_name: &str) -> Vec<u8> {
    let mut song = Song::of([Track::guitar(track_name, "q:1.0")]).titled(title, "");
    song.encoding = Some(encoding);
    song.gp4()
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
    for (encoding, title, track_name) in cases {
        let song = json(&file_in(encoding, title, track_name));
        assert_eq!(song["title"], title);
        assert_eq!(song["encoding"], encoding.name(), "{title}");
    }
}

#[test]
fn a_name_cut_inside_a_character_does_not_spoil_the_guess() {
    let cases = [(UTF_8, "Вечерний звон"), (EUC_KR, "아리랑 고개를 넘어간다")];
    for (encoding, title) in cases {
        // A name is cut at 40 bytes. After the `x` each letter takes two, so one of them is halved.
        let letters = title.replace(' ', "").repeat(4);
        let track_name = format!("x{letters}");

        let song = json(&file_in(encoding, title, &track_name));
        assert_eq!(song["title"], title);
    }
}

#[test]
fn the_user_can_name_the_code_page_and_info_tells_it() {
    let file = file_in(WINDOWS_1252, "Café", "");
    let info = run_on(&file, &["--info", "--encoding", "cp1251"]).success();

    assert!(info.contains("Cafй"), "{info}");
    assert!(info.contains("gp4, text in windows-1251"), "{info}");
}

const RIGHT_TO_LEFT_OVERRIDE: char = '\u{202e}';

/// Would clear the screen, ring the bell, start a control sequence and turn the text around.
const HOSTILE: &str = "a\x1b[2J\x07\u{9b}\u{202e}b";

/// A song with that text in every place that holds one.
fn hostile_song() -> Song {
    let mut song = Song::of([Track::guitar(HOSTILE, "q:1.0;chord=C/x32010 1.1")])
        .titled(HOSTILE, HOSTILE)
        .form("[M]")
        .sung(1, &[(1, HOSTILE)]);
    song.notice = vec![HOSTILE.into()];
    song.measures[0].marker = HOSTILE.into();

    let beat = &mut song.first_voice()[0];
    beat.text = HOSTILE.into();
    beat.chord.as_mut().unwrap().name = HOSTILE.into();
    song
}

fn controls_the_terminal(character: char) -> bool {
    match character {
        '\n' => false,
        RIGHT_TO_LEFT_OVERRIDE => true,
        _ => character.is_control(),
    }
}

#[test]
fn no_control_character_reaches_the_output() {
    let song = hostile_song();
    let cases: [(&str, &[&str]); 6] = [
        ("the tab", &["--print", "-"]),
        ("the info", &["--info", "-"]),
        ("the JSON", &["--json", "-"]),
        ("a missing marker", &["-t", HOSTILE, "-m", "x\x1b", "-"]),
        ("a missing file", &[HOSTILE]),
        ("an unknown option", &["--\x1b"]),
    ];

    for file in [song.gp4(), gp6_8::gp(&song.gpif())] {
        for (name, args) in cases {
            let outcome = run(args, &file);
            assert!(!outcome.stdout.contains(controls_the_terminal), "{name}");
            assert!(!outcome.stderr.contains(controls_the_terminal), "{name}");
        }
    }
}
