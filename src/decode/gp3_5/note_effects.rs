//! The effects of a note, among which is its grace note.

use super::curve::read_curve;
use super::harmonic::read_harmonic;
use crate::decode::binary::{Flags, ReadResult, Reader, note_on_line};
use crate::decode::format::Version;
use crate::decode::resolve::unsettled_slide;
use crate::decode::slides::{self, add_stored_slides};
use crate::decode::units;
use crate::song::{
    BeatKind, Fret, NewBeat, NewNote, NoteTechnique, NoteTechniques, NoteValue, Rhythm, SlideKind,
    Slur, StringNumber, TrackBuilder, TrackKind, Trill,
};

// The first byte of flags.
const BEND: u8 = 0x01;
const SLUR: u8 = 0x02;
const GP3_SLIDE: u8 = 0x04;
const LET_RING: u8 = 0x08;
const GRACE: u8 = 0x10;

// The second byte, which Guitar Pro 3 lacks.
const STACCATO: u8 = 0x01;
const PALM_MUTE: u8 = 0x02;
const TREMOLO_PICKING: u8 = 0x04;
const SLIDE: u8 = 0x08;
const HARMONIC: u8 = 0x10;
const TRILL: u8 = 0x20;
const VIBRATO: u8 = 0x40;

/// A grace note, and the grace beat that is to hold it.
pub(super) struct StoredGrace {
    pub(super) note: NewNote,
    pub(super) beat: NewBeat,
}

/// Gives a note its effects. Returns its grace note.
pub(super) fn read(
    reader: &mut Reader,
    version: Version,
    track: &TrackBuilder,
    note: &mut NewNote,
) -> ReadResult<Option<StoredGrace>> {
    let first = reader.flags()?;
    let second = match version {
        Version::V3 => Flags::NONE,
        _ => reader.flags()?,
    };
    add_flagged_techniques(&mut note.techniques, version, first, second);

    if first.has(BEND) {
        note.details_mut().bend = read_curve(reader)?;
    }
    let mut grace = None;
    if first.has(GRACE) {
        let line = note.placement.line();
        grace = Some(read_grace(reader, version, track.setup().kind, line)?);
    }
    if second.has(TREMOLO_PICKING) {
        note.details_mut().tremolo = Some(read_tremolo(reader)?);
    }
    if second.has(SLIDE) {
        read_slide(reader, version, &mut note.techniques)?;
    }
    if second.has(HARMONIC) {
        read_harmonic(reader, version, track, note)?;
    }
    if second.has(TRILL) {
        note.details_mut().trill = Some(read_trill(reader)?);
    }
    Ok(grace)
}

/// Adds the techniques that are only a flag.
fn add_flagged_techniques(
    techniques: &mut NoteTechniques,
    version: Version,
    first: Flags,
    second: Flags,
) {
    if first.has(SLUR) {
        techniques.slur = Some(Slur::Unknown);
    }
    if first.has(GP3_SLIDE) && version == Version::V3 {
        techniques.add_slide(unsettled_slide(SlideKind::Legato));
    }
    if first.has(LET_RING) {
        techniques.add(NoteTechnique::LetRing);
    }
    if second.has(STACCATO) {
        techniques.add(NoteTechnique::Staccato);
    }
    if second.has(PALM_MUTE) {
        techniques.add(NoteTechnique::PalmMute);
    }
    if second.has(VIBRATO) {
        techniques.add(NoteTechnique::Vibrato);
    }
}

fn read_grace(
    reader: &mut Reader,
    version: Version,
    kind: TrackKind,
    line: StringNumber,
) -> ReadResult<StoredGrace> {
    const DEAD: u8 = 0x01;
    const ON_BEAT: u8 = 0x02;

    let fret = reader.i8()?;
    let mut note = note_on_line(kind, line, units::clamp_to_midi_range(fret.into()));
    note.dynamic = units::dynamic(reader.u8()?);
    read_grace_transition(reader, &mut note.techniques)?;
    let value = match reader.u8()? {
        ..=1 => NoteValue::SixtyFourth,
        2 => NoteValue::ThirtySecond,
        3.. => NoteValue::Sixteenth,
    };
    let mut flags = Flags::NONE;
    if version.is_gp5() {
        flags = reader.flags()?;
    }

    if fret < 0 || flags.has(DEAD) {
        note.techniques.add(NoteTechnique::Dead);
    }
    let timing = if flags.has(ON_BEAT) {
        BeatKind::GraceOnBeat
    } else {
        BeatKind::GraceBefore
    };
    let beat = NewBeat::new(timing, Rhythm::plain(value));
    Ok(StoredGrace { note, beat })
}

/// Reads how a grace note leads to its main note.
fn read_grace_transition(reader: &mut Reader, techniques: &mut NoteTechniques) -> ReadResult<()> {
    match reader.u8()? {
        1 => techniques.add_slide(unsettled_slide(SlideKind::Legato)),
        2 => techniques.add(NoteTechnique::BendToNext),
        3 => techniques.slur = Some(Slur::Unknown),
        _ => {}
    }
    Ok(())
}

fn read_tremolo(reader: &mut Reader) -> ReadResult<NoteValue> {
    Ok(match reader.u8()? {
        ..=1 => NoteValue::Eighth,
        2 => NoteValue::Sixteenth,
        3.. => NoteValue::ThirtySecond,
    })
}

/// Guitar Pro 5 stores a mask of slides. Guitar Pro 4 stores a code for one of them.
fn read_slide(
    reader: &mut Reader,
    version: Version,
    techniques: &mut NoteTechniques,
) -> ReadResult<()> {
    let mask = if version.is_gp5() {
        reader.u8()?
    } else {
        match reader.i8()? {
            1 => slides::SHIFT,
            2 => slides::LEGATO,
            3 => slides::OUT_DOWN,
            4 => slides::OUT_UP,
            -1 => slides::IN_FROM_BELOW,
            -2 => slides::IN_FROM_ABOVE,
            _ => 0,
        }
    };
    add_stored_slides(techniques, mask);
    Ok(())
}

fn read_trill(reader: &mut Reader) -> ReadResult<Trill> {
    let fret = units::clamp_to_midi_range(reader.i8()?.into());
    let speed = match reader.u8()? {
        ..=1 => NoteValue::Sixteenth,
        2 => NoteValue::ThirtySecond,
        3.. => NoteValue::SixtyFourth,
    };
    Ok(Trill {
        fret: Fret::new(fret),
        speed,
    })
}
