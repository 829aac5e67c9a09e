//! A song to another song: transposed, retuned, with a capo, or with tracks merged. It is pure.
//!
//! An `arrangement` says what the player asks for. `pipeline` carries it out:
//!
//! 1. `merge` joins tracks.
//! 2. `plan` gives each track its new `tuning` and capo, and `keep_frets` finds how far the sound moves.
//! 3. `refit` gives each track a `draft` of its notes, mostly by `fingering` them anew.
//! 4. `rebuild` makes a track of that, in which `chord_names` follow.

mod arrangement;
mod chord_names;
mod draft;
mod error;
mod fingering;
mod instrument;
mod keep_frets;
mod merge;
mod pipeline;
mod plan;
mod rebuild;
mod refit;
mod tuning;

pub use arrangement::{Arrangement, CapoChoice, Keep, Staves};
pub use error::ArrangeError;
pub use pipeline::arrange;
pub use tuning::{TuningChoice, UnknownTuning};

pub(crate) use merge::TrackMap;
