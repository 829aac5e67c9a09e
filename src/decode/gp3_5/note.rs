//! The notes of a beat.

use super::note_effects;
use crate::decode::binary::{BeatWideTechniques, Flags, ReadResult, Reader, note_on_line};
use crate::decode::format::Version;
use crate::decode::units;
use crate::song::{
    Dynamic, NewBeat, NewNote, NoteTechnique, StringNumber, TrackBuilder, TrackKind,
};

const OWN_DURATION: u8 = 0x01;
/// Before Guitar Pro 5, this bit only repeats the beat's dot.
const HEAVY_ACCENT: u8 = 0x02;
const GHOST: u8 = 0x04;
const EFFECTS: u8 = 0x08;
const DYNAMIC: u8 = 0x10;
/// Without this bit, the record only carries a grace note.
const PLAYED: u8 = 0x20;
const ACCENT: u8 = 0x40;
const FINGERS: u8 = 0x80;

#[derive(Clone, Copy, PartialEq, Eq)]
enum NoteType {
    Normal,
    Tie,
    Dead,
}

/// The grace notes of a beat. They are played together, on a beat of their own.
#[derive(Default)]
pub(super) struct GraceNotes {
    /// The last grace note decides its kind and its length.
    pub(super) beat: NewBeat,
    pub(super) notes: Vec<NewNote>,
}

/// Reads a mask of strings and a note for each, and adds them to the open beat of a track.
///
/// Their grace notes go into `graces`. A note on a string that the track lacks is dropped.
pub(super) fn read_all(
    reader: &mut Reader,
    version: Version,
    of_all_notes: BeatWideTechniques,
    track: &mut TrackBuilder,
    graces: &mut GraceNotes,
) -> ReadResult<()> {
    for line in StringMask::read(reader)? {
        let flags = reader.flags()?;
        let mut note = read_plain_note(reader, version, flags, track.setup().kind, line)?;
        if flags.has(FINGERS) {
            let details = note.details_mut();
            details.left_finger = units::finger(reader.u8()?);
            details.right_finger = units::finger(reader.u8()?);
        }
        if version.is_gp5() {
            if flags.has(OWN_DURATION) {
                reader.skip(8)?; // ringing time
            }
            reader.skip(1)?; // enharmonic spelling
        }
        if flags.has(EFFECTS) {
            note = with_effects(note, reader, version, track, graces)?;
        }

        if flags.has(PLAYED) && has_line(track, line) {
            of_all_notes.apply(&mut note);
            track.add_note(note);
        }
    }
    Ok(())
}

/// Reads the effects of a note, and adds its grace note to `graces`.
// Most notes have no effects. If this were inlined or borrowed the note, the compiler would keep
// every note in memory and not in registers, which is slower.
#[inline(never)]
fn with_effects(
    mut note: NewNote,
    reader: &mut Reader,
    version: Version,
    track: &TrackBuilder,
    graces: &mut GraceNotes,
) -> ReadResult<NewNote> {
    if let Some(grace) = note_effects::read(reader, version, track, &mut note)? {
        graces.beat = grace.beat;
        if has_line(track, note.placement.line()) {
            graces.notes.push(grace.note);
        }
    }
    Ok(note)
}

/// Reads a note up to its fret.
fn read_plain_note(
    reader: &mut Reader,
    version: Version,
    flags: Flags,
    kind: TrackKind,
    line: StringNumber,
) -> ReadResult<NewNote> {
    let mut note_type = NoteType::Normal;
    if flags.has(PLAYED) {
        note_type = read_type(reader)?;
    }
    if flags.has(OWN_DURATION) && !version.is_gp5() {
        reader.skip(2)?; // ringing time
    }
    let mut dynamic = Dynamic::default();
    if flags.has(DYNAMIC) {
        dynamic = units::dynamic(reader.u8()?);
    }
    let fret = if flags.has(PLAYED) { reader.i8()? } else { 0 };

    let mut note = note_on_line(kind, line, units::clamp_to_midi_range(fret.into()));
    note.dynamic = dynamic;
    if note_type == NoteType::Tie {
        note.is_tied = true;
    } else if note_type == NoteType::Dead || fret < 0 {
        note.techniques.add(NoteTechnique::Dead);
    }
    if flags.has(GHOST) {
        note.techniques.add(NoteTechnique::Ghost);
    }
    if flags.has(ACCENT) {
        note.techniques.add(NoteTechnique::Accent);
    }
    if flags.has(HEAVY_ACCENT) && version.is_gp5() {
        note.techniques.add(NoteTechnique::HeavyAccent);
    }
    Ok(note)
}

fn read_type(reader: &mut Reader) -> ReadResult<NoteType> {
    Ok(match reader.u8()? {
        2 => NoteType::Tie,
        3 => NoteType::Dead,
        _ => NoteType::Normal,
    })
}

/// Drums may be typed on any line.
fn has_line(track: &TrackBuilder, line: StringNumber) -> bool {
    let setup = track.setup();
    setup.kind == TrackKind::Drums || line.index() < setup.tuning.string_count()
}

/// The strings of a beat that have a note, from string 1 on.
struct StringMask {
    /// The highest bit stands for string 1.
    bits: u8,
}

impl StringMask {
    /// In the file, the highest bit is unused and string 1 has the next.
    fn read(reader: &mut Reader) -> ReadResult<Self> {
        let bits = reader.u8()? << 1;
        Ok(Self { bits })
    }
}

impl Iterator for StringMask {
    type Item = StringNumber;

    fn next(&mut self) -> Option<StringNumber> {
        const STRING_1: u8 = 0x80;

        if self.bits == 0 {
            return None;
        }
        let index = self.bits.leading_zeros() as usize;
        self.bits &= !(STRING_1 >> index);
        Some(StringNumber::from_index(index))
    }
}
