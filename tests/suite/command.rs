//! The real binary, with its output piped.

use crate::songs::{Song, Track, demo};
use crate::support::{BINARY, run};
use insta::assert_snapshot;
use std::process::{Command, Stdio};

fn demo(args: &[&str]) -> String {
    let (status, out, err) = run(&[&["--demo"], args].concat(), b"");
    assert_eq!((status, &*err), (0, ""));
    out
}

#[test]
fn a_pipe_gets_plain_ascii_tab_of_80_columns() {
    let (status, out, _) = run(&["-"], &demo::song().gp4());
    assert_eq!((status, &out), (0, &demo(&["--print", "--width", "80"])));
    assert!(out.is_ascii() && !out.contains('\x1b') && out.lines().map(str::len).max() == Some(80));
}

#[test]
fn tracks_are_chosen_by_number_name_or_instrument_in_the_order_given() {
    let headings = |args| {
        demo(args)
            .lines()
            .filter(|line| line.starts_with("Track "))
            .collect::<Vec<_>>()
            .join(", ")
    };
    assert_eq!(
        headings(&["-t", "DRUM", "-t", "1", "-t", "lead"]),
        "Track 5: Drums, Track 1: Lead"
    );
    assert_eq!(
        headings(&["-t", "guitar"]),
        "Track 1: Lead, Track 2: Rhythm"
    );
}

#[test]
fn an_excerpt_restates_what_holds_and_carries_the_singers_words() {
    assert_eq!(demo(&["-m", "chorus"]), demo(&["-m", "10-13"]));
    assert_snapshot!(demo(&["-t", "bass", "-m", "11-12"]));
}

#[test]
fn unrolled_repeats_are_written_out_without_their_signs() {
    assert_snapshot!(demo(&[
        "-t", "bass", "-m", "verse", "--unroll", "-w", "120"
    ]));
}

#[test]
fn info() {
    assert_snapshot!(demo(&["--info"]));
}

#[test]
fn colour_changes_nothing_but_colour() {
    let coloured = demo(&["--color", "always"]);
    assert!(coloured.contains("\x1b[0;1;35m[Intro]\x1b[0m"));
    let plain: String = ("m".to_string() + &coloured)
        .split('\x1b')
        .map(|piece| piece.split_once('m').unwrap().1)
        .collect();
    assert_eq!(plain, demo(&[]));
}

#[test]
fn each_mistake_gets_one_line_that_names_the_cause() {
    let cases = [
        (&["nowhere.gp4"][..], "nowhere.gp4: there is no such file"),
        (
            &["-p", "src"],
            "src: this is a folder: name a song in it, or give the folder alone, in a terminal, to browse it",
        ),
        (&["-"], "stdin: the file is empty"),
        (
            &["--demo", "-t", "9"],
            "demo: there is no track 9: this song has 5",
        ),
        (
            &["--demo", "-t", "tuba"],
            "demo: no track is named \"tuba\": this song has Lead, Rhythm, Voice, Bass, Drums",
        ),
        (
            &["--demo", "-m", "5-99"],
            "demo: there is no measure 99: this song has 19",
        ),
        (
            &["--demo", "-m", "coda"],
            "demo: no marker is named \"coda\": this song has Intro, Verse, Chorus, Solo, Outro",
        ),
    ];
    for (args, message) in cases {
        assert_eq!(
            run(args, b""),
            (1, String::new(), format!("gp4view: {message}\n"))
        );
    }
    for args in [
        &["--demo", "-t", "0"][..],
        &["--demo", "-m", "9-3"],
        &["--demo", "-w", "5"],
        &["--json", "--info", "-"],
        &["--encoding", "x", "-"],
        &[],
    ] {
        assert_eq!(run(args, b"").0, 2, "{args:?}");
    }
}

