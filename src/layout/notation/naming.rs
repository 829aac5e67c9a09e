//! What a staff calls its notes: by their frets or by their names.

use crate::analysis::has_pretend_strings;
use crate::layout::options::NoteHeads;
use crate::song::{Harmonic, Note, Pitch, Track, TrackKind};

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Naming {
    /// Drums count as this too, though they have letters of their own.
    #[default]
    Frets,
    /// As in `F#`. The string tells the octave.
    NamesOnStrings,
    /// As in `F#4`, stacked from the highest note down, on lines that are no strings.
    StackedNames,
}

impl Naming {
    pub(crate) fn of(track: &Track, heads: NoteHeads) -> Self {
        match (track.kind(), heads) {
            (TrackKind::Pitched, _) => Self::StackedNames,
            (TrackKind::Drums, _) | (TrackKind::Strings, NoteHeads::Frets) => Self::Frets,
            (TrackKind::Strings, NoteHeads::Names) if has_pretend_strings(track) => {
                Self::StackedNames
            }
            (TrackKind::Strings, NoteHeads::Names) => Self::NamesOnStrings,
        }
    }
}

/// A natural harmonic is named as it sounds, because its fret is only touched.
pub(super) fn named_pitch(note: Note) -> Pitch {
    if note.harmonic() == Some(Harmonic::Natural) && note.fret().is_some() {
        return note.sounding_pitch();
    }
    note.pitch()
}
