//! Exports from the viewer and to the terminal, and backing options in the viewer.

use super::home::Home;
use super::keys::EXPORT;
use super::pty::Terminal;
use crate::songs::Song;
use crate::support::{BAD_USAGE, FAILURE, SUCCESS};
use std::fs;

#[test]
fn binary_output_is_refused_on_a_terminal() {
    let home = Home::with(&Song::guitar("w:1.0"));
    for flag in ["--midi", "--wav", "--pdf"] {
        for output in ["-", "/dev/stdout", "/dev/stderr", "/dev/tty"] {
            let mut terminal = Terminal::run(&home, &format!("gp4view song.gp4 {flag} {output}"));
            terminal.expect("it is a terminal");
            assert!(terminal.screen().starts_with("gp4view: "));
            terminal.expect_exit(FAILURE);
        }
    }
}

#[test]
fn the_viewer_starts_as_the_backing_options_ask() {
    let home = Home::with(&Song::guitar("w:1.0 | 1.3 | 1.5"));
    let line = "gp4view song.gp4 --speed 200 --without 1 --click --count-in -m 2 --repeat 1";

    let mut terminal = Terminal::run(&home, line);
    for switch in ["200%", "loop 2", "metronome", "count-in", "[M]"] {
        terminal.expect(switch);
    }
    terminal.quit();
}

#[test]
fn the_viewer_exports_what_the_same_options_do() {
    let line = "gp4view song.gp4 --speed 200 --transpose 2 --click --count-in -m 2 --repeat 1";
    let home = Home::with(&Song::guitar("w:1.0 | 1.3 | 1.5"));
    let mut terminal = Terminal::run(&home, line);
    terminal.expect("200%");
    terminal.press(EXPORT);
    terminal.expect("saved song.wav beside the song");
    terminal.quit();
    Terminal::run(&home, &format!("{line} --wav asked.wav")).expect_exit(SUCCESS);
    let read = |name| fs::read(home.path().join(name)).unwrap();
    assert!(read("song.wav") == read("asked.wav"));
}

#[test]
fn an_export_takes_a_name_that_is_free() {
    let home = Home::with(&Song::guitar("w:1.0"));
    let taken = home.path().join("song.wav");
    fs::write(&taken, "mine").unwrap();

    let mut terminal = Terminal::run(&home, "gp4view song.gp4 --speed 200");
    terminal.expect("200%");
    terminal.press(EXPORT);
    terminal.expect("saved song-2.wav beside the song");
    terminal.quit();

    assert_eq!(fs::read(taken).unwrap(), b"mine");
    assert!(
        fs::read(home.path().join("song-2.wav"))
            .unwrap()
            .starts_with(b"RIFF")
    );
}

#[test]
fn quitting_during_an_export_leaves_no_file() {
    let home = Home::with(&Song::guitar(&["w:1.0"; 1000].join(" | ")));
    let mut terminal = Terminal::run(&home, "gp4view song.gp4 --speed 25");
    terminal.expect("25%");
    terminal.press(EXPORT);
    terminal.expect("exporting");
    terminal.press(EXPORT);
    terminal.expect("still being written");
    terminal.quit();

    for entry in fs::read_dir(home.path()).unwrap() {
        let path = entry.unwrap().path();
        assert!(
            path.is_dir() || path == home.song_file(),
            "{path:?} is left"
        );
    }
}

#[test]
fn the_viewer_refuses_what_it_cannot_follow() {
    let home = Home::with(&Song::guitar("w:1.0"));
    let cases = [
        ("gp4view song.gp4 --repeat 2", "--repeat needs --measures"),
        ("gp4view . --without 1", "--without needs one song"),
    ];
    for (line, message) in cases {
        let mut terminal = Terminal::run(&home, line);
        terminal.expect(message);
        terminal.expect_exit(BAD_USAGE);
    }
}
