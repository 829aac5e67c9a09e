//! The start of the file: credits, tempo, swing and key.

use crate::decode::binary::{ReadResult, Reader, read_tempo};
use crate::decode::format::{VERSION_BYTES, Version};
use crate::song::{Credits, Key, Mode, Swing, Tempo};

/// What holds for the whole song.
pub(super) struct SongSignatures {
    pub(super) tempo: Tempo,
    pub(super) swing: Option<Swing>,
    pub(super) key: Key,
}

/// Reads from the start of the file.
pub(in crate::decode) fn read_credits(reader: &mut Reader) -> ReadResult<Credits> {
    reader.skip(VERSION_BYTES)?;
    Ok(Credits {
        title: reader.padded_text()?,
        artist: reader.padded_text()?,
        instructions: reader.padded_text()?,
        ..Credits::default()
    })
}

pub(super) fn read_after_credits(
    reader: &mut Reader,
    version: Version,
) -> ReadResult<SongSignatures> {
    const SWUNG: i32 = 1;

    let tempo = read_tempo(reader)?;
    let mut swing = None;
    if version >= Version::V1_02 && reader.i32()? == SWUNG {
        swing = Some(Swing::EIGHTHS);
    }
    let mut key = Key::default();
    if version >= Version::V1_03 {
        key = Key::new(reader.i32()?, Mode::Major);
    }
    Ok(SongSignatures { tempo, swing, key })
}
