//! How fast the viewer and the library are. These print their figures, and assert no timing.
//!
//! ```text
//! GP4VIEW_SONG=FILE cargo test --release --lib benchmarks -- --ignored --nocapture
//! ```
//!
//! Without `GP4VIEW_SONG`, they run on the demo. The library is made of links to the songs of the
//! folder `GP4VIEW_SONGS`, or else to that one song.

use super::app::App;
use super::library::test_bench::LibraryBench;
use super::library::{LibraryInput, LibraryKind};
use super::test_screen::{screen, type_text, viewing};
use crate::layout::Glyphs;
use crate::test_songs::demo;
use crossterm::event::{Event, KeyCode};
use ratatui::buffer::Buffer;
use ratatui::layout::Size;
use std::hint::black_box;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};
use std::{env, fs};

const WINDOW: Size = Size::new(200, 60);
const LIBRARY_SONGS: usize = 50_000;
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

/// Copies the songs of which the library is made into a folder.
fn copy_originals(folder: &Path) -> Vec<PathBuf> {
    let mut originals = Vec::new();
    let Some(songs) = env::var_os("GP4VIEW_SONGS") else {
        // A file can only have so many links.
        for number in 0..LIBRARY_SONGS / 1000 {
            let copy = folder.join(format!("{number}.gp4"));
            fs::write(&copy, song_file()).unwrap();
            originals.push(copy);
        }
        return originals;
    };
    for song in fs::read_dir(songs).unwrap().map(Result::unwrap) {
        let copy = folder.join(song.file_name());
        fs::copy(song.path(), &copy).unwrap();
        originals.push(copy);
    }
    originals
}

/// The files are hard links, so that they do not fill the disk. Each has a name of its own.
fn fill_library(folder: &Path, originals: &[PathBuf]) {
    for (number, original) in originals.iter().cycle().take(LIBRARY_SONGS).enumerate() {
        let subfolder = folder.join((number / SONGS_PER_FOLDER).to_string());
        fs::create_dir_all(&subfolder).unwrap();
        let name = format!("{number} {}", original.file_name().unwrap().display());
        fs::hard_link(original, subfolder.join(name)).unwrap();
    }
}

/// Draws a frame for each piece of news until the table is final. Returns when each was done.
fn draw_until_listed(bench: &mut LibraryBench, start: Instant) -> Vec<Duration> {
    let mut buffer = Buffer::empty(WINDOW.into());
    let mut times = Vec::new();
    while !bench.is_listed() {
        bench.take_next_news();
        draw(&bench.app, &mut buffer);
        times.push(start.elapsed());
    }
    times
}

fn library_workloads() -> Vec<(&'static str, Vec<Event>)> {
    let key = |code: KeyCode| Event::Key(code.into());
    let mut typing = Vec::new();
    let mut pasting = Vec::new();
    for text in [
        "metallica one",
        "queen",
        "harbuor lights",
        "comfortably numb",
    ] {
        typing.extend(text.chars().map(KeyCode::Char).map(key));
        typing.push(key(KeyCode::Esc));
        pasting.extend([Event::Paste(text.into()), key(KeyCode::Esc)]);
    }
    let long_text = "the harbour lights at closing time ".repeat(10_000);
    pasting.extend([Event::Paste(long_text), key(KeyCode::Esc)]);
    vec![
        ("typing", typing),
        ("pasting", pasting),
        ("paging", vec![key(KeyCode::PageDown); 50]),
        ("sorting", vec![key(KeyCode::Tab); 9]),
    ]
}

fn print_median_and_worst(what: &str, mut times: Vec<Duration>) {
    times.sort();
    let median = times[times.len() / 2];
    let worst = times[times.len() - 1];
    println!("{what:40} {median:>10.2?}, at worst {worst:.2?}");
}

/// The first frame shows the key. The workers' answer brings the rows.
fn time_library_keys(bench: &mut LibraryBench) {
    let mut buffer = Buffer::empty(WINDOW.into());
    for (name, events) in library_workloads() {
        let mut to_frame = Vec::new();
        let mut to_rows = Vec::new();
        for event in events {
            let start = Instant::now();
            bench.app.handle(event);
            bench.hand_out_jobs();
            draw(&bench.app, &mut buffer);
            to_frame.push(start.elapsed());

            draw_until_listed(bench, start);
            to_rows.push(start.elapsed());
        }
        print_median_and_worst(&format!("library, {name}, to its frame"), to_frame);
        print_median_and_worst(&format!("library, {name}, to its rows"), to_rows);
    }
}

#[test]
#[ignore = "a benchmark"]
fn from_a_folder_to_its_library_and_from_a_key_to_its_rows() {
    let _turn = wait_for_turn();
    let originals = tempfile::tempdir().unwrap();
    let folder = tempfile::tempdir().unwrap();
    fill_library(folder.path(), &copy_originals(originals.path()));

    let mut to_first = Vec::new();
    let mut to_last = Vec::new();
    let mut list_folder = || {
        let start = Instant::now();
        let inputs = vec![LibraryInput::Folder(folder.path().to_path_buf())];
        let mut bench = LibraryBench::start(inputs, LibraryKind::Collection, WINDOW);
        let times = draw_until_listed(&mut bench, start);
        to_first.extend(times.first().copied());
        to_last.extend(times.last().copied());
        assert!(screen(&bench.app).contains(&format!("{LIBRARY_SONGS} songs")));
        bench
    };
    for _ in 0..4 {
        list_folder();
    }
    let mut bench = list_folder();
    print_median("library, first songs drawn", to_first);
    print_median("library, complete", to_last);
    time_library_keys(&mut bench);
}
