//! The notes of a track in their new places, before they are built into one.

use crate::song::{Beat, Compromise, Fret, NewNote, Note, Placement, Track};

#[derive(Debug, Default)]
pub(super) struct TrackDraft {
    /// There is one for each beat of the track.
    pub(super) beats: Vec<BeatDraft>,
    pub(super) compromises: Vec<Compromise>,
}

#[derive(Debug, Default)]
pub(super) struct BeatDraft {
    /// They may be in any order.
    pub(super) notes: Vec<NoteDraft>,
    pub(super) barre: Option<Fret>,
}

#[derive(Debug)]
pub(super) struct NoteDraft {
    pub(super) note: NewNote,
    /// Whether a tied note on the next beat prolongs it.
    pub(super) is_held: bool,
}

impl TrackDraft {
    /// Every fret stays as it is written. Only notes without one move by some semitones.
    pub(super) fn with_same_frets(track: &Track, semitones: i32) -> Self {
        let beats = track.beats();
        Self {
            beats: beats
                .map(|beat| BeatDraft::with_same_frets(beat, semitones))
                .collect(),
            compromises: Vec::new(),
        }
    }
}

impl BeatDraft {
    pub(super) fn with_same_frets(beat: Beat, semitones: i32) -> Self {
        let mut notes = Vec::with_capacity(beat.notes().len());
        for note in beat.notes() {
            let mut placement = note.placement();
            if let Placement::Unfretted { pitch, .. } = &mut placement {
                *pitch = pitch.transposed(semitones);
            }
            notes.push(NoteDraft::like(note, placement));
        }
        Self {
            notes,
            barre: beat.barre(),
        }
    }
}

impl NoteDraft {
    pub(super) fn like(note: Note, placement: Placement) -> Self {
        Self {
            note: NewNote::like(note, placement),
            is_held: note.is_held(),
        }
    }
}
