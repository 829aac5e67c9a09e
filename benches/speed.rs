//! Decoding, layout, frames, the library and sound. `docs/performance.md` has the figures.
//!
//! They run on generated songs, or with `GP4VIEW_SONGS` on the real ones in that folder.

#[path = "../tests/songs/mod.rs"]
mod songs;

use crossterm::event::{Event, KeyCode};
use divan::counter::BytesCount;
use divan::{Bencher, black_box};
use gp4view::internals::*;
use ratatui::buffer::Buffer;
use ratatui::layout::{Rect, Size};
use std::sync::{LazyLock, Mutex};
use std::time::Instant;

const SCREEN: Size = Size::new(200, 60);

/// From the smallest to the largest. Of a folder, its Guitar Pro 3 to 5 songs.
static SONGS: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| {
    let Some(folder) = std::env::var_os("GP4VIEW_SONGS") else {
        return vec![songs::demo::song().times(3).gp4(), large(1).gp4()];
    };
    let mut songs: Vec<Vec<u8>> = std::fs::read_dir(folder)
        .unwrap()
        .filter_map(|entry| std::fs::read(entry.ok()?.path()).ok())
        .collect();
    songs.retain(|bytes| {
        bytes.get(1..21) == Some(b"FICHIER GUITAR PRO v")
            && bytes[21] >= b'3'
            && gp4view::decode(bytes).is_ok()
    });
    songs.sort_by_key(Vec::len);
    songs
});

/// At scale 1, ten tracks of a thousand measures like the longest real songs, but busier.
fn large(scale: usize) -> songs::Song {
    let mut song = songs::demo::song().times(52 * scale);
    song.tracks.extend_from_within(..);
    song
}

fn largest() -> &'static [u8] {
    SONGS.last().unwrap()
}

fn print(bytes: &[u8]) {
    let song = gp4view::decode(bytes).unwrap().song;
    Page::whole(&song, 80)
        .write(&song, &mut std::io::sink())
        .unwrap();
}

fn open_viewer() -> App {
    let mut viewer = Viewer::new(
        Opened::new(gp4view::decode(largest()).unwrap(), None).unwrap(),
        Settings::default(),
    );
    viewer.start_at(None, 0, SCREEN);
    App {
        size: SCREEN,
        coloured: true,
        library: None,
        viewer: Some(viewer),
    }
}

fn frame(app: &App, buffer: &mut Buffer) {
    buffer.reset();
    draw(app, buffer);
    black_box(buffer);
}

fn screen() -> Buffer {
    Buffer::empty(Rect::new(0, 0, SCREEN.width, SCREEN.height))
}

#[divan::bench(sample_count = 20)]
fn decode_all(bencher: Bencher) {
    bencher
        .counter(BytesCount::new(SONGS.iter().map(Vec::len).sum::<usize>()))
        .bench(|| {
            SONGS
                .iter()
                .for_each(|bytes| drop(black_box(gp4view::decode(bytes))))
        });
}

#[divan::bench(sample_count = 20)]
fn decode_and_print_largest(bencher: Bencher) {
    bencher
        .counter(BytesCount::of_slice(largest()))
        .bench(|| print(largest()));
}

#[divan::bench(args = [1, 10], sample_count = 10)]
fn decode_and_print_generated_at_scale(bencher: Bencher, scale: usize) {
    let bytes = large(scale).gp4();
    bencher
        .counter(BytesCount::of_slice(&bytes))
        .bench(|| print(&bytes));
}

#[divan::bench(sample_count = 20)]
fn first_frame() {
    frame(&open_viewer(), &mut screen());
}

/// From a key to the finished buffer. Two keys take turns; `a` first stacks all tracks, and `w` is a change of width.
#[divan::bench(args = ["jj", "ll", "LL", "Gg", "ajj", "aww", "12", "ww"], sample_count = 200)]
fn key_to_frame(bencher: Bencher, keys: &str) {
    let (mut app, mut buffer, mut turn) = (open_viewer(), screen(), 0);
    let (set_up, keys) = keys.split_at(keys.len() - 2);
    let event = |key: u8, turn: u16| match key {
        b'w' => Event::Resize(SCREEN.width - turn, SCREEN.height),
        letter => Event::Key(KeyCode::Char(letter.into()).into()),
    };
    set_up
        .bytes()
        .for_each(|key| drop(app.handle(event(key, 0))));
    bencher.bench_local(|| {
        turn ^= 1;
        app.handle(event(keys.as_bytes()[usize::from(turn)], turn));
        frame(&app, &mut buffer);
    });
}

/// Lists 10,000 songs from a warm cache, and tells how soon the first could be drawn.
#[divan::bench(sample_count = 5)]
fn library(bencher: Bencher) {
    let folder = tempfile::tempdir().unwrap();
    for (index, bytes) in SONGS[..SONGS.len() - 1]
        .iter()
        .cycle()
        .take(10_000)
        .enumerate()
    {
        let artist = folder.path().join((index / 20).to_string());
        std::fs::create_dir_all(&artist).unwrap();
        std::fs::write(artist.join(format!("{index}.gp4")), bytes).unwrap();
    }
    let mut slowest_first = None;
    bencher.bench_local(|| {
        let (start, state) = (
            Instant::now(),
            Mutex::new((
                App {
                    size: SCREEN,
                    library: Some(Library::new(SCREEN)),
                    ..App::default()
                },
                screen(),
                None,
            )),
        );
        scan(&[folder.path().into()], None, |progress| {
            let (app, buffer, first) = &mut *state.lock().unwrap();
            app.library.as_mut().unwrap().add(progress, &mut Vec::new());
            frame(app, buffer);
            first.get_or_insert(start.elapsed());
        });
        slowest_first = slowest_first.max(state.into_inner().unwrap().2);
    });
    eprintln!(
        "(the first songs were drawn within {:.1?})",
        slowest_first.unwrap()
    );
}

/// Renders the song of median size with the built-in font, and tells how much faster than real time that is.
#[divan::bench(sample_count = 3)]
fn render_median(bencher: Bencher) {
    let song = gp4view::decode(&SONGS[(SONGS.len() - 1) / 2]).unwrap().song;
    let mut slowest = f64::MAX;
    bencher.bench_local(|| {
        let (start, timeline) = (
            Instant::now(),
            timeline(&song, &(0..song.tracks().len()).collect::<Vec<_>>()).unwrap(),
        );
        wav::write(
            &timeline,
            &font::built_in().unwrap(),
            std::io::sink(),
            |_| Ok(()),
        )
        .unwrap();
        slowest = slowest.min(timeline.clock.length().div_duration_f64(start.elapsed()));
    });
    eprintln!("({slowest:.0} times real time)");
}

fn main() {
    divan::main();
}
