//! The words that each track sings: its lyrics, or else words that were typed as beat text.
//!
//! `beat_text` sorts each text into a kind, by the tables of `vocabulary`. `guess` decides from
//! those whether a track sings. `typed` cuts a text into readable pieces, and `spreading` puts them
//! under notes. `hyphens` joins syllables that were typed apart, and `compounds` finds the hyphens
//! that belong to a word. `sung_words` runs all that.
//! `section_names` finds the texts that name a section.

mod beat_text;
mod compounds;
mod guess;
mod hyphens;
mod section_names;
mod spreading;
mod sung_words;
mod typed;
mod vocabulary;

pub(crate) use section_names::typed_section_names;
pub(crate) use sung_words::{SungWords, TrackWords};
pub(crate) use typed::is_unspaced;
