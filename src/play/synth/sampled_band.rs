//! All the tracks of a song, played from a SoundFont.
//!
//! A font has no palm mutes. So each port has a second synthesizer for damped notes, behind a filter.

use super::filter::{Biquad, FLAT, Pass};
use super::font::{FontError, Samples};
use super::samples::{BLOCK_FRAMES, SampleBlock, SampleRate};
use super::synthesizer::{Ambience, Synthesizer};
use crate::play::timeline::{Channel, ChannelMessage, Controller, Damping, MidiTrack};
use crate::song::Level;
use std::collections::{HashMap, HashSet};

const DAMPED_CUTOFF_HERTZ: f32 = 700.0;
/// It makes up for what the filter takes.
const DAMPED_GAIN: f32 = 1.4;
/// It brings the usual fonts to the level of the built-in sound.
const GAIN: f32 = 2.0;

struct PortSynthesizers {
    open: Synthesizer,
    damped: Synthesizer,
    /// For the left and the right.
    filters: [Biquad; 2],
}

struct TrackState {
    port: usize,
    /// What the player has set.
    gain: f32,
    /// The song's own volume on each of its channels.
    volumes: HashMap<Channel, Level>,
    damped_channels: HashSet<Channel>,
}

pub(super) struct SampledBand {
    ports: Vec<PortSynthesizers>,
    tracks: Vec<TrackState>,
}

impl SampledBand {
    pub(super) fn new(
        tracks: &[MidiTrack],
        font: &Samples,
        rate: SampleRate,
    ) -> Result<Self, FontError> {
        let mut band = Self {
            ports: Vec::new(),
            tracks: Vec::new(),
        };
        for track in tracks {
            while band.ports.len() <= track.port.index() {
                band.ports.push(PortSynthesizers {
                    open: Synthesizer::new(font, rate, Ambience::ReverbAndChorus)?,
                    damped: Synthesizer::new(font, rate, Ambience::Dry)?,
                    filters: [Biquad::new(Pass::Low, DAMPED_CUTOFF_HERTZ, FLAT, rate.0 as f32); 2],
                });
            }
            band.tracks.push(TrackState {
                port: track.port.index(),
                gain: 1.0,
                volumes: HashMap::new(),
                damped_channels: HashSet::new(),
            });
        }
        Ok(band)
    }

    pub(super) fn send(&mut self, track: usize, channel: Channel, mut message: ChannelMessage) {
        let track = &mut self.tracks[track];
        match &mut message {
            ChannelMessage::Control(Controller::Volume, level) => {
                track.volumes.insert(channel, *level);
                // The synthesizer squares a volume.
                *level = Level::new((f32::from(level.value()) * track.gain.sqrt()).round() as u8);
            }
            ChannelMessage::Control(Controller::Brightness, level) => {
                track.damped_channels.remove(&channel);
                if Damping::of_brightness(*level) != Damping::Open {
                    track.damped_channels.insert(channel);
                }
            }
            _ => {}
        }

        let port = &mut self.ports[track.port];
        if !message.is_note_on() {
            port.open.send(channel, message);
            port.damped.send(channel, message);
        } else if track.damped_channels.contains(&channel) {
            port.damped.send(channel, message);
        } else {
            port.open.send(channel, message);
        }
    }

    pub(super) fn set_gain(&mut self, track: usize, gain: f32) {
        self.tracks[track].gain = gain;
        for (channel, level) in self.tracks[track].volumes.clone() {
            self.send(
                track,
                channel,
                ChannelMessage::Control(Controller::Volume, level),
            );
        }
    }

    pub(super) fn reset(&mut self) {
        for port in &mut self.ports {
            port.open.reset();
            port.damped.reset();
        }
        for track in &mut self.tracks {
            track.damped_channels.clear();
        }
    }

    pub(super) fn render(&mut self) -> SampleBlock {
        let mut block = [[0.0; 2]; BLOCK_FRAMES];
        for port in &mut self.ports {
            let mut damped = [[0.0; 2]; BLOCK_FRAMES];
            port.damped.render_onto(&mut damped);
            for (frame, damped_frame) in block.iter_mut().zip(damped) {
                for (side, filter) in port.filters.iter_mut().enumerate() {
                    frame[side] += DAMPED_GAIN * filter.next(damped_frame[side]);
                }
            }
            port.open.render_onto(&mut block);
        }
        block.map(|frame| frame.map(|sample| GAIN * sample))
    }
}
