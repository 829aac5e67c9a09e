//! What the binary formats of Guitar Pro 1 to 5 have in common.

mod beat_wide;
mod chord_frets;
mod ending_numbers;
mod reader;
mod tab_lines;
mod tempo;

pub(super) use beat_wide::BeatWideTechniques;
pub(super) use chord_frets::{read_chord_frets, read_short_chord};
pub(super) use ending_numbers::EndingNumbers;
pub(super) use reader::{Flags, ReadResult, Reader};
pub(super) use tab_lines::note_on_line;
pub(super) use tempo::{read_tempo, tempo_change};
