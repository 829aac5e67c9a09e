//! Writes the songs that fuzzing starts from, into a folder for each family of decoders.

#[path = "../songs/mod.rs"]
mod songs;

// This program is built with the same instrumentation as the target, whose hooks are there.
extern crate libfuzzer_sys;

use songs::{Version, gp6_8, random};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

const RANDOM_SONGS: u64 = 60;
/// The fuzzer mutates small files better.
const LARGEST_SEED: usize = 3500;

fn main() -> io::Result<()> {
    let mut gp1_2_seeds = Vec::new();
    let mut gp3_5_seeds = Vec::new();
    let mut gp6_8_seeds = vec![
        gp6_8::SCORE.into(),
        gp6_8::gp(gp6_8::SCORE),
        gp6_8::gpx(gp6_8::SCORE),
        gp6_8::zip("song.gp", &gp6_8::gp(gp6_8::SCORE)),
    ];
    for seed in 0..RANDOM_SONGS {
        let song = random::song(seed, 5, 2);
        if song.gp4().len() > LARGEST_SEED {
            continue;
        }
        gp1_2_seeds.extend([100, 102, 103, 104, 221].map(|version| song.early(version)));
        gp3_5_seeds.extend(Version::ALL.map(|version| song.write(version)));
        gp6_8_seeds.push(song.gpif().into());
    }

    let root = PathBuf::from(env::args().nth(1).expect("name a folder"));
    write_seeds(&root.join("gp1_2"), &gp1_2_seeds)?;
    write_seeds(&root.join("gp3_5"), &gp3_5_seeds)?;
    write_seeds(&root.join("gp6_8"), &gp6_8_seeds)
}

fn write_seeds(folder: &Path, seeds: &[Vec<u8>]) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    for (index, bytes) in seeds.iter().enumerate() {
        fs::write(folder.join(format!("seed-{index}")), bytes)?;
    }
    Ok(())
}
