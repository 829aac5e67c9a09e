//! Dead notes have no pitch to keep. They go along with the other notes of their beat.

use super::homes::Homes;
use super::neck::Neck;
use crate::arrange::draft::{BeatDraft, NoteDraft};
use crate::song::{Beat, Fret, Note, Placement, StringNumber};

/// Adds them to a draft that has the beat's other notes.
pub(super) fn add_dead_notes(beat: Beat, draft: &mut BeatDraft, neck: &Neck, homes: &Homes) {
    if !beat.notes().any(Note::is_dead) {
        return;
    }
    let strings_moved = strings_moved(beat, draft, homes);
    for note in beat.notes().filter(|note| note.is_dead()) {
        let home = homes.of_string(note.line()).unwrap_or(note.line());
        let wanted = home.index().saturating_add_signed(strings_moved);
        let is_free = |string: &StringNumber| lines_of(draft).all(|line| line != *string);
        let free_strings = neck.strings().filter(is_free);
        let Some(string) = free_strings.min_by_key(|string| string.index().abs_diff(wanted)) else {
            return;
        };
        let fret = note.fret().unwrap_or(Fret::OPEN);
        let placement = Placement::Fretted { string, fret };
        draft.notes.push(NoteDraft::like(note, placement));
    }
}

/// By how many strings the top note of the beat has moved towards the bass.
fn strings_moved(beat: Beat, draft: &BeatDraft, homes: &Homes) -> isize {
    let top_note = beat.notes().find(|note| !note.is_dead());
    let before = top_note.and_then(|note| homes.of_string(note.line()));
    match (before, lines_of(draft).min()) {
        (Some(before), Some(now)) => now.index() as isize - before.index() as isize,
        _ => 0,
    }
}

fn lines_of(draft: &BeatDraft) -> impl Iterator<Item = StringNumber> {
    draft.notes.iter().map(|one| one.note.placement.line())
}
