//! Tests of the library as a whole, on real folders.

use super::{Library, scan};
use crate::decode::{DecodeOptions, InputFile, SongFile, SongLocation};
use crate::test_songs::collection::{self, SONG_FILES};
use crate::tui::app::App;
use crate::tui::input::Exit;
use crate::tui::open_song::OpenSong;
use crate::tui::request::Request;
use crate::tui::test_screen::{click_on, press, rows, screen, type_text};
use crate::tui::theme::Theme;
use crossterm::event::KeyCode;
use ratatui::layout::Size;
use std::sync::Mutex;
use tempfile::TempDir;

const WINDOW: Size = Size::new(80, 20);

fn folder_of_songs() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    collection::write_into(folder.path());
    folder
}

/// The library of a folder. One of its subfolders is named as well, and must not be listed twice.
fn browsing(folder: &TempDir) -> App {
    let paths = [folder.path().to_path_buf(), folder.path().join("deep")];
    let library = Mutex::new(Library::new(WINDOW));
    scan(
        &paths.map(InputFile::OnDisk),
        &DecodeOptions::default(),
        |progress| {
            library.lock().unwrap().take_progress(progress);
        },
    );

    let mut app = App::new(WINDOW, Theme::dark());
    app.library = Some(library.into_inner().unwrap());
    app
}

#[track_caller]
fn assert_opens(requests: &[Request], file_name: &str) {
    let [Request::Open(location)] = requests else {
        panic!("nothing is opened: {requests:?}");
    };
    assert_eq!(location.file_name(), file_name);
}

#[test]
fn songs_of_all_subfolders_are_listed_once_by_artist_with_a_preview() {
    const ROWS_DOWN_TO_DIVIDER: usize = 12;

    let folder = folder_of_songs();
    let app = &mut browsing(&folder);
    press(app, KeyCode::Down);
    let Some(Request::Preview(location)) = press(app, KeyCode::Down).pop() else {
        panic!("no preview is asked for");
    };
    let song = OpenSong::read(&location, &DecodeOptions::default());
    app.library.as_mut().unwrap().show_preview(&location, song);

    // The preview starts with the path, which differs from run to run.
    let rows = rows(app);
    let (list, preview) = rows.split_at(ROWS_DOWN_TO_DIVIDER);
    insta::assert_snapshot!("list", list.join("\n"));

    let preview = preview.join("\n");
    assert!(preview.contains("5 tracks, 19 measures, tempo 96, gp4"));
    assert!(preview.contains("1. Lead  Overdriven Guitar, standard tuning"));
}

#[test]
fn typing_filters_fuzzily_and_enter_opens() {
    let folder = folder_of_songs();
    let app = &mut browsing(&folder);

    type_text(app, "etde sor");
    assert_opens(&press(app, KeyCode::Enter), "lying.gp3");
    assert!(screen(app).contains("1 of 7 songs"));

    assert!(type_text(app, "qqq").is_empty());
    assert!(press(app, KeyCode::Enter).is_empty());
    assert!(screen(app).contains("No song matches."));

    press(app, KeyCode::Esc);
    assert!(screen(app).contains("type to filter"));
    let requests = press(app, KeyCode::Esc);
    assert!(matches!(requests[..], [Request::Leave(Exit::Quit)]));
}

#[test]
fn a_click_selects_a_song_and_a_second_opens_it() {
    let folder = folder_of_songs();
    let app = &mut browsing(&folder);

    assert!(matches!(click_on(app, "Bach")[..], [Request::Preview(_)]));
    assert_opens(&click_on(app, "Bach"), "packed.gpx");
}

#[test]
fn the_title_in_the_list_is_the_one_that_the_viewer_shows() {
    let folder = folder_of_songs();
    let options = DecodeOptions::default();
    for name in SONG_FILES {
        let input = InputFile::OnDisk(folder.path().join(name));
        let mut file = SongFile::open(&input).unwrap();
        let location = SongLocation::whole(input);
        let credits = file.credits(&location, &options).unwrap();
        let song = file.decode(&location, &options).unwrap().song;

        assert_eq!(credits.title, song.title());
        assert_eq!(credits.artist, song.artist());
    }
}
