//! Compares the speed of gp4view and of the `guitarpro` crate, on the Guitar Pro 4 songs of a folder.

use std::hint::black_box;
use std::time::{Duration, Instant};
use std::{env, fs, io, panic};

/// The two take turns, and the best round of each counts.
const ROUNDS: usize = 9;

fn gp4view_decodes(file: &[u8]) -> bool {
    black_box(gp4view::decode(file)).is_ok()
}

fn guitarpro_decodes(file: &[u8]) -> bool {
    let mut song = guitarpro::Song::default();
    black_box(song.read_gp4(file)).is_ok()
}

/// The Guitar Pro 4 files that both can decode.
fn read_files() -> io::Result<Vec<Vec<u8>>> {
    let folder = env::var_os("GP4VIEW_SONGS").expect("GP4VIEW_SONGS names a folder of songs");
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let file = fs::read(entry?.path())?;
        let is_gp4 = file.get(1..22) == Some(b"FICHIER GUITAR PRO v4");
        if is_gp4
            && gp4view_decodes(&file)
            && panic::catch_unwind(|| guitarpro_decodes(&file)).unwrap_or(false)
        {
            files.push(file);
        }
    }
    Ok(files)
}

fn time_round(files: &[Vec<u8>], decodes: fn(&[u8]) -> bool) -> Duration {
    let start = Instant::now();
    for file in files {
        assert!(decodes(file));
    }
    start.elapsed()
}

fn main() -> io::Result<()> {
    let files = read_files()?;
    let mut our_best = Duration::MAX;
    let mut their_best = Duration::MAX;
    for _ in 0..ROUNDS {
        our_best = our_best.min(time_round(&files, gp4view_decodes));
        their_best = their_best.min(time_round(&files, guitarpro_decodes));
    }

    let megabytes = files.iter().map(Vec::len).sum::<usize>() as f64 / 1e6;
    let ours = megabytes / our_best.as_secs_f64();
    let theirs = megabytes / their_best.as_secs_f64();
    println!("{} songs, {megabytes:.1} MB", files.len());
    println!("gp4view {ours:.0} MB/s, guitarpro {theirs:.1} MB/s: {:.1} times", ours / theirs);
    Ok(())
}
