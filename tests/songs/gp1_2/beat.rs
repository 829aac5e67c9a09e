//! Writes a beat of Guitar Pro 1 or 2, with its notes.

use super::super::description::{Beat, Chord, Note};
use super::super::output::{Output, flags};
use super::version::EarlyVersion;

// The flags of a beat.
const TEXT: u8 = 0x01;
const CHORD: u8 = 0x02;
const EFFECT: u8 = 0x04;
const REST: u8 = 0x08;
const DOTTED: u8 = 0x10;
const TRIPLET: u8 = 0x20;
const TIE: u8 = 0x40;

const EFFECT_FADE_IN: u8 = 4;

/// Only the lowest six strings of an instrument can hold notes.
const STORED_STRINGS: u8 = 6;
const DEAD_FRET: i8 = 100;
const FORTE: u8 = 6;

/// A note has one effect at most.
#[derive(Clone, Copy)]
enum NoteEffect {
    Hammer,
    Slide,
    Bend { tones: f64 },
}

/// `strings` is how many strings the instrument has.
pub(super) fn write(out: &mut Output, version: EarlyVersion, beat: &Beat, strings: u8) {
    // A tie prolongs the whole beat before it, and stores no notes.
    let is_tied = beat.notes.iter().any(|note| note.tie);
    let is_rest = beat.notes.is_empty();

    out.zeros(4); // length in ticks
    out.i8(beat.value.0);
    out.u8(flags(&[
        (TEXT, !beat.text.is_empty()),
        (CHORD, beat.chord.is_some()),
        (EFFECT, beat.fade_in),
        (REST, is_rest),
        (DOTTED, beat.dotted),
        (TRIPLET, beat.tuplet.is_some()),
        (TIE, is_tied),
    ]));
    if version.is_2() {
        write_tempo_change(out, beat.mix.tempo);
    }

    if beat.tuplet.is_some() {
        out.u8(1); // place in the group
    }
    if beat.fade_in {
        out.u8(EFFECT_FADE_IN);
    }
    if let Some(chord) = &beat.chord {
        write_chord(out, version, chord);
    }
    if !beat.text.is_empty() {
        write_text(out, version, &beat.text);
    }
    if !is_tied && !is_rest {
        write_notes(out, version, &beat.notes, strings);
    }
}

/// The second byte of flags, and the mix change that it may announce.
fn write_tempo_change(out: &mut Output, tempo: Option<i32>) {
    const MIX: u8 = 0x02;
    const MIX_TEMPO: u8 = 0x20;

    out.u8(flags(&[(MIX, tempo.is_some())]));
    if let Some(tempo) = tempo {
        out.u8(MIX_TEMPO);
        out.i32(tempo);
        out.u8(0); // the beats that the change takes
    }
}

fn write_chord(out: &mut Output, version: EarlyVersion, chord: &Chord) {
    const NO_ROOT: i32 = 12;

    if version < EarlyVersion::V104 {
        out.padded_text(&chord.name, 10);
        return;
    }
    out.short_text(&chord.name);
    out.zeros(1); // sharps
    out.i32(NO_ROOT);
    out.i32(1); // base fret
    out.i32s(&chord.frets_of(STORED_STRINGS.into()));
}

fn write_text(out: &mut Output, version: EarlyVersion, text: &str) {
    if version < EarlyVersion::V104 {
        out.padded_text(text, 40);
    } else {
        out.short_text(text);
    }
}

/// Masks of the strings that have a note, an effect and a grace note. Then the notes.
fn write_notes(out: &mut Output, version: EarlyVersion, notes: &[Note], strings: u8) {
    let mut stored = Vec::new();
    let mut played = 0;
    let mut with_effect = 0;
    let mut with_grace = 0;
    for note in notes {
        let Some(bit) = string_bit(note.string, strings) else {
            continue;
        };
        stored.push(note);
        played |= bit;
        if effect_of(note).is_some() {
            with_effect |= bit;
        }
        if note.grace.is_some() {
            with_grace |= bit;
        }
    }

    out.u8(played);
    out.u8(with_effect);
    if version.is_2() {
        out.u8(with_grace);
    }
    for note in stored {
        write_note(out, version, note);
    }
}

/// A string's bit in a mask, if it has one. Bit 0 is the lowest string.
fn string_bit(string: u8, strings: u8) -> Option<u8> {
    let from_lowest = strings.checked_sub(string)?;
    if from_lowest >= STORED_STRINGS {
        return None;
    }
    Some(1 << from_lowest)
}

fn effect_of(note: &Note) -> Option<NoteEffect> {
    if note.hammer {
        return Some(NoteEffect::Hammer);
    }
    if note.slide.is_some() {
        return Some(NoteEffect::Slide);
    }
    let &highest = note.bend.iter().max()?;
    let tones = f64::from(highest) / 100.0;
    Some(NoteEffect::Bend { tones })
}

fn write_note(out: &mut Output, version: EarlyVersion, note: &Note) {
    out.i8(if note.dead { DEAD_FRET } else { note.fret });
    if version.is_2() {
        out.u8(note.dynamic.unwrap_or(FORTE));
    }

    match effect_of(note) {
        Some(NoteEffect::Hammer) => out.u8(1),
        Some(NoteEffect::Slide) => out.u8(3),
        Some(NoteEffect::Bend { tones }) => {
            out.u8(5);
            out.f64(tones);
        }
        None => {}
    }

    if version.is_2()
        && let Some(grace) = note.grace
    {
        out.i8(grace.fret);
        out.u8(FORTE);
        out.u8(1); // length
    }
}
