//! The keys of a beat.

use super::chord::write_chord;
use super::effects::effects_of_beat;
use super::mix::write_mix_change;
use super::note::{write_bend_point, write_note};
use super::writer::{Decimal, JsonWriter};
use crate::song::{Beat, BeatKind, Fret, Ticks};
use std::io::{self, Write};

pub(super) fn write_beat(json: &mut JsonWriter<impl Write>, beat: Beat) -> io::Result<()> {
    let rhythm = beat.rhythm();

    json.field("value", Decimal(rhythm.value.per_whole_note()))?;
    json.key("notes")?.objects(beat.notes(), write_note)?;
    if rhythm.dots > 0 {
        json.field("dots", rhythm.dots)?;
    }
    if let Some(tuplet) = rhythm.tuplet {
        json.field("tuplet", [tuplet.count(), tuplet.in_time_of()])?;
    }
    json.optional_flag("grace", beat.is_grace())?;
    json.optional_flag("on_beat", beat.kind() == BeatKind::GraceOnBeat)?;
    json.optional_values("effects", effects_of_beat(beat))?;
    json.optional_text("text", beat.text())?;
    json.optional_object("chord", beat.chord(), write_chord)?;
    json.optional_objects("whammy", beat.whammy(), write_bend_point)?;
    if let Some(strum) = beat.strum()
        && strum.spread > Ticks::ZERO
    {
        json.field("strum", Decimal(strum.spread.quarters()))?;
    }
    json.optional_field("barre", beat.barre().map(Fret::number))?;
    json.optional_object("mix", beat.mix_change(), write_mix_change)
}

/// Writes what a placeholder carries.
pub(super) fn write_annotation(json: &mut JsonWriter<impl Write>, beat: Beat) -> io::Result<()> {
    json.field("at", Decimal(beat.start().quarters()))?;
    json.optional_text("text", beat.text())?;
    json.optional_object("chord", beat.chord(), write_chord)?;
    json.optional_object("mix", beat.mix_change(), write_mix_change)
}
