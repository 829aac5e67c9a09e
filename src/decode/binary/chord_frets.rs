//! The frets of a chord diagram, which every binary format stores alike.

use super::reader::{ReadResult, Reader};
use crate::decode::units;
use crate::song::{Chord, ChordString, Fret};

/// Reads a base fret, and unless that is 0 a fret for each of so many strings.
pub(in crate::decode) fn read_short_chord(
    reader: &mut Reader,
    name: String,
    string_count: usize,
) -> ReadResult<Chord> {
    let base_fret = reader.i32()?;
    let strings = match base_fret {
        0 => Vec::new(),
        _ => read_chord_frets(reader, string_count)?,
    };
    Ok(Chord {
        name,
        base_fret: Fret::new(units::clamp_to_midi_range(base_fret)),
        strings,
        barres: Vec::new(),
    })
}

/// String 1 comes first. One that is not played has the fret -1.
pub(in crate::decode) fn read_chord_frets(
    reader: &mut Reader,
    string_count: usize,
) -> ReadResult<Vec<ChordString>> {
    let mut strings = Vec::with_capacity(string_count);
    for _ in 0..string_count {
        strings.push(ChordString {
            fret: reader.small_i32()?.map(Fret::new),
            finger: None,
        });
    }
    Ok(strings)
}
