//! One track: its notes, its amplifier, and its knobs.
//!
//! All channels of a track get the same knobs. Only the bend and the damping are a channel's own.

use super::amplifier::Amplifier;
use super::hits::Hits;
use super::patches::patch_of;
use super::sounds::Sounds;
use super::voice::{Strike, SynthVoice};
use crate::play::synth::levels::{gain_of_level, gain_of_velocity, share_of_level};
use crate::play::synth::samples::{BLOCK_FRAMES, MonoBlock, SampleBlock};
use crate::play::timeline::{Channel, ChannelMessage, Controller, Damping, Velocity};
use crate::song::{Level, Pitch, Program};
use std::f32::consts::FRAC_PI_2;

/// It only bounds the work on a hostile file. Beyond it, the oldest note goes.
const MOST_NOTES: usize = 128;
/// How much goes to the reverb with its knob off, and how much more with it full on.
const LEAST_REVERB: f32 = 0.05;
const MORE_REVERB: f32 = 0.2;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum KeyState {
    Down,
    HeldByPedal,
    Up,
}

struct SoundingNote {
    channel: Channel,
    pitch: Pitch,
    key: KeyState,
    voice: SynthVoice,
}

#[derive(Clone, Copy, Default)]
struct ChannelState {
    bend: f32,
    damping: Damping,
}

pub(super) struct ChannelStrip {
    program: Program,
    channels: [ChannelState; Channel::COUNT as usize],
    notes: Vec<SoundingNote>,
    notes_struck: u32,
    hits: Hits,
    amplifier: Amplifier,
    is_pedal_down: bool,
    volume: Level,
    expression: Level,
    pan: Level,
    reverb: Level,
    /// What the player has set, on top of the song's own volume.
    pub(super) gain: f32,
    /// The gain at which the last block ended.
    heard_gain: Option<f32>,
}

impl ChannelStrip {
    pub(super) fn new(rate: f32) -> Self {
        Self {
            program: Program::STEEL_GUITAR,
            channels: Default::default(),
            notes: Vec::new(),
            notes_struck: 0,
            hits: Hits::default(),
            amplifier: Amplifier::new(rate),
            is_pedal_down: false,
            volume: Level::FULL,
            expression: Level::FULL,
            pan: Level::CENTRE,
            reverb: Level::OFF,
            gain: 1.0,
            heard_gain: None,
        }
    }

    pub(super) fn send(&mut self, channel: Channel, message: ChannelMessage, sounds: &mut Sounds) {
        match message {
            ChannelMessage::NoteOn(key, velocity) if channel == Channel::DRUMS => {
                self.hits
                    .strike(key, sounds.hit(key), gain_of_velocity(velocity));
            }
            ChannelMessage::NoteOn(pitch, velocity) => {
                self.strike(channel, pitch, velocity, sounds)
            }
            ChannelMessage::NoteOff(pitch) => self.lift_key(channel, pitch),
            ChannelMessage::Program(program) => self.program = program,
            ChannelMessage::Bend(cents) => self.state_of(channel).bend = cents.into(),
            ChannelMessage::Control(controller, level) => self.turn(channel, controller, level),
        }
    }

    /// Lets go of every note, centres the bends and ends the fades.
    pub(super) fn reset(&mut self) {
        self.release(|_| true);
        self.channels = Default::default();
        self.is_pedal_down = false;
        self.expression = Level::FULL;
    }

    /// Adds its next block to the mix, and some of it to what goes to the reverb.
    pub(super) fn render_onto(&mut self, mix: &mut SampleBlock, reverb: &mut MonoBlock) {
        if self.notes.is_empty() && self.hits.is_empty() {
            self.heard_gain = None;
            return;
        }
        let block = self.render();
        let end_gain = self.gain * gain_of_level(self.volume) * gain_of_level(self.expression);
        let start_gain = self.heard_gain.replace(end_gain).unwrap_or(end_gain);
        let step = (end_gain - start_gain) / BLOCK_FRAMES as f32;
        let (right_share, left_share) = (FRAC_PI_2 * share_of_level(self.pan)).sin_cos();
        let reverb_share = LEAST_REVERB + MORE_REVERB * share_of_level(self.reverb);

        for (index, [left, right]) in mix.iter_mut().enumerate() {
            let sample = block[index] * (start_gain + step * index as f32);
            *left += left_share * sample;
            *right += right_share * sample;
            reverb[index] += reverb_share * sample;
        }
    }

    fn render(&mut self) -> MonoBlock {
        let mut block = [0.0; BLOCK_FRAMES];
        for note in &mut self.notes {
            let bend = self.channels[usize::from(note.channel.number())].bend;
            note.voice.render_onto(&mut block, bend);
        }
        if let Some(drive) = patch_of(self.program).drive {
            self.amplifier.process(&mut block, drive);
        }
        self.notes.retain(|note| !note.voice.is_over());
        self.hits.render_onto(&mut block);
        block
    }

    fn state_of(&mut self, channel: Channel) -> &mut ChannelState {
        &mut self.channels[usize::from(channel.number())]
    }

    fn strike(&mut self, channel: Channel, pitch: Pitch, velocity: Velocity, sounds: &mut Sounds) {
        self.release(|note| note.channel == channel && note.pitch == pitch);
        if self.notes.len() == MOST_NOTES {
            self.notes.remove(0);
        }
        self.notes_struck = self.notes_struck.wrapping_add(1);
        let strike = Strike {
            pitch,
            strength: gain_of_velocity(velocity),
            damping: self.state_of(channel).damping,
            seed: self.notes_struck,
        };
        self.amplifier.set_damping(strike.damping);
        self.notes.push(SoundingNote {
            channel,
            pitch,
            key: KeyState::Down,
            voice: sounds.voice(self.program, &strike),
        });
    }

    fn lift_key(&mut self, channel: Channel, pitch: Pitch) {
        let is_lifted = |note: &SoundingNote| {
            note.channel == channel && note.pitch == pitch && note.key == KeyState::Down
        };
        if !self.is_pedal_down {
            self.release(is_lifted);
            return;
        }
        for note in self.notes.iter_mut().filter(|note| is_lifted(note)) {
            note.key = KeyState::HeldByPedal;
        }
    }

    fn release(&mut self, is_released: impl Fn(&SoundingNote) -> bool) {
        for note in self.notes.iter_mut().filter(|note| is_released(note)) {
            note.key = KeyState::Up;
            note.voice.release();
        }
    }

    fn turn(&mut self, channel: Channel, controller: Controller, level: Level) {
        match controller {
            Controller::Volume => self.volume = level,
            Controller::Expression => self.expression = level,
            Controller::Pan => self.pan = level,
            Controller::Reverb => self.reverb = level,
            Controller::Brightness => {
                self.state_of(channel).damping = Damping::of_brightness(level)
            }
            Controller::SustainPedal => {
                self.is_pedal_down = level >= Level::CENTRE;
                if !self.is_pedal_down {
                    self.release(|note| note.key == KeyState::HeldByPedal);
                }
            }
            // There are no banks, and no effects but the reverb. Bends come in cents.
            _ => {}
        }
    }
}
