//! What `playback` needs for practice, apart from the playing itself.
//!
//! `control` is a row of the mixer, `passages` makes and describes loops, `named_loops` keeps those
//! with a name, and `stored` turns the settings into what is remembered, and back.

mod control;
mod named_loops;
mod passages;
mod stored;

pub(super) use control::Control;
pub(super) use named_loops::NamedLoops;
pub(super) use passages::{describe_passage, ending_with, passage_numbers, starting_at};
pub(super) use stored::{loop_from_stored, practice_from_stored, to_stored};
