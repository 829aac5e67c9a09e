//! Beats, with their effects and mix changes.

use super::note::{self, NoteReader};
use super::{Version, chord, flagged, level, optional};
use crate::old_decode::cursor::{Cursor, Read};
use crate::old_song::*;

const DOTTED: u8 = 0x01;
const CHORD: u8 = 0x02;
const TEXT: u8 = 0x04;
const EFFECTS: u8 = 0x08;
const MIX: u8 = 0x10;
const TUPLET: u8 = 0x20;
const STATUS: u8 = 0x40;

const STATUS_EMPTY: Option<u8> = Some(0);
const STATUS_REST: Option<u8> = Some(2);

/// What Guitar Pro 3 stores on the beat for all its notes.
const NOTE_EFFECTS: Effects = Effects::VIBRATO.union(Effects::HARMONICS);

pub struct BeatReader {
    version: Version,
    notes: NoteReader,
}

impl BeatReader {
    pub fn new(version: Version) -> Self {
        Self {
            version,
            notes: NoteReader::new(version),
        }
    }

    /// Adds `count` beats to a track, and the tempo changes on them to the song's.
    pub fn voice(
        &mut self,
        r: &mut Cursor,
        count: usize,
        track: &mut Track,
        measure: usize,
        tempo_changes: &mut Vec<TempoChange>,
    ) -> Read<()> {
        let mut at = Ticks::ZERO;
        for _ in 0..count {
            at += self.beat(r, track, |change| {
                tempo_changes.push(TempoChange {
                    measure,
                    at,
                    ..change
                })
            })?;
        }
        Ok(())
    }

    /// Returns the beat's length.
    fn beat(
        &mut self,
        r: &mut Cursor,
        track: &mut Track,
        change_tempo: impl FnOnce(TempoChange),
    ) -> Read<Ticks> {
        let flags = r.u8()?;
        let status = optional(flags, STATUS, || r.u8())?;
        let rhythm = Rhythm {
            value: NoteValue::quarter_halved(r.i8()?.into()),
            dots: flags & DOTTED,
            tuplet: optional(flags, TUPLET, || r.small())?
                .flatten()
                .map_or(Tuplet::NONE, Tuplet::of),
        };
        let mut beat = Beat {
            rhythm,
            ..Beat::default()
        };
        if flags & (CHORD | TEXT | EFFECTS | MIX) != 0 {
            (beat.effects, beat.detail) = self.extras(r, flags, track, change_tempo)?;
        }
        let mut first = track.notes.len();
        self.notes.read(r, track, beat.effects & NOTE_EFFECTS)?;
        beat.effects -= NOTE_EFFECTS;
        if self.version.is_5() {
            const BEAM_BREAK: u16 = 0x0800;
            let display = r.u16()?;
            r.skip(usize::from(display & BEAM_BREAK != 0))?;
        }
        if status == STATUS_REST {
            track.notes.truncate(first);
        } else if !self.notes.graces.is_empty() {
            let main = track.notes.split_off(first);
            track.push_beat(self.notes.grace_beat, &self.notes.graces);
            first = track.notes.len();
            track.notes.extend(main);
        }
        (beat.first_note, beat.note_count) = (first as u32, (track.notes.len() - first) as u8);
        if status == STATUS_EMPTY && beat.note_count == 0 {
            beat.kind = BeatKind::Placeholder;
        }
        if beat.is_timed() || beat.detail.is_some() {
            track.beats.push(beat);
        }
        Ok(beat.length())
    }

    /// What few beats have.
    #[cold]
    fn extras(
        &self,
        r: &mut Cursor,
        flags: u8,
        track: &mut Track,
        change_tempo: impl FnOnce(TempoChange),
    ) -> Read<(Effects, DetailId)> {
        let chord = optional(flags, CHORD, || {
            chord::read(r, self.version, 6, track.tuning.len())
        })?;
        let mut detail = BeatDetail {
            chord: chord
                .filter(|chord| chord.has_shape() || !chord.name.is_empty())
                .map(|chord| track.keep_chord(chord)),
            text: optional(flags, TEXT, || r.text())?.unwrap_or_default(),
            ..BeatDetail::NONE
        };
        let mut effects =
            optional(flags, EFFECTS, || effects(r, self.version, &mut detail))?.unwrap_or_default();
        optional(flags, MIX, || {
            mix_change(r, self.version, &mut detail, &mut effects)
        })?
        .flatten()
        .map(change_tempo);
        Ok((effects, track.keep_beat_detail(detail)))
    }
}

