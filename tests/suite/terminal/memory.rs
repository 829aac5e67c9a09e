//! What is remembered from one run to the next.

use super::home::Home;
use super::keys::{FRETBOARD, NEXT_MEASURE, TO_BASS_TRACK, TO_END};
use super::pty::Terminal;
use crate::songs::demo;
use serde_json::json;
use std::fs;

// Each of these shows only with some view setting.
const ASCII_STAFF: &str = "e|-";
const ASCII_FRETBOARD: &str = "#---|";
const UNICODE_FRETBOARD: &str = "┼";
const LEFT_HANDED_UNICODE_FRETBOARD: &str = "╢";
const STACKED_SECOND_TRACK: &str = "2. Rhythm";

/// Runs the program until it has shown some texts, and quits.
#[track_caller]
fn assert_shows(home: &Home, line: &str, texts: &[&str]) {
    let mut terminal = Terminal::run(home, line);
    for text in texts {
        terminal.expect(text);
    }
    terminal.quit();
}

#[test]
fn the_place_and_the_view_are_remembered_and_a_view_flag_holds_for_one_run() {
    let home = Home::with(&demo::song());
    let corrupt = r#"{"version": 1, "songs": [{"#;
    fs::write(home.state_file(), corrupt).unwrap();

    let mut terminal = Terminal::run(&home, "gp4view song.gp4");
    terminal.expect("Measure 1/19");
    terminal.press(&[TO_BASS_TRACK, TO_END, FRETBOARD].concat());
    terminal.quit();

    assert_shows(
        &home,
        "gp4view song.gp4",
        &["Track 4/5  Measure 19/19", ASCII_FRETBOARD],
    );
    assert_shows(
        &home,
        "gp4view --unicode -t 2 -m solo song.gp4",
        &["Track 2/5  Measure 14/19", UNICODE_FRETBOARD],
    );
    assert_shows(&home, "gp4view song.gp4", &["Measure 14/19", ASCII_STAFF]);
}

/// Views a song that a state file of some version remembers. Returns whether the file is changed.
fn rewrites_state_of_version(version: u32) -> bool {
    let home = Home::with(&demo::song());
    let state = json!({
        "version": version,
        "settings": {"unicode": true, "stacked": true, "fretboard": true, "left_handed": true},
        "songs": [{"path": home.song_file(), "track": 2, "measure": 7}],
    });
    fs::write(home.state_file(), state.to_string()).unwrap();

    let remembered = [
        "Track 2/5  Measure 7/19",
        STACKED_SECOND_TRACK,
        LEFT_HANDED_UNICODE_FRETBOARD,
    ];
    assert_shows(&home, "gp4view song.gp4", &remembered);

    let before = state.to_string();
    fs::read_to_string(home.state_file()).unwrap() != before
}

#[test]
fn version_1_opens_and_is_written_again() {
    assert!(rewrites_state_of_version(1));
}

#[test]
fn a_later_version_opens_and_is_left_alone() {
    assert!(!rewrites_state_of_version(3));
}

#[test]
fn a_state_file_that_cannot_be_written_stops_nothing() {
    let home = Home::with(&demo::song());
    fs::create_dir(home.state_file()).unwrap();

    let mut terminal = Terminal::run(&home, "gp4view song.gp4");
    terminal.expect("Measure 1/19");
    terminal.press(NEXT_MEASURE);
    terminal.quit();
}
