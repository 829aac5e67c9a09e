//! Guitar Pro 1 and 2: a fixed set of tracks, each measure's header stored with its beats, one effect to a note.

use super::cursor::{Cursor, Read};
use super::error::{Cause, Fault, Part};
use super::format::VERSION_BYTES;
use super::{EndingNumbers, gp3_5, limits};
use crate::old_song::*;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Version {
    V100,
    V102,
    V103,
    V104,
    V2,
}
use Version::*;

const DRUM_TRACK: usize = 7;
const DEAD_FRET: u8 = 100;

pub fn credits(r: &mut Cursor) -> Read<Credits> {
    Ok(Credits {
        title: r.padded_text()?,
        artist: r.padded_text()?,
        instructions: r.padded_text()?,
        ..Credits::default()
    })
}

/// All eight tracks are always stored, used or not.
pub fn hide_unused_tracks(song: &mut Song) {
    if song.tracks.iter().any(Track::has_notes) {
        song.tracks
            .retain(|track| track.has_notes() || !track.beat_details.is_empty());
    }
}

pub fn song(r: &mut Cursor, version: Version, song: &mut Song) -> Result<(), Cause> {
    r.skip(VERSION_BYTES)?;
    song.credits = credits(r)?;
    song.tempo = Tempo::new(r.i32()? as f32).unwrap_or_default();
    let swing = (version >= V102 && r.i32()? == 1).then_some(Swing::EIGHTHS);
    let key = Key::new(if version >= V103 { r.i32()? } else { 0 }, false);
    let mut string_counts = Vec::new();
    for index in 0..if version >= V103 { 8 } else { 1 } {
        let count = r.count(8, Fault::StringCount)?;
        let tuning = (0..count)
            .map(|_| Ok(r.small()?.unwrap_or(0)))
            .collect::<Read<_>>()?;
        string_counts.push(count as u8);
        song.tracks.push(match index {
            DRUM_TRACK => Track {
                kind: TrackKind::Drums,
                ..Track::default()
            },
            _ => Track {
                tuning,
                ..Track::default()
            },
        });
    }
    let measures = limits::MEASURES.check(r.count(1 << 20, Fault::MeasureCount)?)?;
    for (index, track) in song.tracks.iter_mut().enumerate() {
        r.part = Part::TrackHeader(index);
        track_header(r, version, track)?;
    }
    r.skip(if version >= V103 { 10 } else { 0 })?; // the editor's state

    let mut endings = EndingNumbers::default();
    for measure in 0..measures {
        r.part = Part::MeasureHeader(measure);
        let mut header = Measure {
            key,
            swing,
            ..Measure::default()
        };
        let counts = measure_header(r, song.tracks.len(), &mut header, &mut endings)?;
        song.measures.push(header);
        for (index, (track, count)) in song.tracks.iter_mut().zip(counts).enumerate() {
            r.part = Part::Bar {
                track: index,
                measure,
            };
            let (mut bar, mut at) = (Bar::starting_at(track.beats.len()), Ticks::ZERO);
            for _ in 0..count {
                let tempo = beat(r, version, track, string_counts[index])?;
                song.tempo_changes.extend(tempo.map(|change| TempoChange {
                    measure,
                    at,
                    ..change
                }));
                at += track.beats.last().map(Beat::length).unwrap_or_default();
            }
            bar.end_voice(0, track.beats.len());
            track.bars.push(bar);
        }
    }
    Ok(())
}

fn track_header(r: &mut Cursor, version: Version, track: &mut Track) -> Read<()> {
    let melodic = track.kind != TrackKind::Drums;
    track.mix.program = r.small()?.filter(|_| melodic).unwrap_or(0);
    if version >= V103 {
        track.frets = r.small()?.unwrap_or(0);
        track.name = r.padded_text()?;
        r.skip(1)?; // solo
        for level in &mut track.mix.levels[..4] {
            *level = r.i32()?.clamp(0, 127) as u8;
        }
        track.capo = r.small()?.filter(|_| melodic).unwrap_or(0);
    }
    Ok(())
}

