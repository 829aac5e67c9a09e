//! Tests of the library as a whole, on real folders.

use super::test_bench::LibraryBench;
use super::{LibraryInput, LibraryKind};
use crate::decode::decode;
use crate::test_songs::collection::{self, SONG_FILES};
use crate::tui::input::Exit;
use crate::tui::request::Request;
use crate::tui::test_screen::{click_on, press, rows, screen, type_text};
use crossterm::event::KeyCode;
use ratatui::layout::Size;
use std::fs;
use tempfile::TempDir;

const WINDOW: Size = Size::new(80, 24);
const ROW_OF_HEADINGS: usize = 1;
const ROW_OF_FIRST_SONG: usize = 2;

fn folder_of_songs() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    collection::write_into(folder.path());
    folder
}

/// The library of a folder. One of its subfolders is named as well, and must not be listed twice.
fn browsing(folder: &TempDir) -> LibraryBench {
    let paths = [folder.path().to_path_buf(), folder.path().join("deep")];
    let inputs = paths.map(LibraryInput::Folder).to_vec();
    let mut bench = LibraryBench::start(inputs, LibraryKind::Collection, WINDOW);
    bench.settle();
    bench
}

/// The screen without the row of the song's path, which differs from run to run.
fn lasting_screen(bench: &LibraryBench) -> String {
    let mut rows = rows(&bench.app);
    rows.retain(|row| !row.contains("/demo.GP4"));
    rows.join("\n")
}

#[track_caller]
fn assert_opens(requests: &[Request], file_name: &str) {
    let [Request::Open(location)] = requests else {
        panic!("nothing is opened: {requests:?}");
    };
    assert_eq!(location.file_name(), file_name);
}

#[test]
fn songs_of_all_subfolders_are_listed_once_by_artist_with_facts_and_a_preview() {
    let folder = folder_of_songs();
    let mut bench = browsing(&folder);
    press(&mut bench.app, KeyCode::Down);
    press(&mut bench.app, KeyCode::Down);
    bench.settle();

    insta::assert_snapshot!("list", lasting_screen(&bench));
}

#[test]
fn a_narrow_window_sheds_columns_and_a_wide_one_adds_the_file() {
    let folder = folder_of_songs();
    let mut bench = browsing(&folder);
    let cases = [
        (30, "Artist Title"),
        (60, "Artist Title Tracks Length"),
        (80, "Artist Title Tracks Length Tuning Drums Words"),
        (130, "Artist Title Tracks Length Tuning Drums Words File"),
    ];
    for (width, expected) in cases {
        bench.app.resize(Size::new(width, WINDOW.height));
        let row = &rows(&bench.app)[ROW_OF_HEADINGS];
        assert_eq!(Vec::from_iter(row.split_whitespace()).join(" "), expected);
    }
}

#[test]
fn enter_opens_the_song_in_a_window_of_any_size() {
    let folder = folder_of_songs();
    let mut bench = browsing(&folder);
    type_text(&mut bench.app, "harbour");
    for width in [1, 2, 5, 19, 45, 140] {
        for height in [1, 2, 3, 5, 14, 22, 40] {
            bench.app.resize(Size::new(width, height));
            bench.settle();
            assert_eq!(rows(&bench.app).len(), usize::from(height));
            assert_opens(&press(&mut bench.app, KeyCode::Enter), "demo.GP4");
        }
    }
}

#[test]
fn enter_waits_for_the_rows_of_what_was_typed() {
    let folder = folder_of_songs();
    let mut bench = browsing(&folder);

    type_text(&mut bench.app, "etde sor");
    assert!(press(&mut bench.app, KeyCode::Enter).is_empty());
    assert!(bench.app.is_behind());

    assert_opens(&bench.settle(), "lying.gp3");
    assert!(screen(&bench.app).contains("1 of 7 songs"));
}

#[test]
fn escape_clears_the_filter_and_then_quits() {
    let folder = folder_of_songs();
    let mut bench = browsing(&folder);

    type_text(&mut bench.app, "qqq");
    press(&mut bench.app, KeyCode::Enter);
    assert!(bench.settle().is_empty());
    assert!(screen(&bench.app).contains("No song matches."));

    press(&mut bench.app, KeyCode::Esc);
    assert!(screen(&bench.app).contains("type to filter"));
    let requests = press(&mut bench.app, KeyCode::Esc);
    assert!(matches!(requests[..], [Request::Leave(Exit::Quit)]));
}

#[test]
fn a_key_or_a_click_on_a_heading_sorts_and_a_second_click_reverses() {
    let folder = folder_of_songs();
    let mut bench = browsing(&folder);
    let first_song = |bench: &mut LibraryBench| {
        bench.settle();
        rows(&bench.app).swap_remove(ROW_OF_FIRST_SONG)
    };

    press(&mut bench.app, KeyCode::Tab);
    press(&mut bench.app, KeyCode::Tab);
    assert!(first_song(&mut bench).contains("Bourrée"));
    assert!(screen(&bench.app).contains("Title▴"));

    click_on(&mut bench.app, "Tracks");
    assert!(first_song(&mut bench).contains("Harbour"));
    click_on(&mut bench.app, "Tracks");
    assert!(first_song(&mut bench).contains("Romance"));
}

#[test]
fn sorting_by_a_fact_reads_the_songs_that_are_not_on_screen() {
    let folder = folder_of_songs();
    let inputs = vec![LibraryInput::Folder(folder.path().to_path_buf())];
    let room_for_two_songs = Size::new(80, 5);
    let mut bench = LibraryBench::start(inputs, LibraryKind::Collection, room_for_two_songs);
    bench.settle();
    assert!(!screen(&bench.app).contains("Harbour"));

    click_on(&mut bench.app, "Length");
    while !rows(&bench.app)[ROW_OF_FIRST_SONG].contains("Harbour") {
        bench.take_next_news();
    }
    assert_opens(&press(&mut bench.app, KeyCode::Enter), "demo.GP4");
}

#[test]
fn a_click_selects_a_song_and_a_second_opens_it() {
    let folder = folder_of_songs();
    let mut bench = browsing(&folder);

    assert!(click_on(&mut bench.app, "Bach").is_empty());
    assert_opens(&click_on(&mut bench.app, "Bach"), "packed.gpx");
}

#[test]
fn every_song_is_found_by_the_credits_that_the_viewer_shows_even_if_it_is_not_on_screen() {
    let folder = folder_of_songs();
    let inputs = vec![LibraryInput::Folder(folder.path().to_path_buf())];
    let room_for_one_song = Size::new(120, 3);
    let mut bench = LibraryBench::start(inputs, LibraryKind::Collection, room_for_one_song);
    bench.settle();

    for name in SONG_FILES {
        let song = decode(&fs::read(folder.path().join(name)).unwrap())
            .unwrap()
            .song;
        type_text(
            &mut bench.app,
            &format!("{} {}", song.artist(), song.title()),
        );
        bench.settle();

        let row = &rows(&bench.app)[1];
        assert!(
            row.contains(song.artist()) && row.contains(song.title()),
            "{row}"
        );
        press(&mut bench.app, KeyCode::Esc);
    }
}
