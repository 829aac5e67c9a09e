//! The keys of a chord.

use super::note::finger_name;
use super::writer::JsonWriter;
use crate::song::{Barre, Chord, Fret};
use std::io::{self, Write};

pub(super) fn write_chord(json: &mut JsonWriter<impl Write>, chord: &Chord) -> io::Result<()> {
    json.field("name", &chord.name)?;
    if chord.has_shape() {
        write_shape(json, chord)?;
    }
    json.optional_objects("barres", &chord.barres, write_barre)
}

fn write_shape(json: &mut JsonWriter<impl Write>, chord: &Chord) -> io::Result<()> {
    let mut frets = Vec::new();
    let mut fingers = Vec::new();
    for string in &chord.strings {
        frets.push(string.fret.map(Fret::number));
        fingers.push(string.finger.map(finger_name));
    }

    json.field("base_fret", chord.base_fret.number())?;
    json.field("frets", frets)?;
    if fingers.iter().any(Option::is_some) {
        json.field("fingers", fingers)?;
    }
    Ok(())
}

fn write_barre(json: &mut JsonWriter<impl Write>, barre: &Barre) -> io::Result<()> {
    json.field("fret", barre.fret.number())?;
    json.field("strings", [barre.first.number(), barre.last.number()])
}
