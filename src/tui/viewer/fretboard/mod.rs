//! The neck below the staff, with the notes of the current beat and, faintly, of the next.

mod neck;
mod view;

pub(super) use view::Fretboard;
