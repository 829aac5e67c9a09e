//! What `config.toml` changes, and what it must not.

use super::home::Home;
use super::keys::{HELP, NEXT_MEASURE, QUIT};
use super::pty::Terminal;
use crate::songs::demo;
use crate::support::{FAILURE, SUCCESS};
use std::fs;
use std::process::Command;

const F5: &str = "\x1b[15~";
const ALT_X: &str = "\x1bx";

fn home_with(settings: &str) -> Home {
    let home = Home::with(&demo::song());
    fs::write(home.settings_file(), settings).unwrap();
    home
}

#[test]
fn rebound_keys_work_and_the_help_and_hints_name_them() {
    let lines = [
        "\u{feff}[keys]",
        "next-measure = ['f5', 'Alt-X', 'q']",
        "help = 'F1'",
    ];
    let home = home_with(&lines.join("\r\n"));
    let mut terminal = Terminal::run(&home, "gp4view --demo");
    terminal.expect("F1 help");

    terminal.press(&[NEXT_MEASURE, HELP, F5, ALT_X, QUIT].concat());
    terminal.expect("Measure 4/19");
    terminal.press("\x1bOP");
    terminal.expect("F5 Alt-X q");
    terminal.interrupt();
}

#[test]
fn the_library_takes_its_keys_from_the_settings() {
    let home = home_with("[keys]\nlibrary-open = 'F5'");
    let mut terminal = Terminal::run(&home, "gp4view .");
    terminal.expect("F5 open");
    terminal.expect("Harbour Lights");
    terminal.press(F5);
    terminal.expect("Measure 1/19");
    terminal.quit();
}

#[test]
fn a_mistake_is_shown_and_the_other_settings_hold() {
    const MISTAKE: &str = "config.toml, line 2: \"Spcae\": expected a key";

    let home = home_with("[keys]\nplay = 'Spcae'\nnext-measure = 'F5'");
    let mut terminal = Terminal::run(&home, "gp4view --demo");
    terminal.expect("Measure 1/19");
    terminal.expect(MISTAKE);

    terminal.press(F5);
    terminal.expect("Measure 2/19");
    assert!(!terminal.screen().contains(MISTAKE));

    terminal.press(QUIT);
    terminal.expect(&format!("gp4view: {MISTAKE}"));
    terminal.expect_exit(SUCCESS);
}

#[test]
fn a_pipe_in_its_place_does_not_keep_the_viewer_from_opening() {
    let home = Home::empty();
    let made = Command::new("mkfifo").arg(home.settings_file()).status();
    assert!(made.unwrap().success());

    let mut terminal = Terminal::run(&home, "gp4view --demo");
    terminal.expect("Measure 1/19");
    terminal.expect("it is no regular file");
    terminal.quit();
}

#[test]
fn printing_does_not_read_them() {
    let home = home_with("not settings");
    let mut terminal = Terminal::run(&home, "\"$PROGRAM\" --demo -p -m 1; echo done");
    terminal.expect("done");
    assert!(!terminal.all_output().contains("config.toml"));
}

#[test]
fn a_wav_takes_their_soundfont_unless_the_flag_names_one() {
    let home = home_with("soundfont = '~/set.sf2'");
    let mut terminal = Terminal::run(&home, "gp4view --demo --wav a.wav");
    terminal.expect_output(&format!("{}/set.sf2: ", home.path().display()));
    terminal.expect_exit(FAILURE);

    let mut terminal = Terminal::run(&home, "gp4view --demo --wav a.wav --soundfont flag.sf2");
    terminal.expect("flag.sf2: ");
    terminal.expect_exit(FAILURE);
}
