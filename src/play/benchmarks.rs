//! How fast playback is. These print their figures, and assert no timing.
//!
//! ```text
//! cargo test --release --lib benchmarks -- --ignored --nocapture
//! ```
//!
//! They play the file that `GP4VIEW_SONG` names, or else the demo.

use super::Practice;
use super::export::{write_midi, write_wav};
use super::synth::SoundFont;
use super::timeline::Timeline;
use crate::decode::decode;
use crate::song::Song;
use crate::test_songs::demo;
use std::hint::black_box;
use std::time::{Duration, Instant};
use std::{env, fs, io};

fn song() -> Song {
    let bytes = match env::var_os("GP4VIEW_SONG") {
        Some(path) => fs::read(path).unwrap(),
        None => demo::song().gp4(),
    };
    decode(&bytes).unwrap().song
}

fn whole_timeline(song: &Song) -> Timeline {
    Timeline::of_all_tracks(song, &song.play_order().unwrap()).unwrap()
}

fn median_time(runs: usize, work: impl Fn()) -> Duration {
    let mut times = Vec::new();
    for _ in 0..runs {
        let start = Instant::now();
        work();
        times.push(start.elapsed());
    }
    times.sort();
    times[runs / 2]
}

/// It includes making the timeline and computing the drums.
#[test]
#[ignore = "a benchmark"]
fn rendering_sound() {
    let song = song();
    let time = median_time(3, || {
        let font = SoundFont::BuiltIn;
        write_wav(
            &whole_timeline(&song),
            &Practice::default(),
            &font,
            io::sink(),
            |_| Ok(()),
        )
        .unwrap();
    });

    let length = whole_timeline(&song).clock().length();
    let ratio = length.div_duration_f64(time);
    println!("rendering {length:.0?} of sound: {time:.0?}, {ratio:.0} times real time");
}

/// It includes making the timeline.
#[test]
#[ignore = "a benchmark"]
fn writing_midi() {
    let song = song();
    let time = median_time(21, || {
        let mut file = Vec::new();
        write_midi(
            &song,
            &whole_timeline(&song),
            &Practice::default(),
            &mut file,
        )
        .unwrap();
        black_box(file);
    });

    let events = whole_timeline(&song).events().len();
    println!("writing {events} MIDI events: {time:.2?}");
}
