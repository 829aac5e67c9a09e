//! Draws the hits of a drum staff.

use super::grid::Grid;
use super::staff::StaffContext;
use crate::layout::notation::head_letter;
use crate::layout::plan::LineSet;
use crate::layout::role::Role;
use crate::song::{Beat, Note, NoteHead, NoteTechnique};

/// Where two hits meet on a line, the upper voice wins. A drum rings on its own, so ties are left out.
pub(super) fn draw_hits(context: &StaffContext, shown: LineSet, grid: &mut Grid) {
    for column in context.spacing.columns.iter() {
        let x = context.spacing.x_of(column);
        let mut struck = LineSet::default();
        for cell in context.cells_of(column) {
            let beat = context.beat(cell);
            let flam = flammed_note(beat);
            for (index, note) in beat.notes().enumerate() {
                let place = context.staff.place_of_hit(note.pitch());
                if note.is_tied() || struck.contains(place.line) {
                    continue;
                }
                struck.insert(place.line);
                let glyph = if flam == Some(index) {
                    accented('f', note)
                } else {
                    accented(letter_of_hit(note, place.head), note)
                };
                let row = shown.count_above(place.line);
                grid.set(row, x, glyph, Role::Fret.in_voice(cell.voice));
            }
        }
    }
}

fn letter_of_hit(note: Note, head: NoteHead) -> char {
    if note.has(NoteTechnique::Ghost) {
        'g'
    } else if note.is_dead() {
        head_letter(NoteHead::Cross)
    } else {
        head_letter(head)
    }
}

fn accented(letter: char, note: Note) -> char {
    if note.has(NoteTechnique::Accent) || note.has(NoteTechnique::HeavyAccent) {
        return letter.to_ascii_uppercase();
    }
    letter
}

/// The index of the note that a grace beat before it makes a flam.
///
/// That is the note of the same piece, or the one typed on the same line, or else the first.
fn flammed_note(beat: Beat) -> Option<usize> {
    let grace = beat.grace_before()?;
    let has_same_piece = |note: Note| grace.notes().any(|other| other.pitch() == note.pitch());
    let has_same_line = |note: Note| grace.note_on(note.line()).is_some();

    let of_same_piece = beat.notes().position(has_same_piece);
    let of_same_line = beat.notes().position(has_same_line);
    Some(of_same_piece.or(of_same_line).unwrap_or(0))
}
