//! The keys of the mixer, and of a change to it.

use super::writer::JsonWriter;
use crate::song::{Bank, Knob, KnobTurn, Mix, MixChange, Program};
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
    write_bank(json, change.bank.unwrap_or_default())?;
    json.optional_objects("turns", change.turns(), write_turn)
}

/// General MIDI's own bank is left out.
pub(super) fn write_bank(json: &mut JsonWriter<impl Write>, bank: Bank) -> io::Result<()> {
    if bank == Bank::default() {
        return Ok(());
    }
    json.field("bank", [bank.coarse, bank.fine])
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
