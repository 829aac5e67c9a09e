//! The beats of a voice.

use super::note::{self, GraceNotes};
use super::{beat_effects, chord, mix_change};
use crate::decode::binary::{BeatWideTechniques, Flags, ReadResult, Reader};
use crate::decode::error::Cause;
use crate::decode::format::Version;
use crate::decode::units;
use crate::song::{BeatKind, NewBeat, Rhythm, TempoChange, TrackBuilder, Tuplet};
use std::mem;

const DOTTED: u8 = 0x01;
const CHORD: u8 = 0x02;
const TEXT: u8 = 0x04;
const EFFECTS: u8 = 0x08;
const MIX_CHANGE: u8 = 0x10;
const TUPLET: u8 = 0x20;
const STATUS: u8 = 0x40;

#[derive(Clone, Copy, PartialEq, Eq)]
enum BeatStatus {
    /// It takes no time, unless it has notes after all.
    Empty,
    Normal,
    /// Any notes that it has are not played.
    Rest,
}

/// A beat's chord, text, effects and mix change.
#[derive(Default)]
struct BeatExtras {
    /// It has no rhythm yet.
    beat: NewBeat,
    of_all_notes: BeatWideTechniques,
}

pub(super) struct BeatReader<'a> {
    version: Version,
    /// Tempo changes are stored on beats, but belong to the whole song.
    tempo_changes: &'a mut Vec<TempoChange>,
    /// The grace notes of the beat that is being read.
    graces: GraceNotes,
}

impl<'a> BeatReader<'a> {
    pub(super) fn new(version: Version, tempo_changes: &'a mut Vec<TempoChange>) -> Self {
        Self {
            version,
            tempo_changes,
            graces: GraceNotes::default(),
        }
    }

    /// Reads a count and so many beats, and adds them to the open voice of a track.
    pub(super) fn read_voice(
        &mut self,
        reader: &mut Reader,
        track: &mut TrackBuilder,
    ) -> Result<(), Cause> {
        for _ in 0..reader.beat_count()? {
            self.read_beat(reader, track)?;
        }
        Ok(())
    }

    fn read_beat(&mut self, reader: &mut Reader, track: &mut TrackBuilder) -> ReadResult<()> {
        let flags = reader.flags()?;
        let status = read_status(reader, flags)?;
        let rhythm = read_rhythm(reader, flags)?;
        let extras = if flags.has(CHORD | TEXT | EFFECTS | MIX_CHANGE) {
            self.read_extras(reader, flags, track)?
        } else {
            BeatExtras::default()
        };
        note::read_all(
            reader,
            self.version,
            extras.of_all_notes,
            track,
            &mut self.graces,
        )?;
        if self.version.is_gp5() {
            skip_display(reader)?;
        }

        let beat = NewBeat {
            rhythm,
            ..extras.beat
        };
        self.add_to_track(beat, status, track);
        Ok(())
    }

    fn add_to_track(&mut self, mut beat: NewBeat, status: BeatStatus, track: &mut TrackBuilder) {
        if status == BeatStatus::Rest {
            track.discard_open_notes();
            self.graces.notes.clear();
        }
        if !self.graces.notes.is_empty() {
            let graces = mem::take(&mut self.graces);
            track.add_beat(graces.beat, graces.notes);
        }
        if status == BeatStatus::Empty && !track.has_open_notes() {
            if !beat.has_details() {
                return;
            }
            beat.kind = BeatKind::Placeholder;
        }
        track.end_beat(beat);
    }

    // Most beats have no extras. Keeping this code out of line makes reading them faster.
    #[cold]
    fn read_extras(
        &mut self,
        reader: &mut Reader,
        flags: Flags,
        track: &mut TrackBuilder,
    ) -> ReadResult<BeatExtras> {
        let mut beat = NewBeat::default();
        if flags.has(CHORD)
            && let Some(chord) = chord::read_on_beat(reader, self.version, &track.setup().tuning)?
        {
            beat.details_mut().chord = Some(track.add_chord(chord));
        }
        if flags.has(TEXT) {
            beat.details_mut().text = reader.text()?;
        }
        let mut of_all_notes = BeatWideTechniques::default();
        if flags.has(EFFECTS) {
            of_all_notes = beat_effects::read(reader, self.version, &mut beat)?;
        }
        if flags.has(MIX_CHANGE) {
            let tempo_change = mix_change::read(reader, self.version, track.position(), &mut beat)?;
            self.tempo_changes.extend(tempo_change);
        }
        Ok(BeatExtras { beat, of_all_notes })
    }
}

fn read_status(reader: &mut Reader, flags: Flags) -> ReadResult<BeatStatus> {
    if !flags.has(STATUS) {
        return Ok(BeatStatus::Normal);
    }
    Ok(match reader.u8()? {
        0 => BeatStatus::Empty,
        2 => BeatStatus::Rest,
        _ => BeatStatus::Normal,
    })
}

fn read_rhythm(reader: &mut Reader, flags: Flags) -> ReadResult<Rhythm> {
    let mut rhythm = Rhythm::plain(units::note_value(reader.i8()?));
    if flags.has(DOTTED) {
        rhythm.dots = 1;
    }
    if flags.has(TUPLET) {
        rhythm.tuplet = reader.small_i32()?.and_then(Tuplet::usual);
    }
    Ok(rhythm)
}

/// Passes over the octave signs, stems and beams of standard notation.
fn skip_display(reader: &mut Reader) -> ReadResult<()> {
    const SECONDARY_BEAM_BREAK: u16 = 0x0800;

    if reader.u16()? & SECONDARY_BEAM_BREAK != 0 {
        reader.skip(1)?; // which beam breaks
    }
    Ok(())
}
