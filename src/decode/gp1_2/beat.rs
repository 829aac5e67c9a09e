//! A beat, with its one effect.

use super::chord::read_chord;
use super::mix_change::read_mix_change;
use super::note::{StoredNotes, read_notes};
use super::track::StoredTuning;
use crate::decode::binary::{BeatWideTechniques, Flags, ReadResult, Reader};
use crate::decode::format::Version;
use crate::decode::units;
use crate::song::{
    BeatKind, BeatTechnique, Fade, Harmonic, NewBeat, NewNote, NoteValue, Rhythm, Stroke, Strum,
    TempoChange, TrackBuilder, Tuplet,
};

// The first byte of flags.
const TEXT: u8 = 0x01;
const CHORD: u8 = 0x02;
const EFFECT: u8 = 0x04;
const REST: u8 = 0x08;
const DOTTED: u8 = 0x10;
const TRIPLET: u8 = 0x20;
const TIE: u8 = 0x40;

// The second byte, which only Guitar Pro 2 has.
const STRUM: u8 = 0x01;
const MIX_CHANGE: u8 = 0x02;

/// Adds a beat to a track. Returns the change of tempo on it, which belongs to the whole song.
pub(super) fn read_beat(
    reader: &mut Reader,
    version: Version,
    tuning: &StoredTuning,
    track: &mut TrackBuilder,
) -> ReadResult<Option<TempoChange>> {
    let mut beat = NewBeat::default();
    reader.skip(4)?; // length in ticks
    beat.rhythm.value = units::note_value(reader.i8()?);
    let first = reader.flags()?;
    let second = match version {
        Version::V2 => reader.flags()?,
        _ => Flags::NONE,
    };

    if first.has(DOTTED) {
        beat.rhythm.dots = 1;
    }
    let mut tempo_change = None;
    if second.has(MIX_CHANGE) {
        tempo_change = read_mix_change(reader, track.position(), &mut beat)?;
    }
    if second.has(STRUM) {
        beat.details_mut().strum = Some(read_strum(reader)?);
    }
    if first.has(TRIPLET) {
        reader.skip(1)?; // place in the group
        beat.rhythm.tuplet = Tuplet::usual(3);
    }
    let mut of_all_notes = BeatWideTechniques::default();
    if first.has(EFFECT) {
        of_all_notes = read_effect(reader, &mut beat)?;
    }
    if first.has(CHORD) {
        let chord = read_chord(reader, version, track.setup().tuning.string_count())?;
        beat.details_mut().chord = Some(track.add_chord(chord));
    }
    if first.has(TEXT) {
        beat.details_mut().text = read_text(reader, version)?;
    }
    let notes = if first.has(REST) {
        StoredNotes::default()
    } else if first.has(TIE) {
        prolong_last_beat(track)
    } else {
        read_notes(reader, version, tuning)?
    };

    add_to_track(beat, notes, of_all_notes, track);
    Ok(tempo_change)
}

fn read_strum(reader: &mut Reader) -> ReadResult<Strum> {
    const DOWN: u8 = 1;

    let stroke = match reader.u8()? {
        DOWN => Stroke::Down,
        _ => Stroke::Up,
    };
    reader.skip(1)?; // speed, whose unit is unknown
    Ok(Strum {
        stroke,
        spread: NoteValue::ThirtySecond.length(),
        is_rolled: false,
    })
}

/// Gives the beat its effect, or returns it if it belongs to the notes.
fn read_effect(reader: &mut Reader, beat: &mut NewBeat) -> ReadResult<BeatWideTechniques> {
    let mut of_all_notes = BeatWideTechniques::default();
    match reader.u8()? {
        1 => of_all_notes.vibrato = true,
        2 => beat.techniques.add(BeatTechnique::WideVibrato),
        3 => {
            let depth = units::height_of_tones(reader.f64()?);
            beat.details_mut().whammy = units::dip(depth);
        }
        4 => beat.techniques.fade = Some(Fade::In),
        5 => beat.techniques.add(BeatTechnique::Tap),
        6 => beat.techniques.add(BeatTechnique::Slap),
        7 => beat.techniques.add(BeatTechnique::Pop),
        8 => of_all_notes.harmonic = Some(Harmonic::Natural),
        9 => of_all_notes.harmonic = Some(Harmonic::Artificial),
        _ => {}
    }
    Ok(of_all_notes)
}

fn read_text(reader: &mut Reader, version: Version) -> ReadResult<String> {
    if version >= Version::V1_04 {
        reader.short_text()
    } else {
        reader.padded_text()
    }
}

/// A tie stores no notes. It prolongs the whole beat before it.
fn prolong_last_beat(track: &TrackBuilder) -> StoredNotes {
    let mut notes = StoredNotes::default();
    for held in track.last_notes() {
        let mut note = NewNote::new(held.placement());
        note.dynamic = held.dynamic();
        note.is_tied = true;
        notes.main.push(note);
    }
    notes
}

fn add_to_track(
    beat: NewBeat,
    notes: StoredNotes,
    of_all_notes: BeatWideTechniques,
    track: &mut TrackBuilder,
) {
    if !notes.graces.is_empty() {
        let rhythm = Rhythm::plain(NoteValue::ThirtySecond);
        track.add_beat(NewBeat::new(BeatKind::GraceBefore, rhythm), notes.graces);
    }
    for mut note in notes.main {
        of_all_notes.apply(&mut note);
        track.add_note(note);
    }
    track.end_beat(beat);
}
