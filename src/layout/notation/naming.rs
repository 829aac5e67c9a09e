//! What a staff calls its notes: by their frets or by their names.

use crate::analysis::has_pretend_strings;
use crate::layout::options::NoteHeads;
use crate::song::{Harmonic, Note, Pitch, Spelling, Track, TrackKind};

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

/// The spelling that suits a track on strings where the key has no sharps or flats.
///
/// Most authors never set the key, so the tuning and the notes tell more.
pub(crate) fn likely_spelling(track: &Track) -> Spelling {
    /// The pitch classes of the first two sharps, F# and C#, and of the first two flats, Bb and Eb.
    const FIRST_SHARPS: [u8; 2] = [6, 1];
    const FIRST_FLATS: [u8; 2] = [10, 3];

    let mut sharps = 0;
    let mut flats = 0;
    for note in track.beats().flat_map(|beat| beat.notes()) {
        let class = note.pitch().class();
        sharps += usize::from(FIRST_SHARPS.contains(&class));
        flats += usize::from(FIRST_FLATS.contains(&class));
    }
    let tuning = &track.setup().tuning;
    let is_flat = |string| Spelling::Flats.name(tuning.pitch_of(string)).ends_with('b');
    let is_tuned_flat = tuning.spelling() == Spelling::Flats && tuning.strings().all(is_flat);
    if flats > sharps || is_tuned_flat {
        return Spelling::Flats;
    }
    Spelling::Sharps
}