/// Returns the number of beats in each track.
fn measure_header(
    r: &mut Cursor,
    tracks: usize,
    measure: &mut Measure,
    endings: &mut EndingNumbers,
) -> Read<Vec<usize>> {
    const OPENS_REPEAT: u8 = 0x01;
    const CLOSES_REPEAT: u8 = 0x02;
    const ENDING: u8 = 0x04;

    if let [beats @ 1..=255, unit @ 1..=255] = r.array()? {
        measure.time = TimeSignature { beats, unit };
    }
    r.skip(8)?; // length
    let mut counts = Vec::with_capacity(tracks);
    for _ in 0..tracks {
        counts.push(r.count(limits::BEATS.most, Fault::BeatCount)?);
        r.skip(8)?; // length filled
    }
    let flags = r.u8()?;
    measure.opens_repeat = flags & OPENS_REPEAT != 0;
    if flags & CLOSES_REPEAT != 0 {
        measure.closes_repeat = Some(u16::from(r.u8()?) + 1);
    }
    endings.apply(measure, if flags & ENDING == 0 { 0 } else { r.u8()? });
    Ok(counts)
}

fn beat(
    r: &mut Cursor,
    version: Version,
    track: &mut Track,
    strings: u8,
) -> Read<Option<TempoChange>> {
    const TEXT: u8 = 0x01;
    const CHORD: u8 = 0x02;
    const EFFECT: u8 = 0x04;
    const REST: u8 = 0x08;
    const DOTTED: u8 = 0x10;
    const TRIPLET: u8 = 0x20;
    const TIE: u8 = 0x40;
    // In the second byte.
    const STRUM: u8 = 0x01;
    const MIX: u8 = 0x02;

    r.skip(4)?; // length in ticks
    let mut beat = Beat {
        rhythm: Rhythm::plain(NoteValue::quarter_halved(r.i8()?.into())),
        ..Beat::default()
    };
    let mut detail = BeatDetail::NONE;
    let first = r.u8()?;
    let second = if version == V2 { r.u8()? } else { 0 };
    beat.rhythm.dots = u8::from(first & DOTTED != 0);
    let tempo = if second & MIX == 0 {
        None
    } else {
        mix_change(r, &mut detail)?
    };
    if second & STRUM != 0 {
        let [direction, _speed] = r.array()?;
        beat.effects |= if direction == 1 {
            Effects::STRUM_DOWN
        } else {
            Effects::STRUM_UP
        };
        detail.strum = NoteValue::ThirtySecond.length();
    }
    if first & TRIPLET != 0 {
        r.skip(1)?; // place in the group
        beat.rhythm.tuplet = Tuplet::of(3);
    }
    let effect = if first & EFFECT == 0 {
        Effects::empty()
    } else {
        beat_effect(r, &mut detail)?
    };
    let shared = effect & (Effects::VIBRATO | Effects::HARMONICS);
    beat.effects |= effect - shared;
    if first & CHORD != 0 {
        let chord = chord(r, version, track.tuning.len())?;
        detail.chord = Some(track.keep_chord(chord));
    }
    if first & TEXT != 0 {
        detail.text = if version >= V104 {
            r.short_text()?
        } else {
            r.padded_text()?
        };
    }
    let mut notes = if first & REST != 0 {
        Vec::new()
    } else if first & TIE != 0 {
        // A tie stores no notes: it prolongs the whole beat before it.
        let held = track.beats.last().map_or(&[][..], |last| track.notes(last));
        held.iter()
            .map(|note| Note {
                effects: Effects::TIE,
                detail: None,
                ..*note
            })
            .collect()
    } else {
        notes(r, version, track, strings)?
    };
    notes.iter_mut().for_each(|note| note.effects |= shared);
    beat.detail = track.keep_beat_detail(detail);
    track.push_beat(beat, &notes);
    Ok(tempo)
}

fn beat_effect(r: &mut Cursor, detail: &mut BeatDetail) -> Read<Effects> {
    const KINDS: [Effects; 9] = [
        Effects::VIBRATO,
        Effects::WIDE_VIBRATO,
        Effects::WHAMMY,
        Effects::FADE_IN,
        Effects::TAP,
        Effects::SLAP,
        Effects::POP,
        Effects::NATURAL_HARMONIC,
        Effects::ARTIFICIAL_HARMONIC,
    ];
    let effect = KINDS
        .get(usize::from(r.u8()?).wrapping_sub(1))
        .copied()
        .unwrap_or_default();
    if effect == Effects::WHAMMY {
        detail.whammy = BendPoint::there_and_back((r.f64()? * -100.0) as i32);
    }
    Ok(effect)
}

