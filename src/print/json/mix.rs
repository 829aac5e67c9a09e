//! The keys of the mixer, and of a change to it.

use super::writer::JsonWriter;
use crate::song::{Knob, KnobTurn, Mix, MixChange, Program};
use std::io::{self, Write};

pub(super) fn write_levels(json: &mut JsonWriter<impl Write>, mix: Mix) -> io::Result<()> {
    for knob in Knob::ALL {
        json.field(knob_name(knob), mix.level(knob).value())?;
    }
    Ok(())
}

pub(super) fn write_mix_change(
    json: &mut JsonWriter<impl Write>,
    change: MixChange,
) -> io::Result<()> {
    json.optional_field("program", change.program.map(Program::number))?;
    json.optional_objects("turns", change.turns(), write_turn)
}

fn write_turn(json: &mut JsonWriter<impl Write>, turn: KnobTurn) -> io::Result<()> {
    json.field("knob", knob_name(turn.knob))?;
    json.field("level", turn.level.value())?;
    json.field("over", turn.over_quarters)?;
    json.optional_flag("all_tracks", turn.all_tracks)
}

fn knob_name(knob: Knob) -> &'static str {
    match knob {
        Knob::Volume => "volume",
        Knob::Pan => "pan",
        Knob::Chorus => "chorus",
        Knob::Reverb => "reverb",
        Knob::Phaser => "phaser",
        Knob::Tremolo => "tremolo",
    }
}
