//! What the file does not say: chords, sections, passages that return, sung words, the main track.
//!
//! Each is a pure function of the song. An [`Analysis`] works each out once, when it is first
//! asked for. The author's own names always win over a guess.

mod cache;
mod chord_text;
mod commonest;
mod guessing;
mod harmony;
mod main_track;
mod musician;
mod passages;
mod pretend_strings;
mod sections;
mod words;

pub(crate) use cache::Analysis;
pub(crate) use chord_text::is_only_chord_names;
pub(crate) use commonest::commonest;
pub(crate) use guessing::{Guessing, Source};
pub(crate) use harmony::{
    Accompaniment, CapoWish, ChordChange, ChordName, EasyTuning, HIGHEST_EASY_CAPO, HeardKey,
    MOVABLE_SHAPES, OPEN_SHAPES, PitchClass, PitchClassSet, SHAPE_STRINGS, SMALL_BARRES, ShapeText,
    TRIAD_SIZE, change_at, has_shapes, names_in_text, shape_names_above_sound,
    written_names_above_sound,
};
pub(crate) use passages::{Passage, PassageFinder};
pub(crate) use pretend_strings::has_pretend_strings;
pub(crate) use sections::{Section, SectionLookupError, section_of, sections_named};
pub(crate) use words::{SungWords, TrackWords, is_unspaced};