/// Returns the main notes, having added their grace notes to the track.
fn notes(r: &mut Cursor, version: Version, track: &mut Track, strings: u8) -> Read<Vec<Note>> {
    let [played, with_effect] = r.array()?;
    let with_grace = if version == V2 { r.u8()? } else { 0 };
    let (mut notes, mut graces) = (Vec::new(), Vec::new());
    // Bit 0 is the lowest string.
    for bit in (0..6).rev() {
        let has = |mask: u8| mask >> bit & 1 == 1;
        let string = strings
            .checked_sub(bit + 1)
            .or((track.kind == TrackKind::Drums).then_some(bit));
        let note = |fret: u8, dynamic: u8| {
            let dead = fret == DEAD_FRET || !fret.is_ascii();
            let (effects, dynamic) = (Effects::DEAD.when(dead), Dynamic::from_step(dynamic));
            Some(Note {
                effects,
                string: string?,
                fret: if dead { 0 } else { fret },
                dynamic,
                ..Note::default()
            })
        };
        if has(played) {
            let main = note(r.u8()?, if version == V2 { r.u8()? } else { 6 });
            let (effects, detail) = if has(with_effect) {
                note_effect(r, track)?
            } else {
                Default::default()
            };
            notes.extend(main.map(|note| Note {
                effects: note.effects | effects,
                detail,
                ..note
            }));
        }
        if has(with_grace) {
            let [fret, dynamic, _length] = r.array()?;
            graces.extend(note(fret, dynamic));
        }
    }
    if !graces.is_empty() {
        let rhythm = Rhythm::plain(NoteValue::ThirtySecond);
        track.push_beat(
            Beat {
                kind: BeatKind::GraceBefore,
                rhythm,
                ..Beat::default()
            },
            &graces,
        );
    }
    Ok(notes)
}

fn note_effect(r: &mut Cursor, track: &mut Track) -> Read<(Effects, DetailId)> {
    let kind = r.u8()?;
    let mut height = || r.f64().map(|tones| (tones * 100.0) as i32);
    let (effects, bend) = match kind {
        1 => (Effects::HAMMER_ON, Vec::new()),
        2 => (Effects::PULL_OFF, Vec::new()),
        // To the next note or away: that is settled once the next note is known.
        3 => (Effects::SLIDE | Effects::SLIDE_OUT_UP, Vec::new()),
        4 => (Effects::SLIDE | Effects::SLIDE_OUT_DOWN, Vec::new()),
        5 => (
            Effects::BEND,
            vec![BendPoint::new(0, 0), BendPoint::new(30, height()?)],
        ),
        6 => (Effects::BEND, BendPoint::there_and_back(height()?)),
        _ => (Effects::LET_RING.when(kind == 7), Vec::new()),
    };
    Ok((
        effects,
        track.keep_note_detail(NoteDetail {
            bend,
            ..NoteDetail::NONE
        }),
    ))
}

fn chord(r: &mut Cursor, version: Version, strings: usize) -> Read<Chord> {
    if version < V104 {
        return Ok(Chord {
            name: r.padded_text()?,
            ..Chord::default()
        });
    }
    let name = r.short_text()?;
    r.skip(1)?; // sharps
    let root = r.i32()?;
    r.skip(if (0..12).contains(&root) { 32 } else { 0 })?; // what spells the name
    let mut chord = gp3_5::short_chord(r, name, 6)?;
    chord.strings.truncate(strings);
    Ok(chord)
}

fn mix_change(r: &mut Cursor, detail: &mut BeatDetail) -> Read<Option<TempoChange>> {
    const TEMPO: u8 = 0x20;
    const KNOBS: [(u8, Knob); 4] = [
        (0x10, Knob::Reverb),
        (0x08, Knob::Chorus),
        (0x04, Knob::Pan),
        (0x02, Knob::Volume),
    ];
    const PROGRAM: u8 = 0x01;

    let mask = r.u8()?;
    let (tempo, over) = if mask & TEMPO == 0 {
        (0, 0)
    } else {
        (r.i32()?, r.u8()?)
    };
    let mut change = MixChange::default();
    for (_, knob) in KNOBS.into_iter().filter(|(bit, _)| mask & bit != 0) {
        change.turns[knob as usize] = Some(Turn {
            level: r.u8()?.min(127),
            over: r.u8()?,
            all_tracks: false,
        });
    }
    if mask & PROGRAM != 0 {
        change.program = Some(r.u8()?.min(127));
    }
    detail.mix = change.if_any();
    Ok(TempoChange::to(tempo, over, String::new()))
}
