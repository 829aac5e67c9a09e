//! The shorthand of notes.

use super::super::description::Note;
use super::super::values::{Fingering, Grace, Harmonic, Slide, Transition, Tremolo};
use super::word::{Word, number, numbers, pair};

/// The notes of a beat, joined by `+`.
pub(super) fn notes(text: &str) -> Vec<Note> {
    let mut notes = Vec::new();
    for (position, note_text) in (1..).zip(text.split('+')) {
        notes.push(note(note_text, position));
    }
    notes.sort_by_key(|note| note.string);
    notes
}

/// `STRING.FRET,EFFECT,EFFECT`. A drum has no string, so its position in the beat serves as one.
fn note(text: &str, position: u8) -> Note {
    let mut note = Note {
        string: position,
        ..Note::default()
    };

    let mut parts = text.split(',');
    let mut fret = parts.next().unwrap();
    if let Some((string, rest)) = fret.split_once('.') {
        note.string = number(string);
        fret = rest;
    }
    match fret {
        "=" => note.tie = true,
        "x" => note.dead = true,
        _ => note.fret = number(fret),
    }

    for effect in parts {
        add_effect(&mut note, Word::new(effect));
    }
    note
}

fn add_effect(note: &mut Note, word: Word) {
    let value = word.value;
    match word.name {
        "h" => note.hammer = true,
        "v" => note.vibrato = true,
        "pm" => note.palm_mute = true,
        "ring" => note.let_ring = true,
        "ghost" => note.ghost = true,
        "accent" => note.accent = true,
        "staccato" => note.staccato = true,
        "b" => note.bend = numbers(value),
        "dyn" => note.dynamic = Some(number(value)),
        "slide" => note.slide = Some(slide(value)),
        "harmonic" => note.harmonic = Some(harmonic(value)),
        "trill" => note.trill = Some(number(value)),
        "tremolo" => note.tremolo = Some(tremolo(value)),
        "grace" => note.grace = Some(grace(value)),
        "fingers" => note.fingering = Some(fingering(value)),
        _ => word.add_to(&mut note.xml),
    }
}

fn slide(text: &str) -> Slide {
    match text {
        "1" => Slide::Shift,
        "2" | "" => Slide::Legato,
        "3" => Slide::OutDown,
        "4" => Slide::OutUp,
        "-1" => Slide::InFromBelow,
        "-2" => Slide::InFromAbove,
        _ => panic!("there is no slide {text:?}"),
    }
}

fn harmonic(text: &str) -> Harmonic {
    match number(text) {
        0 => Harmonic::None,
        1 => Harmonic::Natural,
        3 => Harmonic::Tapped,
        4 => Harmonic::Pinch,
        5 => Harmonic::Semi,
        code => Harmonic::Artificial { code },
    }
}

fn tremolo(text: &str) -> Tremolo {
    match text {
        "1" => Tremolo::Eighths,
        "2" => Tremolo::Sixteenths,
        "3" => Tremolo::ThirtySeconds,
        _ => panic!("there is no tremolo {text:?}"),
    }
}

fn grace(text: &str) -> Grace {
    let [fret, code] = pair(text);
    let transition = match code {
        0 => Transition::Plain,
        1 => Transition::Slide,
        2 => Transition::Bend,
        3 => Transition::Hammer,
        _ => panic!("a grace note has no transition {code}"),
    };
    Grace { fret, transition }
}

fn fingering(text: &str) -> Fingering {
    let [left, right] = pair(text);
    Fingering { left, right }
}
