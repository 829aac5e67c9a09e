//! The one way to make a song.
//!
//! The builder keeps the promises that readers of a song rely on: every track has a bar for each
//! measure, a note's pitch agrees with its string and fret, and lists are sorted by position.

mod drafts;
mod note_editor;
mod song;
mod track;

pub(crate) use drafts::{NewBeat, NewNote};
pub(crate) use note_editor::{BeatOutline, NoteEditor, NoteId};
pub(crate) use song::{LineBreaks, SongBuilder};
pub(crate) use track::TrackBuilder;