fn effects(r: &mut Cursor, version: Version, detail: &mut BeatDetail) -> Read<Effects> {
    const TAP_SLAP_POP: u8 = 0x20;
    const STRUM: u8 = 0x40;
    // In the second byte.
    const PICK: u8 = 0x02;
    const WHAMMY: u8 = 0x04;

    let first = r.u8()?;
    let second = if version == Version::V3 { 0 } else { r.u8()? };
    let mut effects = flagged(
        first,
        &[(0x02, Effects::WIDE_VIBRATO), (0x10, Effects::FADE_IN)],
    );
    effects |= flagged(second, &[(0x01, Effects::RASGUEADO)]);
    if version == Version::V3 {
        let harmonics = [
            (0x04, Effects::NATURAL_HARMONIC),
            (0x08, Effects::ARTIFICIAL_HARMONIC),
        ];
        effects |= Effects::VIBRATO.when(first & 0x01 != 0)
            | flagged(first, &harmonics).iter().next().unwrap_or_default();
    }
    if let Some(kind) = optional(first, TAP_SLAP_POP, || r.u8())? {
        effects |= Effects::TAP.when(kind == 1)
            | Effects::SLAP.when(kind == 2)
            | Effects::POP.when(kind == 3);
        let depth = if version == Version::V3 { r.i32()? } else { 0 };
        if kind == 0 && depth != 0 {
            detail.whammy = BendPoint::there_and_back(depth.saturating_neg());
        }
    }
    if second & WHAMMY != 0 {
        detail.whammy = note::curve(r)?;
    }
    if let Some([a, b]) = optional(first, STRUM, || r.array())? {
        let (down, up) = if version.is_5() { (b, a) } else { (a, b) };
        let (direction, speed) = if down > 0 {
            (Effects::STRUM_DOWN, down)
        } else {
            (Effects::STRUM_UP, up)
        };
        if speed > 0 {
            effects |= direction;
            detail.strum = NoteValue::quarter_halved(6 - i32::from(speed.min(6))).length();
        }
    }
    if let Some(stroke) = optional(second, PICK, || r.u8())? {
        effects |= Effects::PICK_UP.when(stroke == 1) | Effects::PICK_DOWN.when(stroke == 2);
    }
    Ok(effects | Effects::WHAMMY.when(!detail.whammy.is_empty()))
}

/// Any negative value means no change.
fn mix_change(
    r: &mut Cursor,
    version: Version,
    detail: &mut BeatDetail,
    effects: &mut Effects,
) -> Read<Option<TempoChange>> {
    let changed = |stored: u8| stored.is_ascii().then_some(stored);
    let program = changed(r.u8()?);
    r.skip(if version.is_5() { 16 } else { 0 })?; // sampled instrument
    let mut turns = r.array()?.map(|stored| {
        Some(Turn {
            level: level(changed(stored)?),
            ..Turn::default()
        })
    });
    let label = if version.is_5() {
        r.text()?
    } else {
        String::new()
    };
    let tempo = r.i32()?;
    for turn in turns.iter_mut().flatten() {
        turn.over = r.u8()?;
    }
    let over = if tempo >= 0 { r.u8()? } else { 0 };
    r.skip(usize::from(tempo >= 0 && version == Version::V510))?; // hide the tempo
    let all_tracks = if version >= Version::V4 { r.u8()? } else { 0 };
    for (bit, turn) in turns.iter_mut().enumerate() {
        turn.iter_mut()
            .for_each(|turn| turn.all_tracks = all_tracks >> bit & 1 == 1);
    }
    if version.is_5() {
        let wah = r.i8()?;
        *effects |=
            Effects::WAH_OPEN.when((0..50).contains(&wah)) | Effects::WAH_CLOSED.when(wah >= 50);
    }
    if version == Version::V510 {
        (0..2).try_for_each(|_| r.text().map(drop))?; // effect
    }
    detail.mix = MixChange { program, turns }.if_any();
    Ok(TempoChange::to(tempo, over, label))
}
