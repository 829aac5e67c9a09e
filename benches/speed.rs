//! Decoding, arranging and printing, through the public API. `docs/performance.md` has the figures.
//!
//! It runs on generated songs or, with `GP4VIEW_SONGS`, on the real ones in that folder.

#[path = "../tests/songs/mod.rs"]
mod songs;

use divan::counter::BytesCount;
use divan::{Bencher, black_box};
use std::path::Path;
use std::sync::LazyLock;
use std::{env, fs};

/// The files to work on, from the smallest to the largest.
static FILES: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| match env::var_os("GP4VIEW_SONGS") {
    Some(folder) => songs_in(folder.as_ref()),
    None => vec![songs::demo::song().times(3).gp4(), long_song(1)],
});

fn songs_in(folder: &Path) -> Vec<Vec<u8>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        if let Ok(bytes) = fs::read(entry.unwrap().path())
            && gp4view::decode(&bytes).is_ok()
        {
            files.push(bytes);
        }
    }
    files.sort_by_key(Vec::len);
    files
}

/// At scale 1 it has ten tracks of a thousand measures, like the longest real songs, but is busier.
fn long_song(scale: usize) -> Vec<u8> {
    const REPEATS_FOR_1000_MEASURES: usize = 52;

    let mut song = songs::demo::song().times(REPEATS_FOR_1000_MEASURES * scale);
    // The demo has five tracks, and this doubles them.
    song.tracks.extend_from_within(..);
    song.gp4()
}

fn bench_printing(bencher: Bencher, file: &[u8]) {
    bencher.counter(BytesCount::of_slice(file)).bench(|| {
        let song = gp4view::decode(file).unwrap().song;
        gp4view::tab(&song, 80)
    });
}

#[divan::bench(sample_count = 20)]
fn decode_all(bencher: Bencher) {
    let bytes: usize = FILES.iter().map(Vec::len).sum();
    bencher.counter(BytesCount::new(bytes)).bench(|| {
        for file in FILES.iter() {
            black_box(gp4view::decode(file)).unwrap();
        }
    });
}

#[divan::bench(sample_count = 20)]
fn decode_and_print_largest(bencher: Bencher) {
    bench_printing(bencher, FILES.last().unwrap());
}

#[divan::bench(args = [1, 10], sample_count = 10)]
fn decode_and_print_generated_at_scale(bencher: Bencher, scale: usize) {
    bench_printing(bencher, &long_song(scale));
}

fn bench_arranging(bencher: Bencher, file: &[u8]) {
    let song = gp4view::decode(file).unwrap().song;
    let mut arrangement = gp4view::Arrangement::default();
    arrangement.transpose = -2;
    bencher.bench(|| gp4view::arrange(&song, &arrangement).unwrap());
}

#[divan::bench(sample_count = 20)]
fn arrange_median(bencher: Bencher) {
    bench_arranging(bencher, &FILES[(FILES.len() - 1) / 2]);
}

#[divan::bench(sample_count = 20)]
fn arrange_largest(bencher: Bencher) {
    bench_arranging(bencher, FILES.last().unwrap());
}

#[divan::bench(args = [1, 10], sample_count = 5)]
fn arrange_generated_at_scale(bencher: Bencher, scale: usize) {
    bench_arranging(bencher, &long_song(scale));
}

fn main() {
    divan::main();
}
