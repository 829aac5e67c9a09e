//! A practice comes back the next day.

use super::home::Home;
use super::keys::{FAVOURITE, LOOP_LIST, MIXER, QUIT, SEMITONE_UP, SLOWER};
use super::pty::Terminal;
use crate::songs::demo;
use std::fs;

const LOOP_OF_BEATS: &str = "LL(lLL)";
const NAME_IT_RIFF: &str = "\"Riff\r";
/// In the mixer, this changes a row of every kind, from the top down.
const CHANGE_EVERY_SETTING: &str = "hhhjMjSjjjlljljlljhhjljhjlljl";

#[track_caller]
fn assert_finds_it_all(home: &Home, line: &str) {
    let mut terminal = Terminal::run(home, line);
    terminal.expect("90%  loop 1:2-2:2.5  trainer  metronome  mix  count-in");
    terminal.expect_in_last_row("*  86 bpm");
    terminal.press(MIXER);
    for row in [
        "=======.............  70% >",
        "100% > [M]",
        "100% > [S]",
        "============........ 120% >",
        "< before each pass",
        "step           < 4%",
        "passes a step  < 3",
        "target         < 105%",
    ] {
        terminal.expect(row);
    }
    terminal.press(LOOP_LIST);
    terminal.expect("Riff  measures 1:2-2:2.5");
    terminal.quit();
}

#[test]
fn it_is_all_there_in_the_next_run_and_after_the_file_is_renamed() {
    let home = Home::with(&demo::song());
    let mut terminal = Terminal::run(&home, "gp4view song.gp4");
    terminal.expect("Measure 1/19");
    terminal.press(&[FAVOURITE, SEMITONE_UP, LOOP_OF_BEATS, NAME_IT_RIFF].concat());
    terminal.press(&[MIXER, CHANGE_EVERY_SETTING].concat());
    terminal.quit();

    assert_finds_it_all(&home, "gp4view song.gp4");

    fs::rename(home.song_file(), home.path().join("moved.gp4")).unwrap();
    assert_finds_it_all(&home, "gp4view moved.gp4");
    let state = fs::read_to_string(home.state_file()).unwrap();
    assert!(state.contains(r#""transpose": 1"#));
    assert!(!state.contains("song.gp4"));
}

#[test]
fn a_loop_stays_remembered_when_the_viewer_is_opened_elsewhere() {
    let home = Home::with(&demo::song());
    for (line, keys) in [
        ("gp4view song.gp4", LOOP_OF_BEATS),
        ("gp4view -m 9 song.gp4", SLOWER),
    ] {
        let mut terminal = Terminal::run(&home, line);
        terminal.expect("Measure ");
        terminal.press(keys);
        terminal.quit();
    }

    let mut terminal = Terminal::run(&home, "gp4view -m 1 song.gp4");
    terminal.expect("95%  loop 1:2-2:2.5");
    terminal.quit();
}

#[test]
fn a_failure_to_save_is_shown_at_once_for_a_name_and_again_after_quitting() {
    let home = Home::with(&demo::song());
    fs::create_dir(home.state_file()).unwrap();

    let mut terminal = Terminal::run(&home, "gp4view song.gp4");
    terminal.expect("Measure 1/19");
    terminal.press(&[SLOWER, LOOP_OF_BEATS, NAME_IT_RIFF].concat());
    terminal.expect("changes not saved in state.json");
    terminal.press(QUIT);
    terminal.expect("gp4view: changes not saved in state.json: it is no regular file");
}
