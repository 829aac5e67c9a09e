//! The header of a measure.

use crate::decode::binary::{EndingNumbers, Reader};
use crate::decode::error::Cause;
use crate::song::{Measure, TimeSignature};

const OPENS_REPEAT: u8 = 0x01;
const CLOSES_REPEAT: u8 = 0x02;
const ENDING: u8 = 0x04;

pub(super) struct MeasureHeader {
    pub(super) measure: Measure,
    /// How many beats follow for each track.
    pub(super) beat_counts: Vec<usize>,
}

pub(super) fn read_header(
    reader: &mut Reader,
    track_count: usize,
    endings: &mut EndingNumbers,
) -> Result<MeasureHeader, Cause> {
    let mut measure = Measure::default();
    let [numerator, denominator] = reader.array()?;
    measure.time = TimeSignature::new(numerator, denominator).unwrap_or_default();
    reader.skip(8)?; // length in quarter notes

    let mut beat_counts = Vec::with_capacity(track_count);
    for _ in 0..track_count {
        beat_counts.push(reader.beat_count()?);
        reader.skip(8)?; // length that is filled
    }

    let flags = reader.flags()?;
    measure.opens_repeat = flags.has(OPENS_REPEAT);
    if flags.has(CLOSES_REPEAT) {
        let jumps_back = u16::from(reader.u8()?);
        measure.repeat_plays = Some(jumps_back + 1);
    }
    let last_pass = if flags.has(ENDING) { reader.u8()? } else { 0 };
    endings.apply(&mut measure, last_pass);

    Ok(MeasureHeader {
        measure,
        beat_counts,
    })
}
