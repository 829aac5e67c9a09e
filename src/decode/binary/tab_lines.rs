//! The binary formats store every note as a number on a line of the tab.

use crate::song::{Fret, NewNote, Pitch, Placement, StringNumber, TrackKind};

/// The number is a fret, or on drums a MIDI key.
pub(in crate::decode) fn note_on_line(kind: TrackKind, line: StringNumber, number: u8) -> NewNote {
    NewNote::new(match kind {
        TrackKind::Strings => Placement::Fretted {
            string: line,
            fret: Fret::new(number),
        },
        TrackKind::Drums | TrackKind::Pitched => Placement::Unfretted {
            pitch: Pitch::new(number),
            line,
        },
    })
}
