//! Shares a track's tones out among channels. A pitch bend moves all notes of its channel, so a tone only joins others
//! that bend as it does. Most tracks need one channel.

use super::MidiTick;
use super::timeline::Message;
use super::tones::Tone;

/// With more bends than this at once, some drag others along.
const MOST_LANES: usize = 8;

#[derive(Default)]
struct Lane {
    /// The tones that may still sound.
    sounding: Vec<usize>,
    bent: bool,
}

/// The messages, each with its tick and lane, and the number of lanes. Nothing sounds past `end`.
pub fn share_out(mut tones: Vec<Tone>, end: MidiTick) -> (Vec<(MidiTick, usize, Message)>, usize) {
    tones
        .iter_mut()
        .for_each(|tone| tone.time.end = tone.time.end.min(end));
    tones.retain(|tone| !tone.time.is_empty());
    tones.sort_by_key(|tone| tone.time.start);
    let (mut lanes, mut lane_of, mut messages) = (Vec::<Lane>::new(), Vec::new(), Vec::new());
    for index in 0..tones.len() {
        let (start, key) = (tones[index].time.start, tones[index].key);
        lanes
            .iter_mut()
            .for_each(|lane| lane.sounding.retain(|&other| tones[other].time.end > start));
        let fits = |lane: &Lane| {
            lane.sounding
                .iter()
                .all(|&other| tones[other].bend == tones[index].bend)
        };
        let number = lanes
            .iter()
            .position(fits)
            .unwrap_or(lanes.len().min(MOST_LANES - 1));
        lanes.resize_with(lanes.len().max(number + 1), Lane::default);
        let lane = &mut lanes[number];
        // A channel holds a key once: the later strike takes over.
        for &other in &lane.sounding {
            if tones[other].key == key {
                tones[index].time.end = tones[index].time.end.max(tones[other].time.end);
                tones[other].time.end = start;
            }
        }
        if lane.sounding.is_empty() {
            let (time, bend) = (&tones[index].time, &tones[index].bend);
            let reset = (lane.bent && bend.first().is_none_or(|(tick, _)| *tick > start))
                .then_some((start, 0));
            let points = reset
                .into_iter()
                .chain(bend.iter().copied())
                .filter(|(tick, _)| *tick < time.end);
            for (tick, cents) in points {
                messages.push((tick, number, Message::Bend { cents }));
                lane.bent = cents != 0;
            }
        }
        lane.sounding.push(index);
        lane_of.push(number);
    }
    for (
        Tone {
            time,
            key,
            velocity,
            ..
        },
        lane,
    ) in tones
        .into_iter()
        .zip(lane_of)
        .filter(|(tone, _)| !tone.time.is_empty())
    {
        messages.extend([
            (time.start, lane, Message::On { key, velocity }),
            (time.end, lane, Message::Off { key }),
        ]);
    }
    (messages, lanes.len())
}
