//! One gain for a whole song, so that a lone guitar and a full band are about equally loud.
//!
//! It is estimated from the notes, since sound must start before the song could be rendered.

use super::built_in::is_amplified;
use super::levels::{gain_of_level, gain_of_velocity};
use crate::play::timeline::{ChannelMessage, Controller, MidiEvent, MidiTick, QUARTER, Timeline};
use std::collections::HashMap;

/// The power of a song is summed over stretches of this length.
const STRETCH: MidiTick = 4 * QUARTER;
/// Most notes have faded by then, and a drum counts as if it lasted the shortest time.
const LONGEST_NOTE: MidiTick = 2 * QUARTER;
const SHORTEST_NOTE: MidiTick = QUARTER / 3;
/// An amplifier gives this much power, in notes, however many strings are struck.
const POWER_OF_AMPLIFIER: f32 = 1.5;
/// A song is as loud as the stretch that this share of them is under.
const LOUD_SHARE: f32 = 0.7;
const LEAST_GAIN: f32 = 0.35;
const MOST_GAIN: f32 = 4.0;

#[derive(Clone, Copy, Default)]
struct TrackPower {
    volume: f32,
    is_amplified: bool,
    /// That of its notes in the current stretch.
    notes: f32,
}

/// It brings the song to the power of one note at full strength.
pub(super) fn gain_for(timeline: &Timeline) -> f32 {
    let mut tracks = vec![TrackPower::default(); timeline.tracks().len()];
    let mut sounding = HashMap::new();
    let mut powers = Vec::new();
    let in_one_stretch =
        |one: &MidiEvent, next: &MidiEvent| one.tick / STRETCH == next.tick / STRETCH;
    for stretch in timeline.events().chunk_by(in_one_stretch) {
        for event in stretch {
            let track = &mut tracks[event.track.index()];
            match event.message {
                ChannelMessage::Program(program) => track.is_amplified = is_amplified(program),
                ChannelMessage::Control(Controller::Volume, level) => {
                    track.volume = gain_of_level(level)
                }
                ChannelMessage::NoteOn(pitch, velocity) => {
                    sounding.insert((event.track, event.channel, pitch), (event.tick, velocity));
                }
                ChannelMessage::NoteOff(pitch) => {
                    if let Some((start, velocity)) =
                        sounding.remove(&(event.track, event.channel, pitch))
                    {
                        let length = (event.tick - start).clamp(SHORTEST_NOTE, LONGEST_NOTE);
                        track.notes +=
                            gain_of_velocity(velocity).powi(2) * length as f32 / STRETCH as f32;
                    }
                }
                ChannelMessage::Control(..) | ChannelMessage::Bend(_) => {}
            }
        }
        powers.push(tracks.iter_mut().map(TrackPower::take).sum::<f32>());
    }

    powers.retain(|&power| power > 0.0);
    powers.sort_by(f32::total_cmp);
    match powers.get((powers.len() as f32 * LOUD_SHARE) as usize) {
        Some(power) => power.sqrt().recip().clamp(LEAST_GAIN, MOST_GAIN),
        None => 1.0,
    }
}

impl TrackPower {
    /// Its power in the stretch that ends.
    fn take(&mut self) -> f32 {
        let mut power = std::mem::take(&mut self.notes);
        if self.is_amplified && power > 0.0 {
            power = POWER_OF_AMPLIFIER;
        }
        power * self.volume.powi(2)
    }
}
