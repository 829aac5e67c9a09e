//! A song, from its bytes to every output.

use super::analysis::check_analysis;
use super::pages::check_pages;
use crate::analysis::Analysis;
use crate::arrange::{Arrangement, CapoChoice, Keep, Staves, arrange};
use crate::decode::decode;
use crate::play::{Practice, Timeline, write_midi};
use crate::print::write_json;
use crate::song::TrackIndex;
use std::io;

/// Takes any bytes through decoding, arranging, analysis, every kind of page, JSON, the timeline and MIDI.
///
/// # Panics
/// If it finds a fault.
pub fn exercise_song(bytes: &[u8]) {
    let Ok(decoded) = decode(bytes) else {
        return;
    };
    let arranged = arrange(&decoded.song, &arrangement_for(bytes.len()));
    let song = arranged.as_ref().unwrap_or(&decoded.song);
    let analysis = Analysis::default();
    check_analysis(song, &analysis);
    check_pages(song, &analysis, bytes.len());

    let Ok(order) = song.play_order() else {
        return;
    };
    write_json(&mut io::sink(), song, &analysis, &decoded.origin(), &order)
        .expect("JSON is written");
    let tracks: Vec<TrackIndex> = song.track_indexes().collect();
    if let Ok(timeline) = Timeline::new(song, &tracks, &order) {
        write_midi(song, &timeline, &Practice::default(), io::sink()).expect("MIDI is written");
    }
}

/// Half of all lengths leave the song as it is.
fn arrangement_for(input_length: usize) -> Arrangement {
    const TUNINGS: [&str; 5] = ["standard", "drop-c", "open-g", "ukulele", "banjo"];

    let mut arrangement = Arrangement::default();
    if input_length.is_multiple_of(2) {
        return arrangement;
    }
    arrangement.transpose = (input_length % 49) as i32 - 24;
    if input_length.is_multiple_of(3) {
        arrangement.tuning = TUNINGS[input_length % TUNINGS.len()].parse().ok();
    }
    if input_length.is_multiple_of(5) {
        arrangement.keep = Keep::Frets;
    } else if input_length.is_multiple_of(7) {
        arrangement.capo = Some(CapoChoice::Easiest);
    }
    if input_length.is_multiple_of(11) {
        arrangement.staves = Staves::Merged;
    }
    if input_length % 13 < 4 {
        arrangement.tracks = vec![TrackIndex::new(0)];
    }
    arrangement
}
