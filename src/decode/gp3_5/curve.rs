//! The curve of a bend or of the whammy bar.

use crate::decode::binary::{ReadResult, Reader};
use crate::decode::error::Fault;
use crate::decode::units;
use crate::song::BendPoint;

const MOST_POINTS: usize = 1024;

/// Points lie at sixtieths of the note's length.
const END_OF_NOTE: i32 = 60;

/// The type and the height are skipped: they name a preset, whose points may have been edited.
pub(super) fn read_curve(reader: &mut Reader) -> ReadResult<Vec<BendPoint>> {
    reader.skip(5)?; // type, height
    let mut points = Vec::new();
    let mut earliest = 0;
    for _ in 0..reader.count(MOST_POINTS, Fault::PointCount)? {
        let sixtieths = reader.i32()?.clamp(earliest, END_OF_NOTE);
        let height = reader.i32()?;
        reader.skip(1)?; // vibrato

        let percent = sixtieths * 100 / END_OF_NOTE;
        points.push(units::bend_point(percent as u8, height));
        earliest = sixtieths;
    }
    Ok(points)
}
