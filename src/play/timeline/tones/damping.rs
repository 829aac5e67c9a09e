//! How much a hand darkens a note.

use crate::play::timeline::message::{ChannelMessage, Controller};
use crate::song::{Level, Note, NoteTechnique, TrackKind};

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Damping {
    #[default]
    Open,
    PalmMuted,
    Dead,
}

impl Damping {
    pub(super) fn of_note(note: Note, kind: TrackKind) -> Self {
        if note.is_dead() {
            Self::Dead.on(kind)
        } else if note.has(NoteTechnique::PalmMute) {
            Self::PalmMuted.on(kind)
        } else {
            Self::Open
        }
    }

    /// Drums are never damped, because all kits share one channel.
    pub(super) fn on(self, kind: TrackKind) -> Self {
        match kind {
            TrackKind::Drums => Self::Open,
            TrackKind::Strings | TrackKind::Pitched => self,
        }
    }

    /// What a synthesizer reads from the brightness that [`Self::message`] sends.
    pub(crate) fn of_brightness(level: Level) -> Self {
        match level.value() {
            0..16 => Self::Dead,
            16..48 => Self::PalmMuted,
            48.. => Self::Open,
        }
    }

    pub(crate) fn message(self) -> ChannelMessage {
        let brightness = match self {
            Self::Open => 64,
            Self::PalmMuted => 24,
            Self::Dead => 8,
        };
        ChannelMessage::Control(Controller::Brightness, Level::new(brightness))
    }
}
