//! Which pieces of a drum kit a track plays, and how they are written.

use crate::song::{DrumPiece, KIT, MeasureIndex, NoteHead, Pitch, Track};

/// The pieces that go by the name of another, in a kit that does not have that other.
const STAND_INS: [StandIn; 2] = [
    StandIn {
        key: Pitch::new(40),
        usual: Pitch::new(38),
    },
    StandIn {
        key: Pitch::new(35),
        usual: Pitch::new(36),
    },
];

/// A second snare or bass drum, and the first.
struct StandIn {
    key: Pitch,
    usual: Pitch,
}

/// Which pieces some measures of a drum track play.
pub(crate) struct KitUse {
    is_played: [bool; Pitch::COUNT],
}

impl KitUse {
    pub(crate) fn of(track: &Track, measures: &[MeasureIndex]) -> Self {
        let mut is_played = [false; Pitch::COUNT];
        for &measure in measures {
            for note in track.bar(measure).notes() {
                is_played[note.pitch().index()] = true;
            }
        }
        Self { is_played }
    }

    /// The piece that a key is called: a kit's only snare is the snare, whichever key it has.
    pub(crate) fn named_as(&self, key: Pitch) -> Pitch {
        match STAND_INS.iter().find(|stand_in| stand_in.key == key) {
            Some(stand_in) if !self.is_played(stand_in.usual) => stand_in.usual,
            _ => key,
        }
    }

    /// The name of a key's line.
    pub(crate) fn abbreviation(&self, key: Pitch) -> String {
        drum_abbreviation(self.named_as(key))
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

    fn is_played(&self, key: Pitch) -> bool {
        self.is_played[key.index()]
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
        NoteHead::Round | NoteHead::Ring => 'o',
    }
}
