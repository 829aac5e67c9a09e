//! One synthesizer for a SoundFont, with the sixteen channels of a MIDI port.

use super::font::{FontError, Samples, guarded};
use super::samples::{BLOCK_FRAMES, SampleBlock, SampleRate};
use crate::play::timeline::{Channel, ChannelMessage};
use midly::MidiMessage;
use rustysynth::SynthesizerSettings;

/// How many samples may sound at once. It is the most that the engine allows.
const POLYPHONY: usize = 256;

// The status bytes of MIDI, without their channel.
const NOTE_OFF: u8 = 0x80;
const NOTE_ON: u8 = 0x90;
const CONTROL_CHANGE: u8 = 0xB0;
const PROGRAM_CHANGE: u8 = 0xC0;
const PITCH_BEND: u8 = 0xE0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ambience {
    Dry,
    ReverbAndChorus,
}

pub(super) struct Synthesizer {
    engine: rustysynth::Synthesizer,
}

impl Synthesizer {
    pub(super) fn new(
        font: &Samples,
        rate: SampleRate,
        ambience: Ambience,
    ) -> Result<Self, FontError> {
        let mut settings = SynthesizerSettings::new(rate.0 as i32);
        settings.block_size = BLOCK_FRAMES;
        settings.maximum_polyphony = POLYPHONY;
        settings.enable_reverb_and_chorus = ambience == Ambience::ReverbAndChorus;

        match guarded(|| rustysynth::Synthesizer::new(font, &settings))? {
            Ok(engine) => Ok(Self { engine }),
            Err(error) => Err(FontError::Unusable(error.to_string())),
        }
    }

    pub(super) fn send(&mut self, channel: Channel, message: ChannelMessage) {
        if let Some([status, first, second]) = wire_bytes(message.to_midi()) {
            let channel = channel.number().into();
            self.engine
                .process_midi_message(channel, status.into(), first.into(), second.into());
        }
    }

    /// Lets go of every note, centres the bends, ends the fades and goes back to the first bank.
    pub(super) fn reset(&mut self) {
        const BANK_SELECT: i32 = 0;

        let cut_off_at_once = false;
        self.engine.note_off_all(cut_off_at_once);
        self.engine.reset_all_controllers();
        for channel in 0..Channel::COUNT.into() {
            self.engine
                .process_midi_message(channel, CONTROL_CHANGE.into(), BANK_SELECT, 0);
        }
    }

    /// Adds its next block of sound to what `block` holds.
    pub(super) fn render_onto(&mut self, block: &mut SampleBlock) {
        let mut lefts = [0.0; BLOCK_FRAMES];
        let mut rights = [0.0; BLOCK_FRAMES];
        self.engine.render(&mut lefts, &mut rights);
        for (index, [left, right]) in block.iter_mut().enumerate() {
            *left += lefts[index];
            *right += rights[index];
        }
    }
}

/// The status byte and the two data bytes of a message that the engine understands.
fn wire_bytes(message: MidiMessage) -> Option<[u8; 3]> {
    /// A data byte holds seven bits.
    const DATA_VALUES: u16 = 128;

    match message {
        MidiMessage::NoteOff { key, vel } => Some([NOTE_OFF, key.as_int(), vel.as_int()]),
        MidiMessage::NoteOn { key, vel } => Some([NOTE_ON, key.as_int(), vel.as_int()]),
        MidiMessage::Controller { controller, value } => {
            Some([CONTROL_CHANGE, controller.as_int(), value.as_int()])
        }
        MidiMessage::ProgramChange { program } => Some([PROGRAM_CHANGE, program.as_int(), 0]),
        MidiMessage::PitchBend { bend } => {
            let wheel = bend.0.as_int();
            let fine = (wheel % DATA_VALUES) as u8;
            let coarse = (wheel / DATA_VALUES) as u8;
            Some([PITCH_BEND, fine, coarse])
        }
        MidiMessage::Aftertouch { .. } | MidiMessage::ChannelAftertouch { .. } => None,
    }
}
