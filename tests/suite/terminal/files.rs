//! Files that change or are damaged, and the library.

use super::home::Home;
use super::keys::{NEXT_MEASURE, PLAY_OR_PAUSE, QUIT, SOLO, TO_BASS_TRACK};
use super::pty::{CTRL_U, ENTER, ESC, Terminal};
use crate::songs::{Song, collection, demo};
use crate::support::DAMAGED;
use std::fs;

#[test]
fn a_changed_file_is_reloaded_unless_it_is_half_written() {
    let mut song = demo::song();
    let home = Home::with(&song);
    let mut terminal = Terminal::run(&home, "gp4view song.gp4");
    terminal.expect("1 Lead");
    terminal.press(&NEXT_MEASURE.repeat(2));
    terminal.expect("Measure 3/19");

    song.tracks[0].name = "Changed".into();
    home.write_song(&song.gp4());
    terminal.expect("1 Changed");

    home.write_song(&demo::cut_file());
    terminal.expect("not reloaded");
    terminal.expect("Measure 3/19");

    terminal.interrupt();
}

#[test]
fn a_damaged_file_is_shown_and_ends_with_its_own_status() {
    let home = Home::empty();
    home.write_song(&demo::cut_file());
    let mut terminal = Terminal::run(&home, "gp4view song.gp4");

    terminal.expect("damaged file");
    terminal.press(QUIT);
    terminal.expect_exit(DAMAGED);
}

#[test]
fn the_library_opens_a_song_and_comes_back() {
    let home = Home::empty();
    collection::write_into(home.path());
    let mut terminal = Terminal::run(&home, "gp4view");
    terminal.expect("7 songs");
    terminal.expect("! unreadable");

    terminal.press("harb");
    terminal.expect("Overdriven Guitar");
    terminal.press(ENTER);
    terminal.expect("Measure 1/19");

    terminal.press(ESC);
    terminal.expect("> harb");
    terminal.interrupt();
}

#[test]
fn a_song_whose_file_is_gone_stays_and_is_reloaded_when_it_is_back() {
    let home = Home::with(&demo::song());
    let mut terminal = Terminal::run(&home, "gp4view song.gp4");
    terminal.expect("Measure 1/19");

    let elsewhere = home.path().join("elsewhere");
    fs::rename(home.song_file(), &elsewhere).unwrap();
    terminal.expect("the file is gone");
    terminal.press(NEXT_MEASURE);
    terminal.expect("Measure 2/19");

    fs::rename(&elsewhere, home.song_file()).unwrap();
    terminal.expect("reloaded");
    terminal.quit();
}

#[test]
fn a_solo_follows_its_track_through_a_reload_and_ends_with_it() {
    let mut song = demo::song();
    let home = Home::with(&song);
    let mut terminal = Terminal::run(&home, "gp4view song.gp4");
    terminal.expect("Measure 1/19");
    terminal.press(&[TO_BASS_TRACK, SOLO].concat());
    terminal.expect("4 Bass [S]");

    song.tracks.remove(1);
    home.write_song(&song.gp4());
    terminal.expect("3 Bass [S]");

    song.tracks.remove(2);
    home.write_song(&song.gp4());
    terminal.expect("Track 1/3");
    assert!(!terminal.screen().contains("[S]"));
    terminal.quit();
}

#[test]
fn the_player_of_a_closed_song_leaves_the_next_one_alone() {
    let home = Home::with(&Song {
        tempo: 400,
        ..demo::song()
    });
    let short = Song::guitar("w:1.0 | 1.2");
    fs::write(home.path().join("zzz.gp4"), short.gp4()).unwrap();
    let mut terminal = Terminal::run(&home, "gp4view");
    terminal.expect("2 songs");
    terminal.press(&["song.gp4", ENTER].concat());
    terminal.expect("Measure 1/19");
    terminal.press(&[&NEXT_MEASURE.repeat(9), PLAY_OR_PAUSE].concat());
    terminal.expect("Measure 11/19");

    // The keys come at once, so the next song opens while the player is still reporting.
    // Two escapes in a row are read as one Esc, which does not join the key after it.
    terminal.press(&[ESC, ESC, CTRL_U, "zzz", ENTER].concat());
    terminal.expect("Measure 1/2");
    terminal.press(NEXT_MEASURE);
    terminal.expect("Measure 2/2");
    terminal.quit();
}
