//! Adds up the synthesizers of all MIDI ports and that of the metronome.

use super::font::{FontError, SoundFont};
use super::metronome::Click;
use super::samples::{BLOCK_FRAMES, SampleBlock, SampleRate};
use super::synthesizer::{Ambience, Synthesizer};
use crate::play::timeline::{Channel, ChannelMessage, MidiEvent, Timeline, Velocity};

pub(crate) struct Mixer<'a> {
    timeline: &'a Timeline,
    ports: Vec<Synthesizer>,
    /// The metronome has its own synthesizer, so neither a seek nor the song's mix affects it.
    metronome: Synthesizer,
    rate: SampleRate,
}

impl<'a> Mixer<'a> {
    pub(crate) fn new(
        timeline: &'a Timeline,
        font: &SoundFont,
        rate: SampleRate,
    ) -> Result<Self, FontError> {
        let mut ports = Vec::new();
        for track in timeline.tracks() {
            while ports.len() <= track.port.index() {
                ports.push(Synthesizer::new(font, rate, Ambience::ReverbAndChorus)?);
            }
        }
        Ok(Self {
            timeline,
            ports,
            metronome: Synthesizer::new(font, rate, Ambience::Dry)?,
            rate,
        })
    }

    /// The timeline whose events it can play.
    pub(super) fn timeline(&self) -> &'a Timeline {
        self.timeline
    }

    pub(super) fn rate(&self) -> SampleRate {
        self.rate
    }

    pub(super) fn send(&mut self, event: &MidiEvent) {
        let port = self.timeline.track_of(event).port;
        self.ports[port.index()].send(event.channel, event.message);
    }

    pub(super) fn click(&mut self, click: Click) {
        let hit = ChannelMessage::NoteOn(click.drum(), Velocity::HARDEST);
        self.metronome.send(Channel::DRUMS, hit);
    }

    /// Lets go of every note of the song, centres its bends and ends its fades.
    pub(super) fn reset(&mut self) {
        for port in &mut self.ports {
            port.reset();
        }
    }

    pub(super) fn render(&mut self) -> SampleBlock {
        let mut block = [[0.0; 2]; BLOCK_FRAMES];
        for port in &mut self.ports {
            port.render_onto(&mut block);
        }
        self.metronome.render_onto(&mut block);
        for sample in block.as_flattened_mut() {
            *sample = amplify_and_soft_clip(*sample);
        }
        block
    }
}

/// Raises the level, and rounds off what would then clip.
fn amplify_and_soft_clip(sample: f32) -> f32 {
    const GAIN: f32 = 1.8;
    /// Above this level, samples are squeezed into the headroom.
    const KNEE: f32 = 0.6;
    const HEADROOM: f32 = 1.0 - KNEE;

    let raised = sample * GAIN;
    if raised.abs() <= KNEE {
        return raised;
    }
    let excess = raised.abs() - KNEE;
    let squeezed = HEADROOM * (excess / HEADROOM).tanh();
    (KNEE + squeezed).copysign(sample)
}
