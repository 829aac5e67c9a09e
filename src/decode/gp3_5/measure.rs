//! The headers of the measures, and Guitar Pro 5's table of directions.

use crate::decode::binary::{EndingNumbers, Flags, ReadResult, Reader};
use crate::decode::directions::DIRECTIONS;
use crate::decode::error::FilePart;
use crate::decode::format::Version;
use crate::song::{Direction, Key, Measure, MeasureIndex, Mode, Passes, Swing, TimeSignature};

const NUMERATOR: u8 = 0x01;
const DENOMINATOR: u8 = 0x02;
const OPENS_REPEAT: u8 = 0x04;
const CLOSES_REPEAT: u8 = 0x08;
const ENDING: u8 = 0x10;
const MARKER: u8 = 0x20;
const KEY: u8 = 0x40;
const DOUBLE_BAR: u8 = 0x80;

pub(super) struct PlacedDirection {
    direction: Direction,
    measure: MeasureIndex,
}

/// The table has a measure number for each direction. That of an unused one is outside the song.
pub(super) fn read_directions(reader: &mut Reader) -> ReadResult<Vec<PlacedDirection>> {
    let mut placed = Vec::new();
    for (_name, direction) in DIRECTIONS {
        if let Some(measure) = MeasureIndex::from_number(reader.u16()?.into()) {
            placed.push(PlacedDirection { direction, measure });
        }
    }
    Ok(placed)
}

pub(super) fn add_directions(measures: &mut [Measure], directions: &[PlacedDirection]) {
    for placed in directions {
        if let Some(measure) = measures.get_mut(placed.measure.index()) {
            measure.directions.insert(placed.direction);
        }
    }
}

/// `defaults` has what holds in the first measure, unless its header says otherwise.
pub(super) fn read_headers(
    reader: &mut Reader,
    version: Version,
    count: usize,
    defaults: Measure,
) -> ReadResult<Vec<Measure>> {
    // A header takes at least a byte, so the file's size justifies this much room.
    let mut measures = Vec::with_capacity(count.min(reader.bytes_left()));
    let mut endings = EndingNumbers::default();
    for index in 0..count {
        reader.enter(FilePart::MeasureHeader(MeasureIndex::new(index)));
        let previous = measures.last().unwrap_or(&defaults);
        let measure = read_header(reader, version, previous, &mut endings)?;
        measures.push(measure);
    }
    Ok(measures)
}

fn read_header(
    reader: &mut Reader,
    version: Version,
    previous: &Measure,
    endings: &mut EndingNumbers,
) -> ReadResult<Measure> {
    let flags = reader.flags()?;
    let mut measure = Measure {
        time: read_time(reader, flags, previous.time)?,
        key: previous.key,
        swing: previous.swing,
        opens_repeat: flags.has(OPENS_REPEAT),
        double_bar: flags.has(DOUBLE_BAR),
        ..Measure::default()
    };
    if flags.has(CLOSES_REPEAT) {
        measure.repeat_plays = Some(read_repeat_plays(reader, version)?);
    }
    if !version.is_gp5() {
        let last_pass = if flags.has(ENDING) { reader.u8()? } else { 0 };
        endings.apply(&mut measure, last_pass);
    }
    if flags.has(MARKER) {
        measure.marker = reader.text()?;
        reader.skip(4)?; // colour
    }
    if flags.has(KEY) {
        measure.key = read_key(reader)?;
    }
    if version.is_gp5() {
        if flags.has(NUMERATOR | DENOMINATOR) {
            reader.skip(4)?; // beam groups
        }
        let ending_mask = reader.u8()?;
        if flags.has(ENDING) {
            measure.ending = passes_of_mask(ending_mask);
        }
        measure.swing = read_swing(reader)?;
        reader.skip(1)?; // unused
    }
    Ok(measure)
}

/// A number that is left out, or is zero, stays as it was.
fn read_time(
    reader: &mut Reader,
    flags: Flags,
    previous: TimeSignature,
) -> ReadResult<TimeSignature> {
    let mut time = previous;
    if flags.has(NUMERATOR) {
        time = TimeSignature::new(reader.u8()?, time.denominator()).unwrap_or(time);
    }
    if flags.has(DENOMINATOR) {
        time = TimeSignature::new(time.numerator(), reader.u8()?).unwrap_or(time);
    }
    Ok(time)
}

/// Guitar Pro 5 counts the times that a passage is played. The others count the jumps back.
fn read_repeat_plays(reader: &mut Reader, version: Version) -> ReadResult<u16> {
    let count = u16::from(reader.u8()?);
    Ok(if version.is_gp5() { count } else { count + 1 })
}

fn read_key(reader: &mut Reader) -> ReadResult<Key> {
    let sharps = reader.i8()?;
    let mode = match reader.u8()? {
        1 => Mode::Minor,
        _ => Mode::Major,
    };
    Ok(Key::new(sharps.into(), mode))
}

/// The lowest bit stands for pass 1.
fn passes_of_mask(mask: u8) -> Passes {
    let set_bits = (0..u8::BITS).filter(|bit| mask & (1 << bit) != 0);
    Passes::of(set_bits.map(|bit| bit + 1))
}

fn read_swing(reader: &mut Reader) -> ReadResult<Option<Swing>> {
    Ok(match reader.u8()? {
        1 => Some(Swing::EIGHTHS),
        2 => Some(Swing::SIXTEENTHS),
        _ => None,
    })
}
