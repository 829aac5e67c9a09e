//! `--speed`, `--without`, `--click`, `--count-in` and `--repeat` in exports.

use crate::songs::{Song, Track};
use crate::support::{BAD_USAGE, TICKS_PER_QUARTER, exported, run_on};
use midly::{MetaMessage, MidiMessage, Smf, TrackEventKind};

/// One measure of 3/4.
fn duo() -> Vec<u8> {
    let lead = Track::guitar("Lead", "h.:1.0");
    let bass = Track::bass("Bass", "q:r h:4.0");
    Song::of([lead, bass]).form("3/4").gp5()
}

/// Track by track, each tempo and each key that is struck, as `WHAT@QUARTER`.
fn played(flags: &[&str]) -> String {
    let bytes = exported(&duo(), "--midi", flags);
    let mut words = Vec::new();
    for track in Smf::parse(&bytes).unwrap().tracks {
        let mut tick = 0;
        for event in track {
            tick += event.delta.as_int();
            let what = match event.kind {
                TrackEventKind::Meta(MetaMessage::Tempo(length)) => {
                    format!("{}bpm", 60_000_000 / length.as_int())
                }
                TrackEventKind::Midi {
                    message: MidiMessage::NoteOn { key, .. },
                    ..
                } => key.to_string(),
                _ => continue,
            };
            let quarters = f64::from(tick) / f64::from(TICKS_PER_QUARTER);
            words.push(format!("{what}@{quarters}"));
        }
    }
    words.join(" ")
}

#[test]
fn each_option_changes_the_midi_file() {
    let cases: [(&[&str], &str); 7] = [
        (&[], "120bpm@0 64@0 28@1"),
        (&["--speed", "50%"], "60bpm@0 64@0 28@1"),
        (&["--without", "lead"], "120bpm@0 28@1"),
        (&["--click"], "120bpm@0 64@0 28@1 76@0 77@1 77@2"),
        (
            &["--count-in"],
            "120bpm@0 120bpm@3 64@3 28@4 76@0 77@1 77@2",
        ),
        (&["--repeat", "2"], "120bpm@0 64@0 64@3 28@1 28@4"),
        (
            &["--without", "1", "--without", "2", "--click"],
            "120bpm@0 76@0 77@1 77@2",
        ),
    ];
    for (flags, expected) in cases {
        assert_eq!(played(flags), expected, "{flags:?}");
    }
}

#[test]
fn a_wav_file_lasts_for_the_count_in_and_every_pass() {
    const BYTES_PER_SECOND: f64 = 4.0 * 44_100.0;

    let file = exported(
        &duo(),
        "--wav",
        &["--speed", "150", "--count-in", "--repeat", "2"],
    );
    let seconds = file.len() as f64 / BYTES_PER_SECOND;
    assert!((seconds - 4.0).abs() < 0.01, "{seconds}");
}

#[test]
fn leaving_out_all_tracks_or_an_unknown_one_fails() {
    let cases = [
        ("1", "--without leaves no track to play"),
        ("3", "there is no track 3: this song has 2"),
    ];
    for (track, message) in cases {
        let outcome = run_on(&duo(), &["--midi", "-", "--track", "1", "--without", track]);
        outcome.assert_failure(&format!("stdin: {message}"));
    }
}

#[test]
fn text_refuses_each_option_by_name() {
    for option in [
        "--speed=50",
        "--without=1",
        "--click",
        "--count-in",
        "--repeat=2",
    ] {
        let name = option.split('=').next().unwrap();
        for output in ["--print", "--info", "--json", "--score", "--man"] {
            let outcome = run_on(&duo(), &[output, option]);
            assert_eq!(outcome.status, BAD_USAGE, "{output} {option}");
            assert!(outcome.stderr.contains(name), "{outcome:?}");
        }
    }
}

#[test]
fn numbers_out_of_range_are_refused_with_the_range() {
    let cases = [
        ("--speed=24", "from 25% to 200%"),
        ("--speed=201", "from 25% to 200%"),
        ("--repeat=0", "from 1 to 100"),
        ("--repeat=99999999999", "from 1 to 100"),
    ];
    for (option, range) in cases {
        let outcome = run_on(&duo(), &["--midi", "-", option]);
        assert_eq!(outcome.status, BAD_USAGE);
        assert!(outcome.stderr.contains(range), "{outcome:?}");
    }
}
