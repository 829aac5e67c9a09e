//! The fuzz target. Its seeds choose the family of decoders.

#![no_main]

#[path = "../songs/mod.rs"]
mod songs;

use gp4view::fuzzing::exercise;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // Bare XML gets a container, so that mutations reach the score rather than a checksum.
    if bytes.starts_with(b"<") {
        exercise(&songs::gp6_8::bcfs(bytes));
    } else {
        exercise(bytes);
    }
});
