//! Written notes to tones: when each starts and stops, and how hard it is struck.

use super::clock::{Clock, Played, ticks};
use super::timeline::{Message, check_size};
use super::{MidiTick, QUARTER, mixing, shape};
use crate::old_song::*;
use std::ops::Range;

/// One strike, with all the ties that prolong it.
#[derive(Debug, Clone, PartialEq)]
pub struct Tone {
    pub time: Range<MidiTick>,
    pub key: u8,
    pub velocity: u8,
    /// Cents from each tick on. Empty if it never leaves its key.
    pub bend: Vec<(MidiTick, i16)>,
}

type Fades = Vec<(MidiTick, Message)>;

const LONGEST_GRACE: MidiTick = QUARTER / 4;
/// A tie after a longer silence is struck anew.
const LONGEST_TIE_GAP: MidiTick = 4 * QUARTER;

/// What was last played on a string, or for an instrument without strings on a key.
#[derive(Clone, Copy)]
struct Sounding {
    tone: usize,
    note: Note,
    written_end: MidiTick,
}

/// One voice of a track.
struct Voice<'a> {
    track: &'a Track,
    tones: &'a mut Vec<Tone>,
    fades: &'a mut Fades,
    last: Vec<Option<Sounding>>,
    /// The tones that are left to ring.
    ringing: Vec<usize>,
    /// Of tones and of the steps of their bends.
    size: &'a mut usize,
}

/// A track's tones and its fades. `size` is that of the timeline so far.
pub fn of_track(
    track: &Track,
    clock: &Clock,
    mut size: usize,
) -> Result<(Vec<Tone>, Fades), TooLong> {
    let (mut tones, mut fades) = (Vec::new(), Vec::new());
    for number in 0..VOICES {
        let mut voice = Voice {
            track,
            tones: &mut tones,
            fades: &mut fades,
            last: vec![None; 128],
            ringing: Vec::new(),
            size: &mut size,
        };
        for played in &clock.played {
            voice.measure(played, track.bars[played.measure].voice(number))?;
        }
    }
    Ok((tones, fades))
}

