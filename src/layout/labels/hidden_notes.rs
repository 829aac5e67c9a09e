//! When two frets are struck on one string at once, the second is written under the staff.

use super::label::Lane;
use super::list::LabelList;
use super::placed::{PlacedBeat, by_column};
use crate::layout::notation::Sign;
use crate::layout::role::Role;
use crate::song::{Beat, Note};

/// `beats` are those of one staff in one bar.
pub(super) fn label_hidden_notes(beats: &[PlacedBeat], list: &mut LabelList) {
    for together in by_column(beats) {
        if let [only] = together
            && !has_two_notes_on_a_string(only.beat)
        {
            continue;
        }
        for note in struck_notes(together) {
            let shown = struck_notes(together).find(|other| other.line() == note.line());
            if let Some(fret) = note.fingered_fret()
                && shown.is_some_and(|shown| shown.fingered_fret() != Some(fret))
            {
                let text = format!("+{fret}@{}", note.line());
                let label = together[0].label(Lane::Under, Role::LowerVoice, text);
                list.add_sign(Sign::HiddenNote, label);
            }
        }
    }
}

fn has_two_notes_on_a_string(beat: Beat) -> bool {
    !beat
        .notes()
        .is_sorted_by(|upper, lower| upper.line() < lower.line())
}

fn struck_notes<'song>(together: &[PlacedBeat<'song>]) -> impl Iterator<Item = Note<'song>> {
    let drawn = together.iter().filter(|placed| placed.cell.is_drawn());
    let notes = drawn.flat_map(|placed| placed.beat.notes());
    notes.filter(|note| note.is_struck())
}
