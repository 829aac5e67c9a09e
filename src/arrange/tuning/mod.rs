//! A tuning as a player types it, and the strings that it gives each track.
//!
//! A `choice` is either one of the `names`, or some `notes`.

mod choice;
mod names;
mod notes;

pub use choice::{TuningChoice, UnknownTuning};

pub(super) use names::TuningScope;
