//! Tells a voice, piano or horn from an instrument that really has the strings of its track.
//!
//! Before version 6, Guitar Pro gave strings and frets to every track but drums.

use crate::song::{Track, TrackKind};
use std::ops::RangeInclusive;

/// The General MIDI programs of instruments that are played from tab.
const TAB_PROGRAMS: [RangeInclusive<u8>; 4] = [
    24..=39,   // guitars and basses
    104..=106, // sitar, banjo and shamisen
    110..=110, // fiddle
    120..=120, // fret noise
];
/// Violin, viola, cello and contrabass, which have four strings.
const BOWED_PROGRAMS: RangeInclusive<u8> = 40..=43;
const BOWED_STRINGS: usize = 4;

/// Parts of names that outweigh the program, which authors choose only for its sound.
const FRETTED_NAMES: [&str; 9] = [
    "guit",
    "gitar",
    "chitarr",
    "gtr",
    "гитар",
    "banjo",
    "mandol",
    "ukulele",
    "bouzouki",
];
const SUNG_NAMES: [&str; 6] = ["vocal", "voice", "voix", "voz", "gesang", "вокал"];

pub(crate) fn has_pretend_strings(track: &Track) -> bool {
    let setup = track.setup();
    if setup.kind != TrackKind::Strings || setup.is_banjo {
        return false;
    }
    // Whoever gives a track a tuning means to play it on those strings.
    if track
        .adaptation()
        .is_some_and(|adaptation| adaptation.is_retuned)
    {
        return false;
    }
    let name = track.name().to_lowercase();
    if FRETTED_NAMES.iter().any(|part| name.contains(part)) {
        return false;
    }
    if SUNG_NAMES.iter().any(|part| name.contains(part)) {
        return true;
    }

    let program = setup.mix.program.number();
    if BOWED_PROGRAMS.contains(&program) {
        return setup.tuning.string_count() != BOWED_STRINGS;
    }
    !TAB_PROGRAMS.iter().any(|range| range.contains(&program))
}
