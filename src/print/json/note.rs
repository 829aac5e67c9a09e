//! The keys of a note.

use super::effects::effects_of_note;
use super::writer::{Decimal, JsonWriter};
use crate::song::{BendPoint, Finger, Fret, Note, StringNumber, Trill};
use std::io::{self, Write};

pub(super) fn write_note(json: &mut JsonWriter<impl Write>, note: Note) -> io::Result<()> {
    json.field("pitch", note.pitch().midi_key())?;
    json.field("dynamic", note.dynamic().name())?;
    json.optional_field("string", note.string().map(StringNumber::number))?;
    json.optional_field("fret", note.fret().map(Fret::number))?;
    json.optional_flag("tie", note.is_tied())?;
    json.optional_flag("dead", note.is_dead())?;
    json.optional_values("effects", effects_of_note(note))?;
    json.optional_objects("bend", note.bend(), write_bend_point)?;
    json.optional_object("trill", note.trill(), write_trill)?;
    if let Some(stroke) = note.tremolo() {
        json.field("tremolo", Decimal(stroke.per_whole_note()))?;
    }
    if note.harmonic().is_some() {
        json.field("harmonic_pitch", note.sounding_pitch().midi_key())?;
    }
    json.optional_field("left_finger", note.left_finger().map(finger_name))?;
    json.optional_field("right_finger", note.right_finger().map(finger_name))
}

pub(super) fn write_bend_point(
    json: &mut JsonWriter<impl Write>,
    point: &BendPoint,
) -> io::Result<()> {
    json.field("at", point.percent)?;
    json.field("cents", point.cents)
}

fn write_trill(json: &mut JsonWriter<impl Write>, trill: Trill) -> io::Result<()> {
    json.field("fret", trill.fret.number())?;
    json.field("value", Decimal(trill.speed.per_whole_note()))
}

pub(super) fn finger_name(finger: Finger) -> &'static str {
    match finger {
        Finger::Thumb => "thumb",
        Finger::Index => "index",
        Finger::Middle => "middle",
        Finger::Ring => "ring",
        Finger::Little => "little",
    }
}
