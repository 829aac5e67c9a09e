//! Favourites and recent songs.

use super::home::Home;
use super::keys::{FAVOURITE, FAVOURITE_IN_LIBRARY};
use super::pty::{ENTER, Terminal};
use super::set_lists::{expect_in_order, home_with_three_songs};
use serde_json::{Value, json};
use std::fs;

/// The locale of these tests is not UTF-8.
const STAR: &str = "*";

/// Without their hashes, which are checked to be there.
fn stored_songs(home: &Home) -> Value {
    let mut state: Value = serde_json::from_slice(&fs::read(home.state_file()).unwrap()).unwrap();
    for song in state["songs"].as_array_mut().unwrap() {
        assert!(song.as_object_mut().unwrap().remove("hash").is_some());
    }
    state["songs"].take()
}

#[test]
fn a_favourite_is_saved_at_once_and_is_listed_after_the_recent_songs() {
    let home = home_with_three_songs();
    let mut terminal = Terminal::run(&home, "gp4view");
    terminal.expect("3 songs  ");
    terminal.press(&["bravo", FAVOURITE_IN_LIBRARY].concat());
    terminal.expect("* Band");
    let bravo = home.path().canonicalize().unwrap().join("bravo.gp4");
    assert_eq!(
        stored_songs(&home),
        json!([{"path": bravo, "favourite": true}])
    );
    terminal.interrupt();

    // A link is the same song.
    std::os::unix::fs::symlink("charlie.gp4", home.path().join("link")).unwrap();
    let mut terminal = Terminal::run(&home, "gp4view link");
    terminal.expect("Measure 1/4");
    terminal.quit();

    let mut terminal = Terminal::run(&home, "gp4view");
    terminal.expect("3 songs  ");
    expect_in_order(&mut terminal, &["Charlie", STAR, "Bravo", "Alpha"]);

    terminal.press(&["bravo", ENTER].concat());
    terminal.expect("Measure 1/3");
    terminal.expect(STAR);
    terminal.press(FAVOURITE);
    terminal.quit();
    assert_eq!(
        stored_songs(&home)[0],
        json!({"path": bravo, "track": 1, "measure": 1})
    );
}

#[test]
fn a_favourite_of_the_viewer_outlasts_the_closing_of_its_song() {
    let home = home_with_three_songs();
    let mut terminal = Terminal::run(&home, "gp4view alpha.gp4");
    terminal.expect("Measure 1/2");
    terminal.press(FAVOURITE);
    terminal.expect(STAR);
    terminal.quit();

    assert_eq!(stored_songs(&home)[0]["favourite"], true);
}

#[test]
fn a_favourite_that_cannot_be_saved_says_why_and_is_not_marked() {
    let home = home_with_three_songs();
    let later = r#"{"version": 99}"#;
    fs::write(home.state_file(), later).unwrap();

    let mut terminal = Terminal::run(&home, "gp4view");
    terminal.expect("3 songs  ");
    terminal.press(FAVOURITE_IN_LIBRARY);
    terminal.expect("not saved in state.json: a later release of gp4view wrote it");
    assert!(!terminal.screen().contains(STAR));

    let mut permissions = home.state_file().metadata().unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(home.state_file(), permissions).unwrap();
    terminal.press(&[ENTER, FAVOURITE].concat());
    terminal.expect("not saved in state.json: it is read-only");
    assert!(!terminal.screen().contains(STAR));

    terminal.interrupt();
    assert_eq!(fs::read_to_string(home.state_file()).unwrap(), later);
}
