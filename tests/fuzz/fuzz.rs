//! Takes any bytes through decoding, JSON, layout, the timeline and MIDI. The seeds choose the family of decoders.

#![no_main]

#[path = "../songs/mod.rs"]
mod songs;

use gp4view::internals::{Glyphs, Page, midi, text_width, timeline, to_json};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    // Bare XML gets a container, so that mutations reach the score rather than a checksum.
    let wrapped = data.starts_with(b"<").then(|| songs::gp6_8::bcfs(data));
    let Ok(decoded) = gp4view::decode(wrapped.as_deref().unwrap_or(data)) else {
        return;
    };
    let (song, dice) = (&decoded.song, data.len());
    to_json(&decoded).ok();

    let width = [20, 21, 33, 80, 200][dice % 5];
    let mut page = Page {
        score: dice % 3 == 0,
        glyphs: Glyphs::unicode_if(dice % 4 == 0),
        ..Page::whole(song, width)
    };
    page.request.borrow_lyrics = true;
    for line in page.text(song).split('\n') {
        assert!(
            text_width(line) <= width && !line.contains(char::is_control),
            "at width {width}: {line:?}"
        );
    }
    if let Ok(timeline) = timeline(song, &page.request.tracks) {
        midi::write(song, &timeline, std::io::sink()).unwrap();
    }
});
