//! Writes the inputs that fuzzing starts from, into a folder for each target.

#[path = "../songs/mod.rs"]
mod songs;

// This program is built with the same instrumentation as the target, whose hooks are there.
extern crate libfuzzer_sys;

use songs::zips::{BARE_MEMBER_SEPARATOR, MAC_METADATA, stored_zip_of, zip_of};
use songs::{Song, Version, gp6_8, random};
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
    write_seeds(&root.join("gp6_8"), &gp6_8_seeds)?;
    write_seeds(&root.join("zips"), &zip_seeds())?;
    write_seeds(&root.join("set_lists"), &set_list_seeds())
}

/// Each set of members comes as a zip, and bare, for the target to pack.
fn zip_seeds() -> Vec<Vec<u8>> {
    let song = Song::guitar("q:1.0 1.3 h:2.1");
    let gp = gp6_8::gp(&song.gpif());
    let deflated = zip_of(&[("a.gp4", &song.gp4()), ("album/b.gp", &gp)]);
    let member_sets: [Vec<(&[u8], Vec<u8>)>; 5] = [
        vec![
            (b"album/a.gp4", song.gp4()),
            (b"__MACOSX/album/._a.gp4", MAC_METADATA.into()),
            (b"readme.txt", "Have fun.".into()),
        ],
        vec![
            (b"\xcf\xe5\xf1\xed\xff.gtp", song.early(221)),
            (b"caf\x82\\song", song.gp4()),
        ],
        vec![(b"a.gp", song.gpif().into()), (b"b.gp", gp.clone())],
        vec![(b"a.gpx", gp6_8::gpx(&song.gpif()))],
        vec![
            (b"inner.zip", deflated.clone()),
            (b"page.gp5", " <html>".into()),
        ],
    ];

    let mut seeds = vec![gp, deflated];
    for members in member_sets {
        seeds.push(stored_zip_of(&members));
        let mut bare = Vec::new();
        for (name, content) in &members {
            bare.push([*name, b"\n", content].concat());
        }
        seeds.push(bare.join(BARE_MEMBER_SEPARATOR));
    }
    seeds
}

fn set_list_seeds() -> Vec<Vec<u8>> {
    let utf16 = "\u{feff}live/Café 1.gp4\r\na.gp4".encode_utf16();
    vec![
        "#EXTM3U\n#EXTINF:1,Opener\nlive/Café 1.gp4\n../a.gp4\n".into(),
        "\u{feff}\"live\\Cafe\u{301} 1.gp4\"\r\n\r\n\u{feff}C:\\tabs\\a.gp4".into(),
        "file:///tabs/Caf%C3%A9%201.gp4\nFILE://localhost/a.gp4\nfile:b%E9.gp4".into(),
        b"live\\Caf\xe9 1.gp4\n\xcf\xe5\xf1\xed\xff.gp5".into(),
        utf16.flat_map(u16::to_le_bytes).collect(),
    ]
}

fn write_seeds(folder: &Path, seeds: &[Vec<u8>]) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    for (index, bytes) in seeds.iter().enumerate() {
        fs::write(folder.join(format!("seed-{index}")), bytes)?;
    }
    Ok(())
}
