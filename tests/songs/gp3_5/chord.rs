//! Writes a chord diagram, in one of its three layouts.

use super::super::description::Chord;
use super::super::output::Output;
use super::version::Version;

const SHORT_LAYOUT: u8 = 0;
const FULL_LAYOUT: u8 = 1;

const NAME_SIZE: usize = 22;

pub(super) fn write(out: &mut Output, version: Version, chord: &Chord) {
    if chord.short {
        write_short(out, chord);
    } else if version.is_3() {
        write_full_gp3(out, chord);
    } else {
        write_full(out, chord);
    }
}

fn write_short(out: &mut Output, chord: &Chord) {
    out.u8(SHORT_LAYOUT);
    out.text(&chord.name);
    if chord.frets.is_empty() {
        out.i32(0); // this base fret says that no frets follow
    } else {
        out.i32(base_fret(chord));
        out.i32s(&chord.frets_of(6));
    }
}

fn write_full_gp3(out: &mut Output, chord: &Chord) {
    out.u8(FULL_LAYOUT);
    out.zeros(25); // sharps, root, type, extension, bass, alteration, add
    out.fixed_text(&chord.name, NAME_SIZE);
    out.zeros(12); // fifth, ninth, eleventh
    out.i32(base_fret(chord));
    out.i32s(&chord.frets_of(6));
    for number in barre_table(chord, 2) {
        out.i32(number);
    }
    out.zeros(8); // omissions
}

fn write_full(out: &mut Output, chord: &Chord) {
    const STRINGS: usize = 7;

    out.u8(FULL_LAYOUT);
    out.zeros(16); // sharps, root, type, extension, bass, alteration, add
    out.fixed_text(&chord.name, NAME_SIZE);
    out.zeros(3); // fifth, ninth, eleventh
    out.i32(base_fret(chord));
    out.i32s(&chord.frets_of(STRINGS));
    out.bytes(&barre_table(chord, 5));
    out.zeros(8); // omissions

    let mut fingers = chord.fingers.clone();
    fingers.resize(STRINGS, Chord::UNUSED);
    for finger in fingers {
        out.i8(finger as i8);
    }
    let shows_fingers = !chord.fingers.is_empty();
    out.u8(shows_fingers);
}

/// The lowest fret that is held down.
fn base_fret(chord: &Chord) -> i32 {
    let held = chord.frets.iter().copied().filter(|&fret| fret > 0);
    held.min().unwrap_or(1)
}

/// The number of barres, then rows of their frets, first strings and last strings.
fn barre_table(chord: &Chord, row_length: usize) -> Vec<u8> {
    let count = u8::from(chord.barre.is_some());
    let barre = chord.barre.unwrap_or_default();

    let mut table = vec![count];
    for number in [barre.fret, barre.first_string, barre.last_string] {
        let mut row = vec![0; row_length];
        row[0] = number;
        table.extend(row);
    }
    table
}
