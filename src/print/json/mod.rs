//! The song as JSON. `docs/json.md` describes the keys and the names, which are a promise.
//!
//! So each key is written out here, and none is taken from a name in Rust. The names of dynamics,
//! directions, swings and instruments come from `song`, and are a part of the same promise.

mod beat;
mod chord;
mod effects;
mod harmony;
mod measure;
mod mix;
mod note;
mod song;
mod track;
mod writer;

use crate::analysis::Analysis;
use crate::song::{MeasureIndex, Origin, Song};
use std::io::{self, Write};
use writer::JsonWriter;

/// Writes a song as one line.
pub(crate) fn write(
    out: &mut impl Write,
    song: &Song,
    analysis: &Analysis,
    origin: &Origin,
    play_order: &[MeasureIndex],
) -> io::Result<()> {
    let mut json = JsonWriter::new(&mut *out);
    json.object(|json| song::write_song(json, song, analysis, origin, play_order))?;
    writeln!(out)
}