#[test]
fn a_damaged_song_is_shown_with_status_3_and_one_bad_file_does_not_stop_the_rest() {
    let bytes = demo::song().gp4();
    let (status, out, err) = run(&["-"], &bytes[..5000]);
    assert!(
        status == 3
            && out.contains("e|-")
            && err.starts_with("gp4view: stdin: the file is cut short in measure "),
        "{err}"
    );
    let (status, out, err) = run(&["Cargo.toml", "samples/demo.gp4"], b"");
    assert_eq!(
        (status, &*err),
        (1, "gp4view: Cargo.toml: this is not a Guitar Pro file\n")
    );
    assert!(out.starts_with("==> samples/demo.gp4 <==\nHarbour Lights"));
}

#[test]
fn a_song_without_tracks_or_measures_still_prints_and_exports() {
    for song in [
        Song::of([]),
        Song::of([Track {
            bars: Vec::new(),
            ..Track::guitar("", "")
        }]),
    ] {
        for args in [
            &["-"][..],
            &["--score", "--unroll", "-"],
            &["--info", "-"],
            &["--json", "-"],
            &["--midi", "-", "-"],
        ] {
            assert_eq!(run(args, &song.gp4()).0, 0, "{args:?}");
        }
    }
}

#[test]
fn a_closed_pipe_is_a_quiet_success() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = Command::new(BINARY)
        .arg("--demo")
        .stdout(writer)
        .stderr(Stdio::piped())
        .output()
        .unwrap();
    assert_eq!((output.status.code(), output.stderr.len()), (Some(0), 0));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error_and_an_endless_file_is_refused_at_once() {
    for args in [
        &["--demo"][..],
        &["--demo", "--json"],
        &["--man"],
        &["--help"],
        &["--demo", "--midi", "/dev/full"],
    ] {
        let output = Command::new(BINARY)
            .args(args)
            .stdout(
                std::fs::File::options()
                    .write(true)
                    .open("/dev/full")
                    .unwrap(),
            )
            .output()
            .unwrap();
        assert!(
            output.status.code() == Some(1)
                && String::from_utf8(output.stderr)
                    .unwrap()
                    .contains("No space left"),
            "{args:?}"
        );
    }
    assert_eq!(
        run(&["-p", "/dev/zero"], b"").2,
        "gp4view: /dev/zero: this is not a Guitar Pro file\n"
    );
}

#[test]
fn help_completions_and_the_manual() {
    assert_snapshot!(run(&["--help"], b"").1);
    assert!(
        run(&["--completions", "fish"], b"")
            .1
            .contains("-l soundfont")
    );
    assert!(run(&["--man"], b"").1.contains(".TH gp4view 1"));
}

#[test]
fn an_export_never_replaces_a_song_nor_leaves_half_a_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).to_str().unwrap().to_string();
    let (song, bytes) = (path("song.gp4"), Song::guitar("w:1.0").gp4());
    std::fs::write(&song, &bytes).unwrap();
    let (status, _, err) = run(&["--midi", &song, &song], b"");
    assert!(
        status == 1 && err.ends_with("songs are never overwritten\n"),
        "{err}"
    );
    std::fs::write(path("locked.gpx"), b"BCFE....").unwrap();
    assert_eq!(run(&["--midi", &path("locked.gpx"), &song], b"").0, 1);
    let (status, _, err) = run(
        &["--wav", &path("out.wav"), "--soundfont", &song, &song],
        b"",
    );
    assert_eq!(
        (status, err),
        (
            1,
            format!("gp4view: {song}: the SoundFont is damaged, or is not in the sf2 format\n")
        )
    );
    assert_eq!(
        (
            std::fs::read(&song).unwrap(),
            std::fs::read_dir(&folder).unwrap().count()
        ),
        (bytes, 2)
    );
    assert_eq!(run(&["--midi", &path("out.mid"), &song], b"").0, 0);
    assert!(std::fs::read(path("out.mid")).unwrap().starts_with(b"MThd"));
}
