//! The program's options, messages and exit statuses, with its output piped.

use crate::songs::{Song, Track, demo};
use crate::support::{BAD_USAGE, BINARY, DAMAGED, FAILURE, SUCCESS, run, run_on};
use insta::assert_snapshot;
use std::process::Command;

fn print_demo(flags: &[&str]) -> String {
    run(&[&["--demo"], flags].concat(), b"").success()
}

fn track_headings(page: &str) -> Vec<&str> {
    let is_heading = |line: &&str| line.starts_with("Track ");
    page.lines().filter(is_heading).collect()
}

/// Removes each sequence from an escape character to the next `m`.
fn without_colours(text: &str) -> String {
    let mut plain = String::new();
    let mut rest = text;
    while let Some((before, sequence)) = rest.split_once('\x1b') {
        let (_colour, after) = sequence.split_once('m').unwrap();
        plain += before;
        rest = after;
    }
    plain + rest
}

#[test]
fn a_pipe_gets_plain_ascii_tab_of_80_columns() {
    let page = run_on(&demo::song().gp4(), &[]).success();

    assert_eq!(page, print_demo(&["--print", "--width", "80"]));
    assert!(page.is_ascii());
    assert!(!page.contains('\x1b'));
    assert_eq!(page.lines().map(str::len).max(), Some(80));
}

#[test]
fn tracks_are_chosen_by_number_or_name_once_each_in_the_order_given() {
    let page = print_demo(&["-t", "DRUM", "-t", "1", "-t", "lead"]);
    assert_eq!(track_headings(&page), ["Track 5: Drums", "Track 1: Lead"]);
}

#[test]
fn tracks_are_chosen_by_instrument() {
    let page = print_demo(&["-t", "guitar"]);
    assert_eq!(track_headings(&page), ["Track 1: Lead", "Track 2: Rhythm"]);
}

#[test]
fn a_marker_stands_for_its_measures() {
    assert_eq!(print_demo(&["-m", "chorus"]), print_demo(&["-m", "10-13"]));
}

#[test]
fn an_excerpt_restates_what_holds_and_carries_the_singers_words() {
    assert_snapshot!(print_demo(&["-t", "bass", "-m", "11-12"]));
}

#[test]
fn unrolled_repeats_are_written_out_without_their_signs() {
    let page = print_demo(&["-t", "bass", "-m", "verse", "--unroll", "-w", "120"]);
    assert_snapshot!(page);
}

#[test]
fn info() {
    assert_snapshot!(print_demo(&["--info"]));
}

#[test]
fn colour_changes_nothing_but_colour() {
    let coloured = print_demo(&["--color", "always"]);

    assert!(coloured.contains("\x1b[0;1;35m[Intro]\x1b[0m"));
    assert_eq!(without_colours(&coloured), print_demo(&[]));
}

#[test]
fn a_missing_file_is_named() {
    run(&["nowhere.gp4"], b"").assert_failure("nowhere.gp4: there is no such file");
}

#[test]
fn a_folder_cannot_be_printed() {
    run(&["-p", "src"], b"").assert_failure(
        "src: this is a folder: name a song in it, \
         or give the folder alone, in a terminal, to browse it",
    );
}

#[test]
fn empty_input_is_refused() {
    run(&["-"], b"").assert_failure("stdin: the file is empty");
}

#[test]
fn asking_for_a_missing_track_tells_what_the_song_has() {
    run(&["--demo", "-t", "9"], b"").assert_failure("demo: there is no track 9: this song has 5");
    run(&["--demo", "-t", "tuba"], b"").assert_failure(
        r#"demo: no track is named "tuba": this song has 1. Lead, 2. Rhythm, 3. Voice, 4. Bass, 5. Drums"#,
    );
}

#[test]
fn asking_for_missing_measures_tells_what_the_song_has() {
    run(&["--demo", "-m", "5-99"], b"")
        .assert_failure("demo: there is no measure 99: this song has 19");
    run(&["--demo", "-m", "coda"], b"").assert_failure(
        r#"demo: no marker is named "coda": this song has Intro, Verse, Chorus, Solo, Outro"#,
    );
}

#[test]
fn bad_usage_has_a_status_of_its_own() {
    let cases: [(&str, &[&str]); 6] = [
        ("track 0", &["--demo", "-t", "0"]),
        ("a backward range", &["--demo", "-m", "9-3"]),
        ("too narrow a page", &["--demo", "-w", "5"]),
        ("two kinds of output", &["--json", "--info", "-"]),
        ("an unknown encoding", &["--encoding", "x", "-"]),
        ("no song", &[]),
    ];
    for (mistake, args) in cases {
        assert_eq!(run(args, b"").status, BAD_USAGE, "{mistake}");
    }
}

#[test]
fn a_damaged_song_is_shown_with_a_warning() {
    let outcome = run_on(&demo::cut_file(), &[]);

    let warning = "gp4view: stdin: the file is cut short in measure ";
    assert_eq!(outcome.status, DAMAGED);
    assert!(outcome.stdout.contains("e|-"));
    assert!(outcome.stderr.starts_with(warning), "{}", outcome.stderr);
}

#[test]
fn one_bad_file_does_not_stop_the_rest() {
    let outcome = run(&["Cargo.toml", "samples/demo.gp4"], b"");

    let complaint = "gp4view: Cargo.toml: this is not a Guitar Pro file\n";
    let start_of_song = "==> samples/demo.gp4 <==\nHarbour Lights";
    assert_eq!(outcome.status, FAILURE);
    assert_eq!(outcome.stderr, complaint);
    assert!(outcome.stdout.starts_with(start_of_song));
}

#[test]
fn a_song_without_tracks_or_measures_still_prints_and_exports() {
    let mut track_without_bars = Track::guitar("", "");
    track_without_bars.bars.clear();
    let outputs: [&[&str]; 5] = [
        &[],
        &["--score", "--unroll"],
        &["--info"],
        &["--json"],
        &["--midi", "-"],
    ];

    for song in [Song::of([]), Song::of([track_without_bars])] {
        for flags in outputs {
            assert_eq!(run_on(&song.gp4(), flags).status, SUCCESS, "{flags:?}");
        }
    }
}

#[test]
fn a_closed_pipe_is_a_quiet_success() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);

    let mut command = Command::new(BINARY);
    let output = command.arg("--demo").stdout(writer).output().unwrap();

    assert_eq!(output.status.code(), Some(SUCCESS));
    assert_eq!(output.stderr, b"");
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    use std::fs::File;

    let outputs: [&[&str]; 5] = [
        &["--demo"],
        &["--demo", "--json"],
        &["--man"],
        &["--help"],
        &["--demo", "--midi", "/dev/full"],
    ];
    for args in outputs {
        let full_disk = File::options().write(true).open("/dev/full").unwrap();
        let mut command = Command::new(BINARY);
        let output = command.args(args).stdout(full_disk).output().unwrap();

        let complaint = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(FAILURE), "{args:?}");
        assert!(complaint.contains("No space left"), "{args:?}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn an_endless_file_is_refused_at_once() {
    run(&["-p", "/dev/zero"], b"").assert_failure("/dev/zero: this is not a Guitar Pro file");
}

#[test]
fn help() {
    assert_snapshot!(run(&["--help"], b"").success());
}

#[test]
fn completions_know_the_options() {
    let script = run(&["--completions", "fish"], b"").success();
    assert!(script.contains("-l soundfont"));
}

#[test]
fn the_manual_is_a_man_page() {
    let manual = run(&["--man"], b"").success();
    assert!(manual.contains(".TH gp4view 1"));
}
