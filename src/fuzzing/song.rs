//! A song, from its bytes to every output.

use super::analysis::check_analysis;
use crate::analysis::Analysis;
use crate::arrange::{Arrangement, CapoChoice, Keep, Staves, arrange};
use crate::decode::decode;
use crate::layout::{
    Counting, Glyphs, Lyrics, MarkDetail, NoteHeads, Page, PageOptions, Returns, Stacking,
    text_width,
};
use crate::play::{Practice, Timeline, write_midi};
use crate::print::{page_text, write_json};
use crate::song::{Song, TrackIndex};
use std::io;

/// Takes any bytes through decoding, arranging, analysis, JSON, layout, the timeline and MIDI.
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
    check_page(song, bytes.len());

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

/// The input's length chooses the options, so that one input always takes the same path.
fn check_page(song: &Song, input_length: usize) {
    const WIDTHS: [usize; 5] = [20, 21, 33, 80, 200];

    let width = WIDTHS[input_length % WIDTHS.len()];
    let mut page = Page::whole(song, width);
    page.request.lyrics = Lyrics::Borrowed;
    let is_score = input_length.is_multiple_of(3);
    let is_unicode = input_length.is_multiple_of(4);
    let is_compact = input_length.is_multiple_of(7);
    let has_all_options = input_length.is_multiple_of(11);
    if is_compact {
        page.request.returns = Returns::Referenced;
    }
    if has_all_options {
        page.request.options = PageOptions {
            heads: NoteHeads::Names,
            counting: Counting::Shown,
            marks: MarkDetail::All,
        };
    }
    if is_score {
        page.stacking = Stacking::Score;
    }
    let glyphs = if is_unicode {
        Glyphs::Unicode
    } else {
        Glyphs::Ascii
    };

    for line in page_text(song, &page, glyphs).split('\n') {
        assert!(text_width(line) <= width, "wider than {width}: {line:?}");
        assert!(!line.contains(char::is_control), "not printable: {line:?}");
    }
}
