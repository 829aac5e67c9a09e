//! What sounds one note at a time: a string, or on an instrument without strings a key.

use crate::song::{Note, Pitch, StringNumber, TrackKind};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum StringOrKey {
    String(StringNumber),
    Key(Pitch),
}

impl StringOrKey {
    pub(super) fn of(note: Note, kind: TrackKind) -> Self {
        match kind {
            TrackKind::Strings => Self::String(note.line()),
            TrackKind::Drums | TrackKind::Pitched => Self::Key(note.pitch()),
        }
    }
}
