//! A change of the band's chord.

use super::writer::{Decimal, JsonWriter};
use crate::analysis::{ChordChange, Source};
use std::io::{self, Write};

pub(super) fn write_chord_change(
    json: &mut JsonWriter<impl Write>,
    change: &ChordChange,
) -> io::Result<()> {
    json.field("measure", change.position.measure.number())?;
    json.field("at", Decimal(change.position.at.quarters()))?;
    json.field("name", change.name.to_string())?;
    json.optional_flag("guessed", change.name.source() == Source::Guess)
}
