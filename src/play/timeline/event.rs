//! The events of a timeline, and where each goes: its track, port and channel.

use super::message::{ChannelMessage, Controller};
use super::ticks::MidiTick;
use crate::song::TrackIndex;

/// One of the sixteen channels of a port, counted from 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Channel(pub(super) u8);

impl Channel {
    pub(crate) const COUNT: u8 = 16;

    /// General MIDI keeps this channel for the drum kit.
    pub(crate) const DRUMS: Self = Self(9);

    pub(crate) fn number(self) -> u8 {
        self.0
    }
}

/// A MIDI port, counted from 0. A large band has too many channels for one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Port(pub(super) u8);

impl Port {
    pub(crate) fn number(self) -> u8 {
        self.0
    }

    pub(crate) fn index(self) -> usize {
        self.0.into()
    }
}

/// A track of the song that is played.
#[derive(Debug, Clone, Copy)]
pub(crate) struct MidiTrack {
    pub(crate) source: TrackIndex,
    pub(crate) port: Port,
}

/// Which of a timeline's tracks. It is small because each of millions of events may hold one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct MidiTrackIndex(u16);

impl MidiTrackIndex {
    pub(super) fn new(index: usize) -> Self {
        Self(index as u16)
    }

    pub(crate) fn index(self) -> usize {
        self.0.into()
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct MidiEvent {
    pub(crate) tick: MidiTick,
    pub(crate) track: MidiTrackIndex,
    pub(crate) channel: Channel,
    pub(crate) message: ChannelMessage,
}

/// The order of events at one tick. A new note must find its channel set up, and its key free.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Phase {
    EndNotes,
    SetUp,
    StartNotes,
}

impl MidiEvent {
    pub(super) fn sort_key(&self) -> impl Ord + use<> {
        let phase = match self.message {
            ChannelMessage::NoteOff(_) => Phase::EndNotes,
            ChannelMessage::NoteOn(..) => Phase::StartNotes,
            // It stays just before its note, since the notes of a chord may differ in it.
            ChannelMessage::Control(Controller::Brightness, _) => Phase::StartNotes,
            ChannelMessage::Program(_) | ChannelMessage::Control(..) | ChannelMessage::Bend(_) => {
                Phase::SetUp
            }
        };
        (self.tick, phase)
    }
}
