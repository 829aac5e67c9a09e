//! The chords of a song.
//!
//! `slots` weighs what the band plays in each pulse, `scale` finds the key, `search` finds the
//! likeliest triads, and `band` names them. For one track, `grips` and `picking` find what the
//! hand holds, and `fingered` names that. `changes` lets the author's names win in both.

mod band;
mod changes;
mod fingered;
mod grips;
mod instrument;
mod naming;
mod picking;
mod pitch_class;
mod quality;
mod scale;
mod search;
mod slots;
mod sonority;
mod symbol;

pub(crate) use band::{BandChords, find_harmony};
pub(crate) use changes::{ChordChange, ChordName};
pub(crate) use fingered::find_fingered_chords;
pub(crate) use instrument::can_play_chords;
