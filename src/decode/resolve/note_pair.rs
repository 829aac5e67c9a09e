//! The two ends of a tie, a slur or a slide.

use crate::song::NoteId;

/// Two notes of one voice on the same string.
#[derive(Clone, Copy)]
pub(super) struct NotePair {
    pub(super) earlier: NoteId,
    pub(super) later: NoteId,
    /// Whether no beat lies between them, grace beats aside.
    pub(super) is_adjacent: bool,
}
