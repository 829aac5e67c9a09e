//! Beats and notes that are not in a track yet.

use crate::song::beat::Beat;
use crate::song::beat_techniques::{BeatDetails, BeatTechniques};
use crate::song::dynamic::Dynamic;
use crate::song::fretboard::Placement;
use crate::song::note::Note;
use crate::song::note_techniques::{NoteDetails, NoteTechniques};
use crate::song::rhythm::{BeatKind, Rhythm};

#[derive(Debug, Default, Clone)]
pub(crate) struct NewBeat {
    pub(crate) kind: BeatKind,
    pub(crate) rhythm: Rhythm,
    pub(crate) techniques: BeatTechniques,
    pub(crate) details: Option<Box<BeatDetails>>,
}

impl NewBeat {
    pub(crate) fn new(kind: BeatKind, rhythm: Rhythm) -> Self {
        Self {
            kind,
            rhythm,
            ..Self::default()
        }
    }

    /// A copy of a beat without its notes. Its chord is still named by the id in its own track.
    pub(crate) fn like(beat: Beat) -> Self {
        Self {
            kind: beat.record.kind,
            rhythm: beat.record.rhythm,
            techniques: beat.record.techniques,
            details: beat.record.details.clone(),
        }
    }

    /// Its details, which are only allocated once they are asked for.
    pub(crate) fn details_mut(&mut self) -> &mut BeatDetails {
        self.details.get_or_insert_default()
    }

    pub(crate) fn set_details(&mut self, details: BeatDetails) {
        self.details = boxed_unless_default(details);
    }

    pub(crate) fn has_details(&self) -> bool {
        let details = self.details.as_deref();
        details.is_some_and(|details| *details != BeatDetails::default())
    }

    pub(crate) fn text(&self) -> &str {
        self.details.as_deref().map_or("", |details| &details.text)
    }

    /// How many techniques it has, including those in its details.
    pub(crate) fn technique_count(&self) -> usize {
        let details = self.details.as_deref();
        self.techniques.count() + details.map_or(0, BeatDetails::technique_count)
    }
}

#[derive(Debug, Clone)]
pub(crate) struct NewNote {
    pub(crate) placement: Placement,
    pub(crate) dynamic: Dynamic,
    pub(crate) is_tied: bool,
    pub(crate) techniques: NoteTechniques,
    pub(crate) details: Option<Box<NoteDetails>>,
}

impl NewNote {
    pub(crate) fn new(placement: Placement) -> Self {
        Self {
            placement,
            dynamic: Dynamic::default(),
            is_tied: false,
            techniques: NoteTechniques::default(),
            details: None,
        }
    }

    /// A copy of a note, in another place.
    pub(crate) fn like(note: Note, placement: Placement) -> Self {
        Self {
            placement,
            dynamic: note.record.dynamic,
            is_tied: note.record.is_tied,
            techniques: note.record.techniques,
            details: note.record.details.clone(),
        }
    }

    /// Its details, which are only allocated once they are asked for.
    pub(crate) fn details_mut(&mut self) -> &mut NoteDetails {
        self.details.get_or_insert_default()
    }

    pub(crate) fn set_details(&mut self, details: NoteDetails) {
        self.details = boxed_unless_default(details);
    }

    /// How many techniques it has, plus one if it is tied.
    pub(crate) fn technique_and_tie_count(&self) -> usize {
        let details = self
            .details
            .as_deref()
            .map_or(0, NoteDetails::technique_count);
        usize::from(self.is_tied) + self.techniques.count() + details
    }
}

fn boxed_unless_default<T: Default + PartialEq>(details: T) -> Option<Box<T>> {
    if details == T::default() {
        return None;
    }
    Some(Box::new(details))
}
