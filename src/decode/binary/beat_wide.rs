//! Techniques of notes that Guitar Pro 1 to 3 store once, on the beat.

use crate::song::{Harmonic, NewNote, NoteTechnique};

#[derive(Debug, Default, Clone, Copy)]
pub(in crate::decode) struct BeatWideTechniques {
    pub(in crate::decode) vibrato: bool,
    pub(in crate::decode) harmonic: Option<Harmonic>,
}

impl BeatWideTechniques {
    pub(in crate::decode) fn apply(self, note: &mut NewNote) {
        if self.vibrato {
            note.techniques.add(NoteTechnique::Vibrato);
        }
        if self.harmonic.is_some() {
            note.details_mut().harmonic = self.harmonic;
        }
    }
}
