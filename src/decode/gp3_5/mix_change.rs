//! A change of instrument, of knobs or of tempo. A negative value stands for no change.

use crate::decode::binary::{Flags, ReadResult, Reader, tempo_change};
use crate::decode::format::Version;
use crate::decode::units;
use crate::song::{Knob, KnobTurn, MixChange, NewBeat, Position, Program, TempoChange, Wah};

/// Gives a beat its mix change. Returns the change of tempo, which belongs to the whole song.
pub(super) fn read(
    reader: &mut Reader,
    version: Version,
    position: Position,
    beat: &mut NewBeat,
) -> ReadResult<Option<TempoChange>> {
    let program = read_new_value(reader)?.map(Program::new);
    if version.is_gp5() {
        reader.skip(16)?; // sampled instrument
    }
    let mut turns = read_new_levels(reader)?;
    let mut tempo_label = String::new();
    if version.is_gp5() {
        tempo_label = reader.text()?;
    }
    let per_minute = reader.i32()?;

    // Only the values that change have a transition.
    for turn in &mut turns {
        turn.over_quarters = reader.u8()?;
    }
    let mut new_tempo = None;
    if per_minute >= 0 {
        new_tempo = tempo_change(position, per_minute, reader.u8()?);
        if version == Version::V5_10 {
            reader.skip(1)?; // whether the tempo is hidden
        }
    }
    let for_all_tracks = match version {
        Version::V3 => Flags::NONE,
        _ => reader.flags()?,
    };
    if version.is_gp5() {
        beat.techniques.wah = read_wah(reader)?;
    }
    if version == Version::V5_10 {
        reader.skip_texts(2)?; // name and category of a sound effect
    }

    let mut change = MixChange::default();
    change.program = program;
    for mut turn in turns {
        turn.all_tracks = for_all_tracks.has(flag_of(turn.knob));
        change.add_turn(turn);
    }
    beat.details_mut().mix_change = change.unless_empty();
    if let Some(new_tempo) = &mut new_tempo {
        new_tempo.label = tempo_label;
    }
    Ok(new_tempo)
}

fn read_new_value(reader: &mut Reader) -> ReadResult<Option<u8>> {
    reader.i8().map(units::within_midi_range)
}

/// Returns a turn for each knob that changes.
fn read_new_levels(reader: &mut Reader) -> ReadResult<Vec<KnobTurn>> {
    let mut turns = Vec::new();
    for knob in Knob::ALL {
        if let Some(step) = read_new_value(reader)? {
            turns.push(KnobTurn::at_once(knob, units::level_of_step(step)));
        }
    }
    Ok(turns)
}

/// The flag that says that a knob turns on all tracks.
fn flag_of(knob: Knob) -> u8 {
    match knob {
        Knob::Volume => 0x01,
        Knob::Pan => 0x02,
        Knob::Chorus => 0x04,
        Knob::Reverb => 0x08,
        Knob::Phaser => 0x10,
        Knob::Tremolo => 0x20,
    }
}

/// The pedal runs from 0 for open to 100 for closed.
fn read_wah(reader: &mut Reader) -> ReadResult<Option<Wah>> {
    Ok(match reader.i8()? {
        ..0 => None,
        0..50 => Some(Wah::Open),
        50.. => Some(Wah::Closed),
    })
}
