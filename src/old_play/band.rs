//! The synthesizers that play a timeline's events: one for each MIDI port, and one for the metronome.

use super::font::{Font, FontError, guarded};
use super::timeline::{Event, Timeline};
use midly::MidiMessage;
use rustysynth::{Synthesizer, SynthesizerSettings};

/// Events take effect this often, in frames.
pub const BLOCK: usize = 64;
pub type Block = [[f32; 2]; BLOCK];

pub struct Band {
    ports: Vec<Synthesizer>,
    metronome: Synthesizer,
    pub rate: u32,
}

impl Band {
    pub fn new(font: &Font, timeline: &Timeline, rate: u32) -> Result<Self, FontError> {
        let synthesizer = |effects: bool| {
            let mut settings = SynthesizerSettings::new(rate as i32);
            (
                settings.block_size,
                settings.maximum_polyphony,
                settings.enable_reverb_and_chorus,
            ) = (BLOCK, 96, effects);
            guarded(|| Synthesizer::new(font, &settings))?
                .map_err(|error| FontError::Unusable(error.to_string()))
        };
        let ports = timeline
            .parts
            .iter()
            .map(|part| usize::from(part.port) + 1)
            .max()
            .unwrap_or(0);
        Ok(Self {
            ports: (0..ports)
                .map(|_| synthesizer(true))
                .collect::<Result<_, _>>()?,
            metronome: synthesizer(false)?,
            rate,
        })
    }

    pub fn send(&mut self, timeline: &Timeline, event: &Event) {
        let (port, channel) = (
            &mut self.ports[usize::from(timeline.parts[usize::from(event.part)].port)],
            event.channel.into(),
        );
        let [status, first, second] = match event.message.midi() {
            MidiMessage::NoteOff { key, .. } => [0x80, key.as_int(), 0],
            MidiMessage::NoteOn { key, vel } => [0x90, key.as_int(), vel.as_int()],
            MidiMessage::Controller { controller, value } => {
                [0xB0, controller.as_int(), value.as_int()]
            }
            MidiMessage::ProgramChange { program } => [0xC0, program.as_int(), 0],
            MidiMessage::PitchBend { bend } => [
                0xE0,
                bend.0.as_int() as u8 & 0x7F,
                (bend.0.as_int() >> 7) as u8,
            ],
            _ => return,
        };
        port.process_midi_message(channel, status.into(), first.into(), second.into());
    }

    pub fn click(&mut self, first_of_measure: bool) {
        let (high_wood_block, low_wood_block) = (76, 77);
        self.metronome.note_on(
            9,
            if first_of_measure {
                high_wood_block
            } else {
                low_wood_block
            },
            127,
        );
    }

    /// Lets go of every note, centres the bends and ends the fades.
    pub fn start_over(&mut self) {
        for port in &mut self.ports {
            port.note_off_all(false);
            port.reset_all_controllers();
        }
    }

    pub fn render(&mut self) -> Block {
        let (mut block, mut left, mut right) = ([[0.0; 2]; BLOCK], [0.0; BLOCK], [0.0; BLOCK]);
        for synthesizer in self.ports.iter_mut().chain([&mut self.metronome]) {
            synthesizer.render(&mut left, &mut right);
            block
                .iter_mut()
                .zip(left.iter().zip(&right))
                .for_each(|(frame, (left, right))| *frame = [frame[0] + left, frame[1] + right]);
        }
        block.map(|frame| frame.map(limit))
    }
}

/// Raises the level, and rounds off what would then clip.
fn limit(sample: f32) -> f32 {
    const GAIN: f32 = 1.8;
    const KNEE: f32 = 0.6;
    let size = sample.abs() * GAIN;
    if size <= KNEE {
        sample * GAIN
    } else {
        (KNEE + (1.0 - KNEE) * ((size - KNEE) / (1.0 - KNEE)).tanh()).copysign(sample)
    }
}

/// As 16-bit little-endian stereo.
pub fn pcm(block: &Block) -> impl Iterator<Item = u8> {
    block
        .as_flattened()
        .iter()
        .flat_map(|sample| ((sample * 32767.0) as i16).to_le_bytes())
}