impl Voice<'_> {
    fn measure(&mut self, played: &Played, indexes: Range<usize>) -> Result<(), TooLong> {
        let (track, mut at, mut next) = (self.track, Ticks::ZERO, indexes.start);
        for group in track.beats[indexes].split_inclusive(Beat::is_timed) {
            let main = group.last().filter(|beat| beat.is_timed());
            let swings = main.is_none_or(|beat| !beat.rhythm.tuplet.is_some());
            let length = main.map(Beat::length).unwrap_or_default();
            let (start, end) = (played.tick(at, swings), played.tick(at + length, swings));
            let graces = group.iter().filter(|beat| beat.is_grace()).count() as MidiTick;
            // Grace notes take no more than half of a beat, together.
            let grace = |beat: &Beat| {
                ticks(beat.rhythm.length())
                    .min(LONGEST_GRACE)
                    .min((end - start).max(QUARTER / 2) / 2 / graces)
            };
            let early: MidiTick = group
                .iter()
                .filter(|beat| beat.kind == BeatKind::GraceBefore)
                .map(grace)
                .sum();
            let mut now = start.saturating_sub(early);
            for beat in group {
                let until = if beat.is_grace() {
                    now + grace(beat)
                } else if beat.is_timed() {
                    end.max(now + 1)
                } else {
                    now
                };
                self.beat(next, now..until);
                (now, next) = (until, next + 1);
                check_size(*self.size)?;
            }
            at += length;
        }
        Ok(())
    }

    fn beat(&mut self, index: usize, time: Range<MidiTick>) {
        let (track, beat) = (self.track, &self.track.beats[index]);
        let (notes, fades) = (track.notes(beat), self.fades.len());
        mixing::fade(beat.effects, time.clone(), self.fades);
        *self.size += 1 + self.fades.len() - fades;
        if beat.is_timed() && !beat.effects.intersects(Effects::LET_RING | Effects::TIE) {
            self.ringing.clear();
        }
        // A strum takes its time from the first string to the last, but leaves the chord half of the beat.
        let spread = ticks(track.beat_detail(beat).strum).min(time.len() as MidiTick / 2);
        for (rank, note) in notes.iter().enumerate() {
            let turn = if beat.effects.contains(Effects::STRUM_DOWN) {
                notes.len() - 1 - rank
            } else {
                rank
            };
            let start =
                time.start + spread * turn as MidiTick / (notes.len() as MidiTick - 1).max(1);
            self.note(index, note, start..time.end);
        }
        for &tone in &self.ringing {
            self.tones[tone].time.end = self.tones[tone].time.end.max(time.end);
        }
    }

    fn note(&mut self, beat: usize, note: &Note, time: Range<MidiTick>) {
        let track = self.track;
        let slot = usize::from(if track.kind == TrackKind::Strings {
            note.string
        } else {
            note.pitch
        });
        let before =
            self.last[slot].filter(|before| before.written_end + LONGEST_TIE_GAP > time.start);
        let tied = before.filter(|before| !note.is_struck() && before.note.pitch == note.pitch);
        if note.has(Effects::DEAD) && !note.is_struck() {
            return;
        }
        let (end, repeated) = (
            time.start + held_for(note, time.len() as MidiTick),
            note.has(Effects::TRILL | Effects::TREMOLO_PICKING),
        );
        if let Some(before) = before.filter(|_| tied.is_none() || repeated) {
            // A string sounds one note at a time.
            let earlier = &mut self.tones[before.tone].time;
            earlier.end = earlier.end.min(time.start);
            self.ringing.retain(|&tone| tone != before.tone);
        }
        let first = self.tones.len();
        let tone = match tied.filter(|_| !repeated) {
            Some(before) => {
                self.tones[before.tone].time.end = end;
                before.tone
            }
            None => {
                let slurred = before
                    .is_some_and(|before| before.note.has(Effects::LINKS - Effects::SHIFT_SLIDE));
                self.strike(note, time.start..end, velocity(note, slurred));
                self.tones.len() - 1
            }
        };
        for tone in &mut self.tones[first.min(tone)..=tone]
            .iter_mut()
            .filter(|_| track.kind != TrackKind::Drums)
        {
            *self.size += shape::bend(track, beat, note, time.clone(), tone);
        }
        *self.size += 2 * (self.tones.len() - first);
        if note.has(Effects::LET_RING) && !note.has(Effects::DEAD) && !self.ringing.contains(&tone)
        {
            self.ringing.push(tone);
        }
        self.last[slot] = Some(Sounding {
            tone,
            note: *note,
            written_end: time.end,
        });
    }

    /// Adds one tone, or for a trill or tremolo picking a row of them.
    fn strike(&mut self, note: &Note, time: Range<MidiTick>, velocity: u8) {
        let detail = self.track.note_detail(note);
        let drum = self.track.kind == TrackKind::Drums;
        let key = if drum {
            note.pitch
        } else {
            self.track.sounding_pitch(note)
        };
        let other = detail.trill.filter(|_| !drum).map_or(key, |trill| {
            note.pitch
                .saturating_sub(note.fret)
                .saturating_add(trill.fret)
                .min(127)
        });
        let step = detail
            .trill
            .map(|trill| trill.speed)
            .or(detail.tremolo)
            .map_or(MidiTick::MAX, |speed| ticks(speed.length()));
        for (start, key) in (time.start..time.end.max(time.start + 1))
            .step_by(step as usize)
            .zip([key, other].into_iter().cycle())
        {
            self.tones.push(Tone {
                time: start..start.saturating_add(step).min(time.end),
                key,
                velocity,
                bend: Vec::new(),
            });
        }
    }
}

/// How much of its written length a note sounds for.
fn held_for(note: &Note, length: MidiTick) -> MidiTick {
    match note {
        note if note.has(Effects::DEAD) => length.min(QUARTER / 16),
        note if note.has(Effects::HELD) => length,
        note if note.has(Effects::STACCATO) => length.div_ceil(2),
        note if note.has(Effects::PALM_MUTE) => (length * 3).div_ceil(5).min(QUARTER / 2),
        _ => length,
    }
}

fn velocity(note: &Note, slurred: bool) -> u8 {
    const CHANGES: [(Effects, i32); 5] = [
        (Effects::ACCENT, 16),
        (Effects::HEAVY_ACCENT, 28),
        (Effects::GHOST, -32),
        (Effects::DEAD, -24),
        (Effects::PALM_MUTE, -10),
    ];
    let change: i32 = CHANGES
        .iter()
        .filter(|(effect, _)| note.has(*effect))
        .map(|(_, change)| change)
        .sum();
    (15 + 16 * note.dynamic as i32 + change - if slurred { 16 } else { 0 }).clamp(8, 127) as u8
}
