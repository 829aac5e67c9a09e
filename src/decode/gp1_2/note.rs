//! The notes of a beat, with their grace notes and their one effect each.

use super::track::StoredTuning;
use crate::decode::binary::{Flags, ReadResult, Reader, note_on_line};
use crate::decode::format::Version;
use crate::decode::resolve::unsettled_slide;
use crate::decode::units;
use crate::song::{Dynamic, NewNote, NoteTechnique, SlideKind, Slur, StringNumber, TrackKind};

/// The masks of strings have this many bits. Bit 0 is the lowest string.
const MASK_BITS: usize = 6;

const DEAD_FRET: u8 = 100;

/// A plain bend is at its height after this share of the note, in percent.
const BEND_RISE: u8 = 30;

#[derive(Default)]
pub(super) struct StoredNotes {
    pub(super) main: Vec<NewNote>,
    pub(super) graces: Vec<NewNote>,
}

pub(super) fn read_notes(
    reader: &mut Reader,
    version: Version,
    tuning: &StoredTuning,
) -> ReadResult<StoredNotes> {
    let played = reader.flags()?;
    let with_effect = reader.flags()?;
    let with_grace = match version {
        Version::V2 => reader.flags()?,
        _ => Flags::NONE,
    };

    let mut notes = StoredNotes::default();
    for above_bottom in (0..MASK_BITS).rev() {
        let bit = 1 << above_bottom;
        // A note on a string that the track lacks is read, and then dropped.
        let line = tuning.line_from_bottom(above_bottom);

        if played.has(bit) {
            let mut note = read_note(reader, version, tuning.kind, line.unwrap_or_default())?;
            if with_effect.has(bit) {
                read_effect(reader, &mut note)?;
            }
            if line.is_some() {
                notes.main.push(note);
            }
        }
        if with_grace.has(bit) {
            let grace = read_note(reader, version, tuning.kind, line.unwrap_or_default())?;
            reader.skip(1)?; // length
            if line.is_some() {
                notes.graces.push(grace);
            }
        }
    }
    Ok(notes)
}

fn read_note(
    reader: &mut Reader,
    version: Version,
    kind: TrackKind,
    line: StringNumber,
) -> ReadResult<NewNote> {
    let fret = reader.u8()?;
    let dynamic = match version {
        Version::V2 => units::dynamic(reader.u8()?),
        _ => Dynamic::default(),
    };

    let is_dead = fret == DEAD_FRET || fret > units::MIDI_MAX;
    let mut note = note_on_line(kind, line, if is_dead { 0 } else { fret });
    note.dynamic = dynamic;
    if is_dead {
        note.techniques.add(NoteTechnique::Dead);
    }
    Ok(note)
}

fn read_effect(reader: &mut Reader, note: &mut NewNote) -> ReadResult<()> {
    match reader.u8()? {
        1 => note.techniques.slur = Some(Slur::HammerOn),
        2 => note.techniques.slur = Some(Slur::PullOff),
        3 => add_slide(note, NoteTechnique::SlideOutUp),
        4 => add_slide(note, NoteTechnique::SlideOutDown),
        5 => {
            let height = units::height_of_tones(reader.f64()?);
            let start = units::bend_point(0, 0);
            let top = units::bend_point(BEND_RISE, height);
            note.details_mut().bend = vec![start, top];
        }
        6 => {
            let height = units::height_of_tones(reader.f64()?);
            note.details_mut().bend = units::there_and_back(height);
        }
        7 => note.techniques.add(NoteTechnique::LetRing),
        _ => {}
    }
    Ok(())
}

/// A slide may lead to the next note or away. The note has both until the next note is known.
fn add_slide(note: &mut NewNote, slide_out: NoteTechnique) {
    note.techniques
        .add_slide(unsettled_slide(SlideKind::Legato));
    note.techniques.add(slide_out);
}
