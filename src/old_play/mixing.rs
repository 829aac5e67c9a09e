//! A track's instrument and mixer over time, as MIDI messages.

use super::clock::{Clock, ticks};
use super::timeline::{BEND_RANGE, Message, check_size};
use super::{MidiTick, QUARTER};
use crate::old_song::*;
use std::ops::Range;

/// The MIDI controller of each knob.
const CONTROLLERS: [u8; 6] = [7, 10, 93, 91, 95, 92];
const EXPRESSION: u8 = 11;
/// Selects registered parameter 0, and sets it.
pub const SET_BEND_RANGE: [(u8, u8); 4] = [(101, 0), (100, 0), (6, BEND_RANGE), (38, 0)];
/// A knob that turns slowly moves this often.
const STEP: MidiTick = QUARTER / 4;

#[derive(Clone, Copy)]
pub struct Change {
    measure: usize,
    at: Ticks,
    mix: MixChange,
}

fn changes(track: &Track) -> impl Iterator<Item = Change> {
    let of_measure = move |measure| {
        track.timed_beats(measure).filter_map(move |(at, beat)| {
            Some(Change {
                measure,
                at,
                mix: track.beat_detail(beat).mix?,
            })
        })
    };
    (0..track.bars.len()).flat_map(of_measure)
}

/// The turns that are meant for all tracks.
pub fn shared_changes(song: &Song) -> Vec<Change> {
    let shared = |change: Change| {
        let turns = change
            .mix
            .turns
            .map(|turn| turn.filter(|turn| turn.all_tracks));
        Some(Change {
            mix: MixChange {
                program: None,
                turns,
            }
            .if_any()?,
            ..change
        })
    };
    song.tracks
        .iter()
        .flat_map(changes)
        .filter_map(shared)
        .collect()
}

/// After a jump, the mix is that which the page gives for the place.
pub fn messages(
    song: &Song,
    index: usize,
    shared: &[Change],
    clock: &Clock,
) -> Result<Vec<(MidiTick, Message)>, TooLong> {
    let track = &song.tracks[index];
    let mut written: Vec<Change> = shared.iter().copied().chain(changes(track)).collect();
    written.sort_by_key(|change| (change.measure, change.at));
    let mut mixes = vec![track.mix];
    for change in &written {
        let mut mix = mixes[mixes.len() - 1];
        mix.apply(change.mix);
        mixes.push(mix);
    }
    let mut heard = Vec::new();
    for played in &clock.played {
        let first = written.partition_point(|change| change.measure < played.measure);
        if played.after_jump {
            heard.push((played.start, mixes[first], MixChange::default()));
        }
        let here = written[first..]
            .iter()
            .zip(&mixes[first + 1..])
            .take_while(|(change, _)| change.measure == played.measure);
        heard.extend(here.map(|(change, mix)| {
            (
                played.start + ticks(change.at).min(played.length),
                *mix,
                change.mix,
            )
        }));
        check_size(heard.len())?;
    }

    let control = |(controller, value)| Message::Control { controller, value };
    let mut messages: Vec<_> = SET_BEND_RANGE
        .into_iter()
        .map(|pair| (0, control(pair)))
        .collect();
    let mut before: Option<Mix> = None;
    for (index, &(tick, mix, change)) in heard.iter().enumerate() {
        if before.is_none_or(|before| before.program != mix.program) {
            messages.push((
                tick,
                Message::Program(if track.kind == TrackKind::Drums {
                    0
                } else {
                    mix.program
                }),
            ));
        }
        for (knob, controller) in CONTROLLERS.into_iter().enumerate() {
            let (from, to) = (before.map(|before| before.levels[knob]), mix.levels[knob]);
            if from != Some(to) {
                let next = heard[index + 1..]
                    .iter()
                    .take(64)
                    .find(|(_, later, _)| later.levels[knob] != to);
                let over = MidiTick::from(change.turns[knob].map_or(0, |turn| turn.over)) * QUARTER;
                ramp(
                    controller,
                    [from.unwrap_or(to), to],
                    tick..(tick + over).min(next.map_or(clock.end, |next| next.0)),
                    &mut messages,
                );
            }
        }
        before = Some(mix);
        check_size(messages.len())?;
    }
    Ok(messages)
}

fn ramp(
    controller: u8,
    [from, to]: [u8; 2],
    time: Range<MidiTick>,
    messages: &mut Vec<(MidiTick, Message)>,
) {
    let step = STEP.min(time.len() as MidiTick / 8).max(1);
    let level = |tick: MidiTick| {
        (f32::from(from)
            + (f32::from(to) - f32::from(from)) * (tick - time.start) as f32 / time.len() as f32)
            as u8
    };
    let steps = time
        .clone()
        .step_by(step as usize)
        .map(|tick| (tick, level(tick)))
        .chain([(time.end, to)]);
    messages.extend(steps.map(|(tick, value)| (tick, Message::Control { controller, value })));
}

/// Adds the messages of a beat that fades in, or out, or both.
pub fn fade(effects: Effects, time: Range<MidiTick>, messages: &mut Vec<(MidiTick, Message)>) {
    let middle = time.start + time.len() as MidiTick / 2;
    if effects.intersects(Effects::FADE_IN | Effects::SWELL) {
        ramp(EXPRESSION, [0, 127], time.start..middle, messages);
    }
    if effects.intersects(Effects::FADE_OUT | Effects::SWELL) {
        ramp(EXPRESSION, [127, 0], middle..time.end, messages);
        messages.push((
            time.end,
            Message::Control {
                controller: EXPRESSION,
                value: 127,
            },
        ));
    }
}
