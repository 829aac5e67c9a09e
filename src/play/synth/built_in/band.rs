//! All the tracks of a song, in one room.

use super::reverb::Reverb;
use super::sounds::Sounds;
use super::strip::ChannelStrip;
use crate::play::synth::samples::{BLOCK_FRAMES, SampleBlock, SampleRate};
use crate::play::timeline::{Channel, ChannelMessage, MidiEvent};

/// It brings one note at full strength to a comfortable level.
const GAIN: f32 = 0.19;

pub(in crate::play::synth) struct Band {
    strips: Vec<ChannelStrip>,
    sounds: Sounds,
    reverb: Reverb,
}

impl Band {
    pub(in crate::play::synth) fn new(track_count: usize, rate: SampleRate) -> Self {
        let rate = rate.0 as f32;
        Self {
            strips: (0..track_count).map(|_| ChannelStrip::new(rate)).collect(),
            sounds: Sounds::new(rate),
            reverb: Reverb::new(rate),
        }
    }

    pub(in crate::play::synth) fn send(
        &mut self,
        track: usize,
        channel: Channel,
        message: ChannelMessage,
    ) {
        self.strips[track].send(channel, message, &mut self.sounds);
    }

    /// A cymbal takes too long to compute while the song is playing.
    pub(in crate::play::synth) fn prepare_drums(&mut self, events: &[MidiEvent]) {
        for event in events
            .iter()
            .filter(|event| event.channel == Channel::DRUMS)
        {
            if let ChannelMessage::NoteOn(key, _) = event.message {
                self.sounds.hit(key);
            }
        }
    }

    pub(in crate::play::synth) fn set_gain(&mut self, track: usize, gain: f32) {
        self.strips[track].gain = gain;
    }

    pub(in crate::play::synth) fn reset(&mut self) {
        for strip in &mut self.strips {
            strip.reset();
        }
    }

    pub(in crate::play::synth) fn render(&mut self) -> SampleBlock {
        let mut block = [[0.0; 2]; BLOCK_FRAMES];
        let mut to_reverb = [0.0; BLOCK_FRAMES];
        for strip in &mut self.strips {
            strip.render_onto(&mut block, &mut to_reverb);
        }
        self.reverb.render_onto(&to_reverb, &mut block);
        block.map(|frame| frame.map(|sample| GAIN * sample))
    }
}
