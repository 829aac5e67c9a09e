//! Decodes the Guitar Pro 4 songs of a folder with gp4view and with the `guitarpro` crate, in turns, and compares.

use std::hint::black_box;
use std::time::{Duration, Instant};

const ROUNDS: usize = 9;

fn ours(bytes: &[u8]) -> bool {
    black_box(gp4view::decode(bytes)).is_ok()
}

fn theirs(bytes: &[u8]) -> bool {
    black_box(guitarpro::Song::default())
        .read_gp4(bytes)
        .is_ok()
}

fn main() -> std::io::Result<()> {
    let folder = std::env::var_os("GP4VIEW_SONGS").expect("GP4VIEW_SONGS names a folder of songs");
    let mut songs = std::fs::read_dir(folder)?
        .map(|entry| std::fs::read(entry?.path()))
        .collect::<Result<Vec<_>, _>>()?;
    let both_read =
        |bytes: &[u8]| ours(bytes) && std::panic::catch_unwind(|| theirs(bytes)).unwrap_or(false);
    songs.retain(|bytes| bytes.get(1..22) == Some(b"FICHIER GUITAR PRO v4") && both_read(bytes));
    let mut best = [Duration::MAX; 2];
    for _ in 0..ROUNDS {
        for (decode, best) in [ours, theirs].into_iter().zip(&mut best) {
            let start = Instant::now();
            assert!(songs.iter().all(|bytes| decode(bytes)));
            *best = start.elapsed().min(*best);
        }
    }
    let megabytes = songs.iter().map(Vec::len).sum::<usize>() as f64 / 1e6;
    let [ours, theirs] = best.map(|time| megabytes / time.as_secs_f64());
    println!(
        "{} songs, {megabytes:.1} MB: gp4view {ours:.0} MB/s, guitarpro {theirs:.1} MB/s, {:.1} times",
        songs.len(),
        ours / theirs
    );
    Ok(())
}
