//! The blocks of a page, and what those that are not music say.

mod afterword;
mod block;
mod chords;
mod credits;
mod form;
mod paragraph;
mod text_line;
mod track_heading;

pub(crate) use afterword::readable_lyrics;
pub(crate) use block::Block;
pub(crate) use chords::{chord_shapes, is_same_shape};
pub(crate) use paragraph::{INDENT, Paragraph, titled_text};
pub(crate) use track_heading::{describe_setup, describe_staff, describe_strings, numbered_title};

pub(super) use afterword::afterword;
pub(super) use chords::{frets_shown, unused_chords};
pub(super) use credits::{bylines, credit_lines, is_placeholder, run_together, song_heading};
pub(super) use form::describe_form;
pub(super) use text_line::{Phrase, Statement, statements_of, words_of};
pub(super) use track_heading::{empty_track_heading, track_heading};
