//! Writes the notes of a beat, with their effects.

use super::super::description::Note;
use super::super::output::{Output, flags};
use super::super::values::{Grace, Harmonic, Slide, Transition, Tremolo};
use super::version::Version;

// The flags of a note.
const GHOST: u8 = 0x04;
const EFFECTS: u8 = 0x08;
const DYNAMIC: u8 = 0x10;
const FRETTED: u8 = 0x20;
const ACCENT: u8 = 0x40;
const FINGERING: u8 = 0x80;

const TYPE_NORMAL: u8 = 1;
const TYPE_TIE: u8 = 2;
const TYPE_DEAD: u8 = 3;

// The first byte of its effects.
const BEND: u8 = 0x01;
const HAMMER: u8 = 0x02;
const GP3_SLIDE: u8 = 0x04;
const LET_RING: u8 = 0x08;
const GRACE: u8 = 0x10;

// The second byte of its effects, which Guitar Pro 3 lacks.
const STACCATO: u8 = 0x01;
const PALM_MUTE: u8 = 0x02;
const TREMOLO: u8 = 0x04;
const SLIDE: u8 = 0x08;
const HARMONIC: u8 = 0x10;
const TRILL: u8 = 0x20;
const VIBRATO: u8 = 0x40;

/// A mask of the strings that are played, then a note for each.
pub(super) fn write_all(out: &mut Output, version: Version, notes: &[Note]) {
    const FIRST_STRING: u8 = 0x40;

    let mut mask = 0;
    for note in notes {
        mask |= FIRST_STRING >> (note.string - 1);
    }
    out.u8(mask);

    for note in notes {
        write(out, version, note);
    }
}

fn write(out: &mut Output, version: Version, note: &Note) {
    out.u8(flags(&[
        (GHOST, note.ghost),
        (EFFECTS, has_effects(version, note)),
        (DYNAMIC, note.dynamic.is_some()),
        (FRETTED, true),
        (ACCENT, note.accent),
        (FINGERING, note.fingering.is_some()),
    ]));
    if note.tie {
        out.u8(TYPE_TIE);
    } else if note.dead {
        out.u8(TYPE_DEAD);
    } else {
        out.u8(TYPE_NORMAL);
    }
    if let Some(dynamic) = note.dynamic {
        out.u8(dynamic);
    }
    out.i8(note.fret);
    if let Some(fingering) = note.fingering {
        out.i8(fingering.left);
        out.i8(fingering.right);
    }
    if version.is_5() {
        out.zeros(1); // spelling
    }

    if has_effects(version, note) {
        write_effects(out, version, note);
    }
}

fn has_effects(version: Version, note: &Note) -> bool {
    if version.is_3() {
        first_effect_flags(note) != 0
    } else {
        first_effect_flags(note) != 0 || second_effect_flags(note) != 0
    }
}

fn first_effect_flags(note: &Note) -> u8 {
    flags(&[
        (BEND, !note.bend.is_empty()),
        (HAMMER, note.hammer),
        (GP3_SLIDE, note.slide.is_some()),
        (LET_RING, note.let_ring),
        (GRACE, note.grace.is_some()),
    ])
}

fn second_effect_flags(note: &Note) -> u8 {
    flags(&[
        (STACCATO, note.staccato),
        (PALM_MUTE, note.palm_mute),
        (TREMOLO, note.tremolo.is_some()),
        (SLIDE, note.slide.is_some()),
        (HARMONIC, note.harmonic.is_some()),
        (TRILL, note.trill.is_some()),
        (VIBRATO, note.vibrato),
    ])
}

fn write_effects(out: &mut Output, version: Version, note: &Note) {
    out.u8(first_effect_flags(note));
    if !version.is_3() {
        out.u8(second_effect_flags(note));
    }

    if !note.bend.is_empty() {
        write_curve(out, &note.bend);
    }
    if let Some(grace) = note.grace {
        write_grace(out, version, grace);
    }
    if version.is_3() {
        return;
    }

    if let Some(tremolo) = note.tremolo {
        out.u8(tremolo_code(tremolo));
    }
    if let Some(slide) = note.slide {
        write_slide(out, version, slide);
    }
    if let Some(harmonic) = note.harmonic {
        write_harmonic(out, version, harmonic, note.fret);
    }
    if let Some(fret) = note.trill {
        out.i8(fret);
        out.u8(2); // speed: 32nd notes
    }
}

/// A bend or a path of the whammy bar, with its heights evenly spread.
pub(super) fn write_curve(out: &mut Output, heights: &[i32]) {
    /// The position of a point at the end of the note.
    const END: usize = 60;

    out.u8(1); // the preset that it began as: a bend
    out.i32(100); // the preset's height
    out.count(heights.len());

    let gaps = (heights.len() - 1).max(1);
    for (index, &height) in heights.iter().enumerate() {
        out.count(END * index / gaps);
        out.i32(height);
        out.zeros(1); // vibrato
    }
}

fn write_grace(out: &mut Output, version: Version, grace: Grace) {
    let transition: u8 = match grace.transition {
        Transition::Plain => 0,
        Transition::Slide => 1,
        Transition::Bend => 2,
        Transition::Hammer => 3,
    };
    out.i8(grace.fret);
    out.u8(6); // dynamic: forte
    out.u8(transition);
    out.u8(2); // length: a 32nd note
    if version.is_5() {
        out.zeros(1); // flags: dead, on the beat
    }
}

fn tremolo_code(tremolo: Tremolo) -> u8 {
    match tremolo {
        Tremolo::Eighths => 1,
        Tremolo::Sixteenths => 2,
        Tremolo::ThirtySeconds => 3,
    }
}

fn write_slide(out: &mut Output, version: Version, slide: Slide) {
    if version.is_5() {
        out.u8(slide.flag());
        return;
    }
    out.i8(match slide {
        Slide::Shift => 1,
        Slide::Legato => 2,
        Slide::OutDown => 3,
        Slide::OutUp => 4,
        Slide::InFromBelow => -1,
        Slide::InFromAbove => -2,
    });
}

fn write_harmonic(out: &mut Output, version: Version, harmonic: Harmonic, fret: i8) {
    match harmonic {
        Harmonic::None => out.u8(0),
        Harmonic::Natural => out.u8(1),
        Harmonic::Artificial { .. } if version.is_5() => {
            out.u8(2);
            out.bytes(&[0, 0, 1]); // the note that sounds: C, natural, an octave up
        }
        Harmonic::Artificial { code } => out.u8(code),
        Harmonic::Tapped => {
            out.u8(3);
            if version.is_5() {
                out.i8(fret + 12); // the fret that is tapped
            }
        }
        Harmonic::Pinch => out.u8(4),
        Harmonic::Semi => out.u8(5),
    }
}
