//! Tempos, which the binary formats store as whole quarter notes a minute.

use super::reader::{ReadResult, Reader};
use crate::song::{Glide, Position, Tempo, TempoChange};

/// Reads the opening tempo. An impossible one becomes the default.
pub(in crate::decode) fn read_tempo(reader: &mut Reader) -> ReadResult<Tempo> {
    let per_minute = reader.i32()?;
    Ok(Tempo::new(per_minute as f32).unwrap_or_default())
}

/// Returns `None` for a tempo that is impossibly slow or fast.
pub(in crate::decode) fn tempo_change(
    position: Position,
    per_minute: i32,
    over_quarters: u8,
) -> Option<TempoChange> {
    Some(TempoChange {
        position,
        tempo: Tempo::new(per_minute as f32)?,
        label: String::new(),
        glide: match over_quarters {
            0 => Glide::None,
            quarters => Glide::Over { quarters },
        },
    })
}
