//! What a MIDI channel can be told.

use super::ticks::MidiTick;
use crate::song::{Knob, Level, Pitch, Program};
use midly::{MidiMessage, PitchBend};

/// A distance in pitch, in hundredths of a semitone.
pub(super) type Cents = i16;

pub(super) const CENTS_PER_SEMITONE: f32 = 100.0;

/// How many semitones the pitch wheel reaches either way. Each channel is told so at the start.
pub(super) const BEND_RANGE: u8 = 24;

/// How hard a note is struck, up to 127.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Velocity(pub(super) u8);

impl Velocity {
    pub(crate) const HARDEST: Self = Self(127);

    pub(crate) fn value(self) -> u8 {
        self.0
    }
}

/// The MIDI controllers that we use, with their numbers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Controller {
    BankCoarse = 0,
    DataCoarse = 6,
    Volume = 7,
    Pan = 10,
    Expression = 11,
    BankFine = 32,
    DataFine = 38,
    SustainPedal = 64,
    /// How the notes that follow are damped: 64 is plain, 24 palm muted and 8 dead.
    Brightness = 74,
    Reverb = 91,
    Tremolo = 92,
    Chorus = 93,
    Phaser = 95,
    ParameterFine = 100,
    ParameterCoarse = 101,
}

impl Controller {
    pub(super) fn of_knob(knob: Knob) -> Self {
        match knob {
            Knob::Volume => Self::Volume,
            Knob::Pan => Self::Pan,
            Knob::Chorus => Self::Chorus,
            Knob::Reverb => Self::Reverb,
            Knob::Phaser => Self::Phaser,
            Knob::Tremolo => Self::Tremolo,
        }
    }

    fn number(self) -> u8 {
        self as u8
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ChannelMessage {
    NoteOn(Pitch, Velocity),
    NoteOff(Pitch),
    Program(Program),
    Control(Controller, Level),
    /// It moves every note of the channel.
    Bend(Cents),
}

impl ChannelMessage {
    pub(crate) fn is_note_on(self) -> bool {
        matches!(self, Self::NoteOn(..))
    }

    pub(crate) fn is_note_off(self) -> bool {
        matches!(self, Self::NoteOff(_))
    }

    pub(super) fn at(self, tick: MidiTick) -> TimedMessage {
        TimedMessage {
            tick,
            message: self,
        }
    }

    pub(crate) fn to_midi(self) -> MidiMessage {
        const USUAL_RELEASE_VELOCITY: u8 = 64;

        match self {
            Self::NoteOn(pitch, velocity) => MidiMessage::NoteOn {
                key: pitch.midi_key().into(),
                vel: velocity.0.into(),
            },
            Self::NoteOff(pitch) => MidiMessage::NoteOff {
                key: pitch.midi_key().into(),
                vel: USUAL_RELEASE_VELOCITY.into(),
            },
            Self::Program(program) => MidiMessage::ProgramChange {
                program: program.number().into(),
            },
            Self::Control(controller, level) => MidiMessage::Controller {
                controller: controller.number().into(),
                value: level.value().into(),
            },
            Self::Bend(cents) => {
                let range = CENTS_PER_SEMITONE * f32::from(BEND_RANGE);
                let bend = PitchBend::from_f32(f32::from(cents) / range);
                MidiMessage::PitchBend { bend }
            }
        }
    }
}

/// A message that has its moment, but not yet its channel.
#[derive(Debug, Clone, Copy)]
pub(crate) struct TimedMessage {
    pub(super) tick: MidiTick,
    pub(super) message: ChannelMessage,
}
