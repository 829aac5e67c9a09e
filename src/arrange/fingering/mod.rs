//! Finds a string and a fret for every note of a track.
//!
//! 1. `part` reads the track as moments, and notes which notes are tied or slurred together.
//! 2. `octaves` moves what is off the `neck`, which gives each note its `want`. `homes` adds the
//!    string on which the author had it.
//! 3. `choices` lists the `grips` of each moment: `voicings` with the same pitches, `shapes` for a
//!    strummed chord, and a `partial_strum` of one of the `held_chords`. `hand` says how hard each is.
//! 4. `search` finds the cheapest path through them, from one `posture` to the next. `riffs` runs
//!    it over what is new, and repeats its result wherever a bar returns.
//! 5. `outcome` turns the path into notes, and says what was given up. `dead_notes` and
//!    chord `diagrams` go along, and `difficulty` rates the result.
//!
//! All that speaks against a fingering is weighed in `cost`.

mod choices;
mod cost;
mod dead_notes;
mod diagrams;
mod difficulty;
mod fingered;
mod grip;
mod grips;
mod hand;
mod held_chords;
mod homes;
mod job;
mod neck;
mod octaves;
mod outcome;
mod part;
mod partial_strum;
mod posture;
mod riffs;
mod search;
mod shapes;
mod usual_shapes;
mod voicings;
mod want;

pub(super) use diagrams::Diagrams;
pub(super) use fingered::{FingeredTrack, finger};
pub(super) use job::{Freedom, Job};
pub(super) use neck::LONGEST_NECK;
