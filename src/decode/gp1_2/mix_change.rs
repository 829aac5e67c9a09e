//! A change of tempo, of knobs or of instrument. Only Guitar Pro 2 has them.

use crate::decode::binary::{ReadResult, Reader, tempo_change};
use crate::song::{Knob, KnobTurn, Level, MixChange, NewBeat, Position, Program, TempoChange};

// The values follow the flags from the highest bit down.
const TEMPO: u8 = 0x20;
const KNOBS: [(u8, Knob); 4] = [
    (0x10, Knob::Reverb),
    (0x08, Knob::Chorus),
    (0x04, Knob::Pan),
    (0x02, Knob::Volume),
];
const PROGRAM: u8 = 0x01;

/// Gives a beat its mix change. Returns the change of tempo, which belongs to the whole song.
pub(super) fn read_mix_change(
    reader: &mut Reader,
    position: Position,
    beat: &mut NewBeat,
) -> ReadResult<Option<TempoChange>> {
    let flags = reader.flags()?;

    let mut new_tempo = None;
    if flags.has(TEMPO) {
        let per_minute = reader.i32()?;
        let over_quarters = reader.u8()?;
        new_tempo = tempo_change(position, per_minute, over_quarters);
    }

    let mut change = MixChange::default();
    for (bit, knob) in KNOBS {
        if flags.has(bit) {
            change.add_turn(KnobTurn {
                knob,
                level: Level::new(reader.u8()?),
                over_quarters: reader.u8()?,
                all_tracks: false,
            });
        }
    }
    if flags.has(PROGRAM) {
        change.program = Some(Program::new(reader.u8()?));
    }
    beat.details_mut().mix_change = change.unless_empty();
    Ok(new_tempo)
}
