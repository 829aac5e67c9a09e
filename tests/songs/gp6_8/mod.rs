//! Writes Guitar Pro 6 to 8: `Song::gpif` gives the XML, and a container makes a file of that.

mod containers;
mod elements;
mod encodings;
mod score;

#[allow(unused_imports, reason = "each program uses only some of this")]
pub(crate) use self::{
    containers::{bcfs, gp, gp_showing_tab, gpx, zip},
    encodings::encoded_scores,
};

/// A score with much that the description of a song cannot say.
pub(crate) const SCORE: &str = include_str!("score.gpif");
