//! The keys of a measure.

use super::writer::{Decimal, JsonWriter};
use crate::song::{Glide, Measure, Mode, TempoChange};
use std::io::{self, Write};

pub(super) fn write_measure(
    json: &mut JsonWriter<impl Write>,
    measure: &Measure,
    tempo_changes: &[TempoChange],
) -> io::Result<()> {
    let time = measure.time_signature();
    let directions = measure.directions.iter().map(ToString::to_string);
    let pickup = measure.pickup.map(|length| Decimal(length.quarters()));

    json.field("time", [time.numerator(), time.denominator()])?;
    json.field("key", measure.key.sharps())?;
    json.optional_flag("minor", measure.key.mode() == Mode::Minor)?;
    json.optional_field("marker", measure.marker())?;
    json.optional_flag("repeat_open", measure.opens_repeat)?;
    json.optional_field("repeat_plays", measure.repeat_plays)?;
    json.optional_values("ending", measure.ending.iter())?;
    json.optional_values("directions", directions)?;
    json.optional_flag("double_bar", measure.double_bar)?;
    json.optional_field("swing", measure.swing.map(|swing| swing.to_string()))?;
    json.optional_flag("free_time", measure.free_time)?;
    json.optional_field("pickup", pickup)?;
    json.optional_objects("tempo_changes", tempo_changes, write_tempo_change)
}

fn write_tempo_change(json: &mut JsonWriter<impl Write>, change: &TempoChange) -> io::Result<()> {
    json.field("at", Decimal(change.position.at.quarters()))?;
    json.field("tempo", Decimal(change.tempo.per_minute().into()))?;
    json.optional_text("label", &change.label)?;
    match change.glide {
        Glide::None => Ok(()),
        Glide::Over { quarters } => json.field("over", quarters),
        Glide::ToNext => json.field("glides_to_next", true),
    }
}
