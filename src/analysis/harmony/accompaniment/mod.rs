//! The chords with which one player accompanies a whole song, as a chord sheet gives them.
//!
//! `player` chooses the track. `author` gathers the names that were written on any track, and
//! `guessed` fills the gaps. It asks `holding` what a hand holds and `lone_riffs` where a riff is
//! heard with the band, and evens that out by the song's `habits` and by `calming`.
//! `campfire` finds the easiest capo and names.
//! `shapes` gives each name a shape: the track's own, or else one from `voicing`.
//! `symbols` reads a name, `spelling` writes one as the author does, and `tonic` finds the key.
//! `pipeline` runs all that.

mod author;
mod calming;
mod campfire;
mod guessed;
mod habits;
mod holding;
mod lone_riffs;
mod pipeline;
mod player;
mod shapes;
mod spelling;
mod symbols;
mod tonic;
mod voicing;

pub(crate) use campfire::HIGHEST_EASY_CAPO;
pub(crate) use guessed::Hands;
pub(crate) use holding::Hand;
pub(crate) use pipeline::{Accompaniment, CapoWish, EasyTuning, Evidence};
pub(crate) use player::{choose_accompanist, has_shapes};
