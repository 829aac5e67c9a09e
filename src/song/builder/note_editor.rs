//! Changes the notes of a track that is being built, once their neighbours are known.

use crate::song::index::VoiceIndex;
use crate::song::note::Note;
use crate::song::note_techniques::NoteTechniques;
use crate::song::rhythm::BeatKind;
use crate::song::storage::{BarRecord, BeatRecord, NoteRecord, Storage};

/// Names a note of the track that is being edited.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct NoteId(usize);

/// As much of a beat as is needed to find its notes while they are being changed.
#[derive(Clone, Copy)]
pub(crate) struct BeatOutline<'a> {
    record: &'a BeatRecord,
}

impl BeatOutline<'_> {
    pub(crate) fn is_timed(self) -> bool {
        self.record.kind == BeatKind::Timed
    }

    pub(crate) fn notes(self) -> impl Iterator<Item = NoteId> + use<> {
        self.record.notes().map(NoteId)
    }

    pub(crate) fn contains(self, note: NoteId) -> bool {
        self.record.notes().contains(&note.0)
    }
}

pub(crate) struct NoteEditor<'a> {
    bars: &'a [BarRecord],
    beats: &'a [BeatRecord],
    notes: &'a mut [NoteRecord],
}

impl<'a> NoteEditor<'a> {
    pub(super) fn new(storage: &'a mut Storage) -> Self {
        Self {
            bars: &storage.bars,
            beats: &storage.beats,
            notes: &mut storage.notes,
        }
    }

    /// The beats of a voice, through all bars. Notes may be changed during the walk.
    pub(crate) fn beats(
        &self,
        voice: VoiceIndex,
    ) -> impl Iterator<Item = BeatOutline<'a>> + use<'a> {
        let beats = self.beats;
        self.bars
            .iter()
            .flat_map(move |bar| &beats[bar.beats_of(voice)])
            .map(|record| BeatOutline { record })
    }

    pub(crate) fn note(&self, id: NoteId) -> Note<'_> {
        Note::new(&self.notes[id.0])
    }

    pub(crate) fn techniques_mut(&mut self, id: NoteId) -> &mut NoteTechniques {
        &mut self.notes[id.0].techniques
    }

    /// Gives a note the string, the fret and the pitch of another.
    pub(crate) fn place_like(&mut self, id: NoteId, model: NoteId) {
        let NoteRecord {
            pitch, line, fret, ..
        } = self.notes[model.0];
        let note = &mut self.notes[id.0];
        note.pitch = pitch;
        note.line = line;
        note.fret = fret;
    }

    /// Records that a tied note on the next beat prolongs a note.
    pub(crate) fn mark_held(&mut self, id: NoteId) {
        self.notes[id.0].is_held = true;
    }
}
