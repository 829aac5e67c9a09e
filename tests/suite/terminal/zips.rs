//! Zips of songs in the viewer.

use super::home::Home;
use super::keys::NEXT_MEASURE;
use super::pty::{CTRL_U, ENTER, ESC, Terminal};
use crate::songs::Song;
use crate::songs::zips::{MAC_METADATA, zip_of};
use std::fs;

fn song(title: &str, notes: &str) -> Vec<u8> {
    Song::guitar(notes).titled(title, "").gp4()
}

fn home_with_two_songs_zipped() -> Home {
    let zip = zip_of(&[
        ("a/song.gp4", &song("Alpha", "w:1.0 | w:1.1")),
        ("b/song.gp4", &song("Beta", "w:1.0 | w:1.1 | w:1.2")),
    ]);
    let home = Home::empty();
    fs::write(home.path().join("tabs.zip"), zip).unwrap();
    home
}

#[test]
fn a_zip_of_several_is_a_library_that_remembers_the_place_in_each() {
    let home = home_with_two_songs_zipped();
    let mut terminal = Terminal::run(&home, "gp4view tabs.zip");
    terminal.expect("2 songs");
    terminal.press("beta");
    terminal.expect("tabs.zip/b/song.gp4");
    terminal.expect("1 track, 3 measures");
    terminal.press(ENTER);
    terminal.expect("Measure 1/3");
    terminal.press(NEXT_MEASURE);
    terminal.expect("Measure 2/3");
    terminal.interrupt();

    let mut terminal = Terminal::run(&home, "gp4view");
    terminal.expect("2 songs");
    terminal.press("alpha");
    terminal.expect("1 track, 2 measures");
    terminal.press(ENTER);
    terminal.expect("Measure 1/2");
    terminal.press(ESC);
    terminal.expect("> alpha");
    terminal.press(&[CTRL_U, "beta"].concat());
    terminal.expect("tabs.zip/b/song.gp4");
    terminal.press(ENTER);
    terminal.expect("Measure 2/3");
    terminal.interrupt();
}

#[test]
fn a_zip_of_several_on_stdin_is_a_library_too() {
    let home = home_with_two_songs_zipped();
    let mut terminal = Terminal::run(&home, "gp4view - < tabs.zip");
    terminal.expect("stdin/a/song.gp4");
    terminal.press(ENTER);
    terminal.expect("Measure 1/2");
    terminal.interrupt();
}

#[test]
fn the_only_song_of_a_zip_opens_directly_and_is_reloaded() {
    let home = Home::empty();
    let path = home.path().join("one.zip");
    fs::write(&path, zip_of(&[("a.gp4", &song("", "w:1.0"))])).unwrap();
    let mut terminal = Terminal::run(&home, "gp4view one.zip");
    terminal.expect("Measure 1/1");

    let longer = song("", "w:1.0 | w:1.1");
    fs::write(&path, zip_of(&[("new.txt", b""), ("a.gp4", &longer)])).unwrap();
    terminal.expect("Measure 1/2");
    terminal.interrupt();
}

#[test]
fn a_folder_lists_neither_metadata_of_macos_nor_zips_without_songs() {
    let home = Home::empty();
    home.write_song(&song("Alone", "w:1.0"));
    fs::write(home.path().join("._song.gp4"), MAC_METADATA).unwrap();
    let photos = zip_of(&[("beach.jpg", b"\xff\xd8")]);
    fs::write(home.path().join("photos.zip"), photos).unwrap();

    let mut terminal = Terminal::run(&home, "gp4view");
    terminal.expect("1 track, 1 measure,");
    // Two spaces show that the scan is over, as no ", reading more" follows.
    terminal.expect("1 song  ");
    terminal.interrupt();
}
