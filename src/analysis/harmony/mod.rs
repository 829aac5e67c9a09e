//! The chords of a song.
//!
//! `slots` weighs what the band plays in each pulse, `scale` finds the key, `search` finds the
//! likeliest triads, and `band` names them. For one track, `played_chords`, `picking` and
//! `power_chords` find what the hand holds, and `fingered` names that, as plainly as `simplifying`
//! allows. `changes` lets the author's names win in both, and `text_names` finds those that were
//! typed as beat text. `written` moves them to another key.
//! `accompaniment` makes one player's chords for a whole song of all that, with `known_shapes`.

mod accompaniment;
mod band;
mod changes;
mod fingered;
mod instrument;
mod known_shapes;
mod naming;
mod picking;
mod pitch_class;
mod played_chords;
mod power_chords;
mod quality;
mod scale;
mod search;
mod simplifying;
mod slots;
mod sonority;
mod symbol;
mod text_names;
mod written;

pub(crate) use accompaniment::{
    Accompaniment, CapoWish, EasyTuning, Evidence, HIGHEST_EASY_CAPO, Hand, Hands,
    choose_accompanist, has_shapes,
};
pub(crate) use band::{BandChords, find_harmony};
pub(crate) use changes::{ChordChange, ChordName, change_at};
pub(crate) use fingered::find_fingered_chords;
pub(crate) use instrument::can_play_chords;
pub(crate) use known_shapes::{
    MOVABLE_SHAPES, OPEN_SHAPES, SHAPE_STRINGS, SMALL_BARRES, ShapeText,
};
pub(crate) use pitch_class::{PitchClass, PitchClassSet};
pub(crate) use sonority::TRIAD_SIZE;
pub(crate) use text_names::names_in_text;
pub(crate) use written::{HeardKey, shape_names_above_sound, written_names_above_sound};
