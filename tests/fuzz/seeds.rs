//! Writes the songs that fuzzing starts from into a folder for each family of decoders.

#[path = "../songs/mod.rs"]
mod songs;

// It is built with the same instrumentation as the target, whose hooks are there.
extern crate libfuzzer_sys;

use songs::{Version, gp6_8, random};
use std::path::PathBuf;

fn main() -> std::io::Result<()> {
    let root = PathBuf::from(std::env::args().nth(1).expect("name a folder"));
    let mut seeds = vec![
        ("gp6_8", gp6_8::SCORE.into()),
        ("gp6_8", gp6_8::gp(gp6_8::SCORE)),
        ("gp6_8", gp6_8::gpx(gp6_8::SCORE)),
    ];
    for song in (0..60)
        .map(|seed| random::song(seed, 5, 2))
        .filter(|song| song.gp4().len() < 3500)
    {
        seeds.extend([100, 102, 103, 104, 221].map(|version| ("gp1_2", song.early(version))));
        seeds.extend(
            [Version::V300, Version::V406, Version::V500, Version::V510]
                .map(|version| ("gp3_5", song.write(version))),
        );
        seeds.push(("gp6_8", song.gpif().into()));
    }
    for (index, (family, bytes)) in seeds.into_iter().enumerate() {
        std::fs::create_dir_all(root.join(family))?;
        std::fs::write(root.join(family).join(format!("seed-{index}")), bytes)?;
    }
    Ok(())
}
