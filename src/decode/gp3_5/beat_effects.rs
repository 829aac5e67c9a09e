//! The effects of a beat.

use super::curve::read_curve;
use crate::decode::binary::{BeatWideTechniques, Flags, ReadResult, Reader};
use crate::decode::format::Version;
use crate::decode::units;
use crate::song::{BeatTechnique, Fade, Harmonic, NewBeat, NoteValue, Stroke, Strum};

// The first byte of flags. Only Guitar Pro 3 has its vibrato and its harmonics here.
const VIBRATO: u8 = 0x01;
const WIDE_VIBRATO: u8 = 0x02;
const NATURAL_HARMONIC: u8 = 0x04;
const ARTIFICIAL_HARMONIC: u8 = 0x08;
const FADE_IN: u8 = 0x10;
const TAP_SLAP_POP: u8 = 0x20;
const STRUM: u8 = 0x40;

// The second byte, which Guitar Pro 3 lacks.
const RASGUEADO: u8 = 0x01;
const PICK: u8 = 0x02;
const WHAMMY: u8 = 0x04;

/// Gives a beat its effects. Returns those that belong to its notes.
pub(super) fn read(
    reader: &mut Reader,
    version: Version,
    beat: &mut NewBeat,
) -> ReadResult<BeatWideTechniques> {
    let first = reader.flags()?;
    let second = match version {
        Version::V3 => Flags::NONE,
        _ => reader.flags()?,
    };

    if first.has(WIDE_VIBRATO) {
        beat.techniques.add(BeatTechnique::WideVibrato);
    }
    if first.has(FADE_IN) {
        beat.techniques.fade = Some(Fade::In);
    }
    if second.has(RASGUEADO) {
        beat.techniques.add(BeatTechnique::Rasgueado);
    }
    if first.has(TAP_SLAP_POP) {
        read_tap_slap_pop(reader, version, beat)?;
    }
    if second.has(WHAMMY) {
        beat.details_mut().whammy = read_curve(reader)?;
    }
    if first.has(STRUM) {
        beat.details_mut().strum = read_strum(reader, version)?;
    }
    if second.has(PICK) {
        beat.techniques.pick = read_pick(reader)?;
    }

    Ok(match version {
        Version::V3 => techniques_of_all_notes(first),
        _ => BeatWideTechniques::default(),
    })
}

fn techniques_of_all_notes(flags: Flags) -> BeatWideTechniques {
    let harmonic = if flags.has(NATURAL_HARMONIC) {
        Some(Harmonic::Natural)
    } else if flags.has(ARTIFICIAL_HARMONIC) {
        Some(Harmonic::Artificial)
    } else {
        None
    };
    BeatWideTechniques {
        vibrato: flags.has(VIBRATO),
        harmonic,
    }
}

/// Guitar Pro 3 keeps its whammy bar in this record too, as the depth of a dip.
fn read_tap_slap_pop(reader: &mut Reader, version: Version, beat: &mut NewBeat) -> ReadResult<()> {
    let kind = reader.u8()?;
    let depth = match version {
        Version::V3 => reader.i32()?,
        _ => 0,
    };
    match kind {
        0 if depth != 0 => beat.details_mut().whammy = units::dip(depth),
        1 => beat.techniques.add(BeatTechnique::Tap),
        2 => beat.techniques.add(BeatTechnique::Slap),
        3 => beat.techniques.add(BeatTechnique::Pop),
        _ => {}
    }
    Ok(())
}

/// There is a speed for each direction, which is 0 if the strum does not go that way.
fn read_strum(reader: &mut Reader, version: Version) -> ReadResult<Option<Strum>> {
    let mut speeds = reader.array()?;
    if version.is_gp5() {
        speeds.reverse();
    }
    let [down, up] = speeds;
    Ok(strum(Stroke::Down, down).or(strum(Stroke::Up, up)))
}

fn strum(stroke: Stroke, speed: u8) -> Option<Strum> {
    let spread = match speed {
        0 => return None,
        1 => NoteValue::OneTwentyEighth,
        2 => NoteValue::SixtyFourth,
        3 => NoteValue::ThirtySecond,
        4 => NoteValue::Sixteenth,
        5 => NoteValue::Eighth,
        6.. => NoteValue::Quarter,
    };
    Some(Strum {
        stroke,
        spread: spread.length(),
        is_rolled: false,
    })
}

fn read_pick(reader: &mut Reader) -> ReadResult<Option<Stroke>> {
    Ok(match reader.u8()? {
        1 => Some(Stroke::Up),
        2 => Some(Stroke::Down),
        _ => None,
    })
}
