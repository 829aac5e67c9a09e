//! How large a timeline may grow.

use crate::song::{MeasureIndex, TooLong};

/// Repeats, bends and trills multiply a small file, so each step checks this as it goes.
pub(super) const EVENT_LIMIT: TooLong = TooLong {
    most: 4_000_000,
    of: "events",
};

/// A MIDI file has 28 bits for the wait between two events. At a usual tempo this is over 30 hours.
pub(super) const LENGTH_LIMIT: TooLong = TooLong {
    most: 250_000,
    of: "quarter notes",
};

const MEASURE_LIMIT: TooLong = TooLong {
    most: 250_000,
    of: "measures",
};

/// A play order several times over.
pub(crate) fn repeated(order: &[MeasureIndex], passes: u8) -> Result<Vec<MeasureIndex>, TooLong> {
    MEASURE_LIMIT.check(order.len() * usize::from(passes))?;
    Ok(order.repeat(passes.into()))
}
