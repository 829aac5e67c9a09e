//! The hits that show on a staff of drums.

use super::column::ColumnIndex;
use super::line_set::LineSet;
use super::system_staff::SystemStaff;
use crate::song::{Beat, Note, NoteHead, NoteTechnique, VoiceIndex};

#[derive(Debug, Clone, Copy)]
pub(crate) struct PlacedHit {
    /// Its line, among all those of the staff.
    pub(crate) line: usize,
    pub(crate) voice: VoiceIndex,
    pub(crate) head: NoteHead,
    pub(crate) kind: HitKind,
    pub(crate) is_accented: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum HitKind {
    Plain,
    Ghost,
    Flam,
}

/// Where two hits meet on a line, the upper voice wins. A drum rings on its own, so ties are left out.
pub(crate) fn visit_hits(
    view: &SystemStaff,
    column: ColumnIndex,
    mut visit: impl FnMut(PlacedHit),
) {
    let mut struck = LineSet::default();
    for cell in view.cells_of(column) {
        let beat = view.beat(cell);
        let flam = flammed_note(beat);
        for (index, note) in beat.notes().enumerate() {
            let place = view.staff.place_of_hit(note.pitch());
            if note.is_tied() || struck.contains(place.line) {
                continue;
            }
            struck.insert(place.line);
            let kind = if flam == Some(index) {
                HitKind::Flam
            } else if note.has(NoteTechnique::Ghost) {
                HitKind::Ghost
            } else {
                HitKind::Plain
            };
            visit(PlacedHit {
                line: place.line,
                voice: cell.voice,
                head: if note.is_dead() {
                    NoteHead::Cross
                } else {
                    place.head
                },
                kind,
                is_accented: note.has(NoteTechnique::Accent)
                    || note.has(NoteTechnique::HeavyAccent),
            });
        }
    }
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
