//! How fast the viewer and the library are. These print their figures, and assert no timing.
//!
//! ```text
//! GP4VIEW_SONG=FILE cargo test --release --lib benchmarks -- --ignored --nocapture
//! ```
//!
//! Without `GP4VIEW_SONG`, they run on the demo.

use super::app::App;
use super::library::{Library, scan};
use super::test_screen::{screen, type_text, viewing};
use super::theme::Theme;
use crate::decode::{DecodeOptions, InputFile};
use crate::layout::Glyphs;
use crate::test_songs::demo;
use crossterm::event::{Event, KeyCode};
use ratatui::buffer::Buffer;
use ratatui::layout::Size;
use std::hint::black_box;
use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError, mpsc};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

const WINDOW: Size = Size::new(200, 60);
const LIBRARY_SONGS: usize = 10_000;
const SONGS_PER_FOLDER: usize = 20;

/// Tests run side by side, but a benchmark needs the machine to itself.
fn wait_for_turn() -> MutexGuard<'static, ()> {
    static TURN: Mutex<()> = Mutex::new(());
    TURN.lock().unwrap_or_else(PoisonError::into_inner)
}

fn song_file() -> Vec<u8> {
    match env::var_os("GP4VIEW_SONG") {
        Some(path) => fs::read(path).unwrap(),
        None => demo::song().gp4(),
    }
}

fn draw(app: &App, buffer: &mut Buffer) {
    buffer.reset();
    app.draw(buffer, Glyphs::Unicode);
    black_box(buffer);
}

fn print_median(what: &str, mut times: Vec<Duration>) {
    times.sort();
    println!("{what:40} {:>10.2?}", times[times.len() / 2]);
}

#[test]
#[ignore = "a benchmark"]
fn from_bytes_to_the_first_frame() {
    let _turn = wait_for_turn();
    let file = song_file();

    let mut times = Vec::new();
    for _ in 0..20 {
        let start = Instant::now();
        let app = viewing(&file, WINDOW);
        draw(&app, &mut Buffer::empty(WINDOW.into()));
        times.push(start.elapsed());

        assert!(screen(&app).contains("Measure 1/"));
    }
    print_median("first frame", times);
}

/// Two events that take turns, after some keys that set the viewer up.
struct Workload {
    name: &'static str,
    set_up: &'static str,
    events: [Event; 2],
}

fn workloads() -> Vec<Workload> {
    let keys = |letters: [char; 2]| letters.map(|letter| Event::Key(KeyCode::Char(letter).into()));
    let widths =
        || [WINDOW.width - 1, WINDOW.width].map(|width| Event::Resize(width, WINDOW.height));
    let workload = |name, set_up, events| Workload {
        name,
        set_up,
        events,
    };
    vec![
        workload("next system", "", keys(['j', 'j'])),
        workload("next measure", "", keys(['l', 'l'])),
        workload("next beat", "", keys(['L', 'L'])),
        workload("to the end and back", "", keys(['G', 'g'])),
        workload("next beat, with the fretboard", "f", keys(['L', 'L'])),
        workload("next measure, in the overview", "o", keys(['l', 'l'])),
        workload("next system, stacked", "a", keys(['j', 'j'])),
        workload("next measure, in one line", "w", keys(['l', 'l'])),
        workload("next measure, playing", " ", keys(['l', 'l'])),
        workload("next marker and back", "", keys([']', '['])),
        workload("change of track", "", keys(['2', '1'])),
        workload("change of width", "", widths()),
        workload("change of width, stacked", "a", widths()),
    ]
}

#[test]
#[ignore = "a benchmark"]
fn from_a_key_to_its_frame() {
    let _turn = wait_for_turn();
    let file = song_file();
    let mut buffer = Buffer::empty(WINDOW.into());

    for workload in workloads() {
        let mut app = viewing(&file, WINDOW);
        type_text(&mut app, workload.set_up);

        let mut times = Vec::new();
        for event in workload.events.into_iter().cycle().take(200) {
            let start = Instant::now();
            app.handle(event);
            draw(&app, &mut buffer);
            times.push(start.elapsed());
        }
        assert!(screen(&app).contains("Measure "));
        print_median(workload.name, times);
    }
}

/// The files are hard links, so a large song does not fill the disk.
fn fill_library(folder: &Path) {
    let file = song_file();
    for artist in 0..LIBRARY_SONGS / SONGS_PER_FOLDER {
        let subfolder = folder.join(artist.to_string());
        fs::create_dir(&subfolder).unwrap();

        let first = subfolder.join("0.gp4");
        fs::write(&first, &file).unwrap();
        for song in 1..SONGS_PER_FOLDER {
            fs::hard_link(&first, subfolder.join(format!("{song}.gp4"))).unwrap();
        }
    }
}

/// Lists a folder, with a frame for each batch of songs. Returns when each frame was done.
fn times_of_frames(folder: &Path) -> Vec<Duration> {
    let start = Instant::now();
    let (sender, batches) = mpsc::channel();
    let paths = [InputFile::OnDisk(folder.to_path_buf())];
    thread::spawn(move || {
        scan(&paths, &DecodeOptions::default(), |progress| {
            sender.send(progress).unwrap()
        });
    });

    let mut app = App::new(WINDOW, Theme::dark());
    app.library = Some(Library::new(WINDOW));
    let mut buffer = Buffer::empty(WINDOW.into());
    let mut times = Vec::new();
    for progress in batches {
        app.library.as_mut().unwrap().take_progress(progress);
        draw(&app, &mut buffer);
        times.push(start.elapsed());
    }

    assert!(screen(&app).contains(&format!("{LIBRARY_SONGS} songs")));
    times
}

#[test]
#[ignore = "a benchmark"]
fn from_a_folder_to_its_library() {
    let _turn = wait_for_turn();
    let folder = tempfile::tempdir().unwrap();
    fill_library(folder.path());

    let mut to_first = Vec::new();
    let mut to_last = Vec::new();
    for _ in 0..5 {
        let times = times_of_frames(folder.path());
        to_first.extend(times.first());
        to_last.extend(times.last());
    }
    print_median("library, first songs drawn", to_first);
    print_median("library, complete", to_last);
}
