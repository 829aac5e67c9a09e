//! Which pieces of a drum kit a track plays, and how they are written.

use crate::song::{DrumPiece, KIT, MeasureIndex, NoteHead, Pitch, Track};

/// How much some measures of a drum track use each piece.
pub(crate) struct KitUse {
    /// For each key, the number of measures that play it.
    measure_counts: [usize; Pitch::COUNT],
}

impl KitUse {
    pub(crate) fn of(track: &Track, measures: &[MeasureIndex]) -> Self {
        let mut measure_counts = [0; Pitch::COUNT];
        let mut last_counted_in = [None; Pitch::COUNT];
        for (place_on_page, &measure) in measures.iter().enumerate() {
            for note in track.bar(measure).notes() {
                let key = note.pitch().index();
                if last_counted_in[key] != Some(place_on_page) {
                    last_counted_in[key] = Some(place_on_page);
                    measure_counts[key] += 1;
                }
            }
        }
        Self { measure_counts }
    }

    /// The keys that are played, from the top line down. Keys with no name go above the toms.
    pub(crate) fn keys(&self) -> Vec<Pitch> {
        const HIGH_TOM: Pitch = Pitch::new(50);

        let mut keys = Vec::new();
        for piece in &KIT {
            if piece.key == HIGH_TOM {
                keys.extend(self.unnamed_keys());
            }
            if self.is_played(piece.key) {
                keys.push(piece.key);
            }
        }
        keys
    }

    /// Whether a key is played in more than half as many measures as the busiest one.
    pub(crate) fn is_played_often(&self, key: Pitch) -> bool {
        let busiest = self.measure_counts.iter().copied().max().unwrap_or(0);
        self.measure_counts[key.index()] * 2 > busiest
    }

    fn is_played(&self, key: Pitch) -> bool {
        self.measure_counts[key.index()] > 0
    }

    fn unnamed_keys(&self) -> impl Iterator<Item = Pitch> {
        Pitch::all().filter(|&key| self.is_played(key) && DrumPiece::of_key(key).is_none())
    }
}

/// The name of a key's line: that of its piece, or else the key's number.
pub(crate) fn drum_abbreviation(key: Pitch) -> String {
    match DrumPiece::of_key(key) {
        Some(piece) => piece.abbreviation.to_string(),
        None => key.midi_key().to_string(),
    }
}

pub(crate) fn head_letter(head: NoteHead) -> char {
    match head {
        NoteHead::Cross => 'x',
        NoteHead::Round => 'o',
    }
}
