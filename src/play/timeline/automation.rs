//! A track's instrument and knobs over time, as MIDI messages.

use super::clock::Clock;
use super::limit::EVENT_LIMIT;
use super::message::{BEND_RANGE, ChannelMessage, Controller, TimedMessage};
use super::ramp::Ramp;
use super::ticks::{MidiTick, QUARTER, TickSpan};
use crate::song::{Knob, Level, Mix, MixChange, Position, Song, TooLong, Track, TrackKind};

/// Selects registered parameter 0, which is the range of the pitch wheel, and sets it. Then it
/// selects none, so that later data cannot change the range.
const SET_BEND_RANGE: [(Controller, u8); 6] = [
    (Controller::ParameterCoarse, 0),
    (Controller::ParameterFine, 0),
    (Controller::DataCoarse, BEND_RANGE),
    (Controller::DataFine, 0),
    (Controller::ParameterCoarse, NULL_PARAMETER),
    (Controller::ParameterFine, NULL_PARAMETER),
];
const NULL_PARAMETER: u8 = 127;

/// How many later changes are searched for one that cuts a gradual turn short. Without a bound,
/// a song of nothing but changes would take quadratic time.
const LOOK_AHEAD: usize = 64;

#[derive(Clone, Copy)]
struct WrittenMix {
    position: Position,
    change: MixChange,
}

/// One hearing of a change, and the mix that it leaves.
#[derive(Clone, Copy)]
struct HeardMix {
    tick: MidiTick,
    change: MixChange,
    result: Mix,
}

pub(super) struct Automation {
    /// The turns that are written on one track and meant for all.
    shared: Vec<WrittenMix>,
}

impl Automation {
    pub(super) fn new(song: &Song) -> Self {
        let mut shared = Vec::new();
        for written in song.tracks().iter().flat_map(written_on) {
            if let Some(change) = turns_for_all_tracks(written.change) {
                shared.push(WrittenMix { change, ..written });
            }
        }
        Self { shared }
    }

    /// What each channel of a track is told, apart from its notes, bends and fades.
    pub(super) fn messages(
        &self,
        track: &Track,
        clock: &Clock,
    ) -> Result<Vec<TimedMessage>, TooLong> {
        let mut written = self.shared.clone();
        written.extend(written_on(track));
        written.sort_by_key(|written| written.position);

        let heard = heard_changes(track.setup().mix, &written, clock)?;
        to_messages(&heard, track.kind(), clock.end())
    }
}

fn written_on(track: &Track) -> impl Iterator<Item = WrittenMix> {
    track.beats().filter_map(|beat| {
        Some(WrittenMix {
            change: beat.mix_change()?,
            position: beat.position(),
        })
    })
}

fn turns_for_all_tracks(change: MixChange) -> Option<MixChange> {
    let mut shared = MixChange::default();
    for turn in change.turns() {
        if turn.all_tracks {
            shared.add_turn(turn);
        }
    }
    shared.unless_empty()
}

/// A repeat or a jump restores the mix that its target has in the written order.
fn heard_changes(
    opening: Mix,
    written: &[WrittenMix],
    clock: &Clock,
) -> Result<Vec<HeardMix>, TooLong> {
    let mix_after = running_mixes(opening, written);
    let mut heard = Vec::new();
    for played in clock.measures() {
        let first = written.partition_point(|each| each.position.measure < played.measure);
        let end = written.partition_point(|each| each.position.measure <= played.measure);
        if played.follows_jump {
            heard.push(HeardMix {
                tick: played.start,
                change: MixChange::default(),
                result: mix_after[first],
            });
        }
        for index in first..end {
            heard.push(HeardMix {
                tick: played.change_tick(written[index].position.at),
                change: written[index].change,
                result: mix_after[index + 1],
            });
        }
        EVENT_LIMIT.check(heard.len())?;
    }
    Ok(heard)
}

/// The mix after none of the changes, after the first, after the first two, and so on.
fn running_mixes(opening: Mix, written: &[WrittenMix]) -> Vec<Mix> {
    let mut mix = opening;
    let mut mixes = vec![mix];
    for each in written {
        mix.apply(each.change);
        mixes.push(mix);
    }
    mixes
}

/// The first change sets everything. Later ones send only what differs.
fn to_messages(
    heard: &[HeardMix],
    kind: TrackKind,
    end: MidiTick,
) -> Result<Vec<TimedMessage>, TooLong> {
    let mut messages = Vec::new();
    for (controller, value) in SET_BEND_RANGE {
        messages.push(ChannelMessage::Control(controller, Level::new(value)).at(0));
    }

    let mut before: Option<Mix> = None;
    for (index, now) in heard.iter().enumerate() {
        for message in instrument_change(kind, before, now.result) {
            messages.push(message.at(now.tick));
        }
        for knob in Knob::ALL {
            let from = before.map(|before| before.level(knob));
            let to = now.result.level(knob);
            if from != Some(to) {
                let ramp = Ramp {
                    controller: Controller::of_knob(knob),
                    from: from.unwrap_or(to),
                    to,
                    span: turn_span(knob, now, &heard[index + 1..], end),
                };
                ramp.add_to(&mut messages);
            }
        }
        before = Some(now.result);
        EVENT_LIMIT.check(messages.len())?;
    }
    Ok(messages)
}

/// A new bank takes effect with the next program, so that follows it. Drums have no banks.
fn instrument_change(kind: TrackKind, before: Option<Mix>, now: Mix) -> Vec<ChannelMessage> {
    let mut messages = Vec::new();
    let bank_before = before.map(|before| before.bank).unwrap_or_default();
    if now.bank != bank_before && kind != TrackKind::Drums {
        messages.push(ChannelMessage::Control(
            Controller::BankCoarse,
            Level::new(now.bank.coarse),
        ));
        messages.push(ChannelMessage::Control(
            Controller::BankFine,
            Level::new(now.bank.fine),
        ));
    }
    if !messages.is_empty() || before.is_none_or(|before| before.program != now.program) {
        messages.push(ChannelMessage::Program(match kind {
            TrackKind::Drums => now.program.as_kit(),
            TrackKind::Strings | TrackKind::Pitched => now.program,
        }));
    }
    messages
}

/// The time in which a knob turns. The knob's next turn, or the end of the song, cuts it short.
fn turn_span(knob: Knob, now: &HeardMix, later: &[HeardMix], end: MidiTick) -> TickSpan {
    let quarters = now
        .change
        .turn_of(knob)
        .map_or(0, |turn| turn.over_quarters);
    let arrival = now.tick + MidiTick::from(quarters) * QUARTER;

    let level = now.result.level(knob);
    let next_turn = later
        .iter()
        .take(LOOK_AHEAD)
        .find(|next| next.result.level(knob) != level);
    let deadline = next_turn.map_or(end, |next| next.tick);
    TickSpan::new(now.tick, arrival.min(deadline))
}
