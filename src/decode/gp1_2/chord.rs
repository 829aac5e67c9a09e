//! A chord's name and, from version 1.04 on, its frets.

use crate::decode::binary::{ReadResult, Reader, read_short_chord};
use crate::decode::format::Version;
use crate::song::Chord;
use std::ops::Range;

const STORED_STRINGS: usize = 6;

/// The roots from C to B. Any other root means that the author typed the name.
const SPELLED_ROOTS: Range<i32> = 0..12;

pub(super) fn read_chord(
    reader: &mut Reader,
    version: Version,
    string_count: usize,
) -> ReadResult<Chord> {
    if version < Version::V1_04 {
        return Ok(Chord {
            name: reader.padded_text()?,
            ..Chord::default()
        });
    }
    let name = reader.short_text()?;
    reader.skip(1)?; // spelling with sharps
    let root = reader.i32()?;
    if SPELLED_ROOTS.contains(&root) {
        reader.skip(32)?; // type, extension, bass, alterations, omissions
    }
    let mut chord = read_short_chord(reader, name, STORED_STRINGS)?;
    chord.strings.truncate(string_count);
    Ok(chord)
}
