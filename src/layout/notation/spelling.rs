//! Whether a track's notes are named with sharps or with flats, on the page and in the viewer.

use crate::song::{Key, Spelling, Track, TrackKind};

/// The key decides. But most authors never set it, so a key without sharps or flats says nothing.
#[derive(Debug, Default, Clone, Copy)]
pub(crate) struct TrackSpelling {
    /// What the tuning and the notes suggest. Only a track on strings has it.
    likely: Option<Spelling>,
}

impl TrackSpelling {
    /// It reads every note of the track.
    pub(crate) fn of(track: &Track) -> Self {
        let likely = match track.kind() {
            TrackKind::Strings => Some(likely_spelling(track)),
            TrackKind::Drums | TrackKind::Pitched => None,
        };
        Self { likely }
    }

    pub(crate) fn in_key(self, key: Key) -> Spelling {
        match self.likely {
            Some(spelling) if key.sharps() == 0 => spelling,
            _ => Spelling::of_key(key),
        }
    }
}

fn likely_spelling(track: &Track) -> Spelling {
    /// The pitch classes of the first two sharps, F# and C#, and of the first two flats, Bb and Eb.
    const FIRST_SHARPS: [u8; 2] = [6, 1];
    const FIRST_FLATS: [u8; 2] = [10, 3];

    let mut sharps = 0;
    let mut flats = 0;
    for note in track.notes() {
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
