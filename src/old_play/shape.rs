//! How a note's pitch moves: bends, the whammy bar, slides and vibrato, added up.

use super::tones::Tone;
use super::{MidiTick, QUARTER};
use crate::old_song::*;
use std::f32::consts::TAU;
use std::ops::Range;

/// The pitch is set anew this often.
const STEP: MidiTick = QUARTER / 40;
const VIBRATO_PERIOD: f32 = QUARTER as f32 / 3.0;
/// How far a slide from nowhere, or to nowhere, goes, in cents.
const LOOSE_SLIDE: f32 = 400.0;
const LONGEST_SLIDE: f32 = QUARTER as f32 / 2.0;

/// Adds to a tone the path of one written note, which lasts for `time`. Returns the steps that it took.
pub fn bend(
    track: &Track,
    beat: usize,
    note: &Note,
    time: Range<MidiTick>,
    tone: &mut Tone,
) -> usize {
    let moving = Effects::BEND | Effects::BEND_TO_NEXT | Effects::VIBRATO | Effects::SLIDES;
    let loose = Effects::SLIDE_IN_ABOVE
        | Effects::SLIDE_IN_BELOW
        | Effects::SLIDE_OUT_UP
        | Effects::SLIDE_OUT_DOWN;
    let of_beat = track.beats[beat].effects & (Effects::WHAMMY | Effects::WIDE_VIBRATO);
    if !note.has(moving | loose) && of_beat.is_empty() {
        return 0;
    }
    let (bend, whammy) = (
        &track.note_detail(note).bend,
        &track.beat_detail(&track.beats[beat]).whammy,
    );
    let signed = |up: Effects, down: Effects| {
        (f32::from(note.has(up)) - f32::from(note.has(down))) * LOOSE_SLIDE
    };
    let from = signed(Effects::SLIDE_IN_ABOVE, Effects::SLIDE_IN_BELOW);
    let to =
        target(track, beat, note).unwrap_or(signed(Effects::SLIDE_OUT_UP, Effects::SLIDE_OUT_DOWN));
    let vibrato = if of_beat.contains(Effects::WIDE_VIBRATO) {
        70.0
    } else {
        30.0 * f32::from(note.has(Effects::VIBRATO))
    };
    // A tie with no bend of its own stays where the string was left.
    let held = if note.is_struck() || !bend.is_empty() || !whammy.is_empty() {
        0.0
    } else {
        tone.bend
            .last()
            .map_or(0.0, |&(_, cents)| (f32::from(cents) / 50.0).round() * 50.0)
    };
    let length = time.len().max(1) as f32;
    let slide = (length
        / if track.beats[beat].is_grace() {
            1.0
        } else {
            2.0
        })
    .min(LONGEST_SLIDE);
    let (first, last) = (time.start.max(tone.time.start), time.end.min(tone.time.end));
    let mut set = |tick: MidiTick, elapsed: f32, wave: f32| {
        let percent = 100.0 * elapsed / length;
        let sliding = from * (1.0 - 2.0 * elapsed / slide).max(0.0)
            + to * (1.0 - (length - elapsed) / slide).max(0.0);
        let cents =
            (held + height(bend, percent) + height(whammy, percent) + sliding + vibrato * wave)
                .round() as i16;
        if cents != tone.bend.last().map_or(0, |&(_, cents)| cents) {
            tone.bend.push((tick, cents));
        }
    };
    for tick in (first..last).step_by(STEP as usize) {
        let elapsed = (tick - time.start) as f32;
        // The last step arrives, so that a bend is in tune when a tie takes it over.
        if tick + STEP >= time.end && tick > first {
            set(tick, length, 0.0)
        } else {
            set(tick, elapsed, (TAU * elapsed / VIBRATO_PERIOD).sin())
        }
    }
    (first..last).len() / STEP as usize
}

/// The cents to the note that a slide or a bent grace note leads to.
fn target(track: &Track, beat: usize, note: &Note) -> Option<f32> {
    let next = note
        .has(Effects::SLIDES | Effects::BEND_TO_NEXT)
        .then(|| track.following(beat))??;
    let target = track
        .notes(next)
        .iter()
        .find(|other| other.string == note.string && !other.has(Effects::DEAD))?;
    Some(100.0 * (f32::from(target.pitch) - f32::from(note.pitch)))
}

/// A curve is level before its first point and after its last.
fn height(curve: &[BendPoint], percent: f32) -> f32 {
    let (before, after) =
        curve.split_at(curve.partition_point(|point| f32::from(point.at) <= percent));
    let place = |point: &BendPoint| (f32::from(point.at), f32::from(point.cents));
    match (before.last().map(place), after.first().map(place)) {
        (Some((x0, y0)), Some((x1, y1))) => y0 + (y1 - y0) * (percent - x0) / (x1 - x0),
        (before, after) => before.or(after).map_or(0.0, |(_, cents)| cents),
    }
}
