//! The fuzz target for songs. Its seeds choose the family of decoders.

#![no_main]

#[path = "../songs/mod.rs"]
mod songs;

use gp4view::fuzzing::exercise_song;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // Bare XML gets a container, so that mutations reach the score rather than a checksum.
    if bytes.starts_with(b"<") {
        exercise_song(&songs::gp6_8::bcfs(bytes));
    } else {
        exercise_song(bytes);
    }
});
