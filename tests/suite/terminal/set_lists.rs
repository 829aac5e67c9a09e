//! Set lists, and going from song to song inside the viewer.

use super::home::Home;
use super::keys::{NEXT_MEASURE, NEXT_SONG, PREVIOUS_SONG};
use super::pty::{ENTER, ESC, Terminal};
use crate::songs::Song;
use std::fs;

/// Alpha has 2 measures, Bravo 3 and Charlie 4.
pub(super) fn home_with_three_songs() -> Home {
    let home = Home::empty();
    for (index, title) in ["Alpha", "Bravo", "Charlie"].into_iter().enumerate() {
        let notes = vec!["w:1.0"; index + 2].join(" | ");
        let file = home.path().join(format!("{}.gp4", title.to_lowercase()));
        fs::write(file, Song::guitar(&notes).titled(title, "Band").gp4()).unwrap();
    }
    home
}

#[track_caller]
pub(super) fn expect_in_order(terminal: &mut Terminal, texts: &[&str]) {
    for text in texts {
        terminal.expect(text);
    }
    let screen = terminal.screen();
    let places = texts.iter().map(|text| screen.find(text));
    assert!(places.is_sorted(), "{screen}");
}

#[test]
fn a_list_keeps_its_order_and_a_missing_song_is_marked_and_skipped() {
    let home = home_with_three_songs();
    let list = "#EXTM3U\r\n..\\charlie.gp4\r\ngone.gp4\r\n../alpha.gp4\r\n";
    fs::create_dir(home.path().join("gigs")).unwrap();
    fs::write(home.path().join("gigs/set.m3u"), list).unwrap();

    let mut terminal = Terminal::run(&home, "gp4view gigs/set.m3u");
    terminal.expect("Set list: 3 songs  ");
    expect_in_order(&mut terminal, &["Charlie", "! missing", "Alpha"]);

    terminal.press(&[ENTER, NEXT_MEASURE, PREVIOUS_SONG].concat());
    terminal.expect("this is the first song");
    terminal.expect("Song 1/3");

    terminal.press(NEXT_SONG);
    terminal.expect("skipped gone.gp4: there is no such file");
    terminal.expect("Song 3/3");
    terminal.expect("Measure 1/2");
    terminal.press(NEXT_SONG);
    terminal.expect("this is the last song");

    terminal.press(PREVIOUS_SONG);
    terminal.expect("Measure 2/4");
    terminal.quit();
}

#[test]
fn named_files_keep_their_order_and_the_table_follows_the_viewer() {
    let home = home_with_three_songs();
    let mut terminal = Terminal::run(&home, "gp4view bravo.gp4 charlie.gp4 alpha.gp4");
    terminal.expect("Set list: 3 songs  ");
    expect_in_order(&mut terminal, &["Bravo", "Charlie", "Alpha"]);

    terminal.press(&[ENTER, NEXT_SONG].concat());
    terminal.expect("Measure 1/4");
    terminal.press(ESC);
    terminal.expect("1 track, 4 measures");
    terminal.press(ENTER);
    terminal.expect("Song 2/3");
    terminal.quit();
}

#[test]
fn a_song_that_is_opened_alone_has_no_next() {
    let home = home_with_three_songs();
    let mut terminal = Terminal::run(&home, "gp4view alpha.gp4");
    terminal.expect("Measure 1/2");
    terminal.press(NEXT_SONG);
    terminal.expect("there is no other song");
    terminal.quit();
}
