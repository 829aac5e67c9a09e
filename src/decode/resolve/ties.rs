//! Joins a tied note to the note that it prolongs.

use super::conventions::TieFret;
use super::note_pair::NotePair;
use crate::song::{NoteEditor, NoteTechnique};

/// The later note of the pair is a tied one.
pub(super) fn tie(notes: &mut NoteEditor, pair: NotePair, tie_fret: TieFret) {
    if tie_fret == TieFret::Inherited {
        notes.place_like(pair.later, pair.earlier);
    }
    if notes.note(pair.later).fret() != notes.note(pair.earlier).fret() {
        return;
    }
    if notes.note(pair.earlier).is_dead() {
        notes.techniques_mut(pair.later).add(NoteTechnique::Dead);
    }
    if pair.is_adjacent {
        notes.mark_held(pair.earlier);
    }
}
