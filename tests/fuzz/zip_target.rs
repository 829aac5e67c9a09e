//! The fuzz target for zips of songs.

#![no_main]

#[path = "../songs/mod.rs"]
mod songs;

use gp4view::fuzzing::exercise_zip;
use songs::zips::stored_zip_of;

/// More members only slow the fuzzer down.
const MOST_MEMBERS: usize = 8;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // Bare members get a zip, so that mutations reach the songs rather than a checksum.
    if bytes.starts_with(b"PK") {
        exercise_zip(bytes);
    } else {
        exercise_zip(&zip_of_bare_members(bytes));
    }
});

/// Each member is a line with its name, and then its content.
fn zip_of_bare_members(bytes: &[u8]) -> Vec<u8> {
    let mut members = Vec::new();
    for member in split_members(bytes) {
        let Some(name_length) = member.iter().position(|&byte| byte == b'\n') else {
            continue;
        };
        let name = &member[..name_length];
        let content = &member[name_length + 1..];
        if !name.is_empty() {
            members.push((name, packed_if_bare(content)));
        }
    }
    stored_zip_of(&members)
}

fn split_members(mut bytes: &[u8]) -> Vec<&[u8]> {
    const SEPARATOR: &[u8] = songs::zips::BARE_MEMBER_SEPARATOR;

    let mut members = Vec::new();
    while members.len() + 1 < MOST_MEMBERS {
        let mut windows = bytes.windows(SEPARATOR.len());
        let Some(length) = windows.position(|window| window == SEPARATOR) else {
            break;
        };
        members.push(&bytes[..length]);
        bytes = &bytes[length + SEPARATOR.len()..];
    }
    members.push(bytes);
    members
}

/// Bare XML becomes a song of Guitar Pro 7, which is a zip within the zip.
fn packed_if_bare(content: &[u8]) -> Vec<u8> {
    if content.starts_with(b"<") {
        return stored_zip_of(&[(b"Content/score.gpif", content.to_vec())]);
    }
    content.to_vec()
}
