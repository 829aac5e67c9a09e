//! The model: music only, the same for every generation of Guitar Pro.
//!
//! A [`Song`] has measures, which all its tracks share. It is read from the top down through
//! borrowed views: [`Track::bars`], [`Bar::voices`], [`Voice::beats`] and [`Beat::notes`].
//! It is made with a [`SongBuilder`], and never changes afterwards.
//!
//! `storage` says how beats and notes lie in memory. Only the views and the `builder` touch it.
//!
//! A measure is what all tracks share, and a bar is one track's music in a measure. A beat is a
//! note, a chord or a rest; what a foot taps is called a pulse. Details are the rare parts of a
//! beat or a note, which are allocated apart from it.

mod adaptation;
mod bar;
mod beat;
mod beat_techniques;
mod builder;
mod chord;
mod credits;
mod direction;
mod drums;
mod dynamic;
mod fretboard;
mod harmonic;
mod index;
mod key;
mod lyrics;
mod measure;
mod mix;
mod model;
mod note;
mod note_techniques;
mod order;
mod origin;
mod passes;
mod pedal;
mod pitch;
mod program;
mod rhythm;
mod sameness;
mod semitones;
mod setup;
mod simile;
mod storage;
mod swing;
mod tempo;
mod time;
mod too_long;
mod track;
mod tuning;
mod unrolled_size;

pub use bar::{Bar, Voice};
pub use beat::Beat;
pub use beat_techniques::{BeatTechnique, Fade, Hairpin, Stroke, Strum, Wah};
pub use dynamic::Dynamic;
pub use fretboard::{Finger, Fret, StringNumber};
pub use harmonic::Harmonic;
pub use index::{MeasureIndex, Position, TrackIndex, VoiceIndex};
pub use measure::Measure;
pub use model::Song;
pub use note::Note;
pub use note_techniques::{
    BendPoint, NoteTechnique, Ornament, Slide, SlideKind, Slope, Slur, Trill,
};
pub use pitch::Pitch;
pub use rhythm::{BeatKind, NoteValue, Rhythm, Tuplet};
pub use setup::TrackKind;
pub use time::{Ticks, TimeSignature};
pub use track::Track;

pub(crate) use adaptation::{Adaptation, CapoChange, Compromise, CompromiseKind};
pub(crate) use beat::BeatId;
pub(crate) use beat_techniques::{BeatDetails, BeatTechniques};
pub(crate) use builder::{
    BeatOutline, LineBreaks, NewBeat, NewNote, NoteEditor, NoteId, SongBuilder, TrackBuilder,
};
pub(crate) use chord::{Barre, Chord, ChordId, ChordString};
pub(crate) use credits::Credits;
pub(crate) use direction::{Coda, Direction, Goal, Segno};
pub(crate) use drums::{DrumPiece, KIT, NoteHead, drum_name};
pub(crate) use fretboard::Placement;
pub(crate) use harmonic::Touch;
pub(crate) use index::{MeasureRange, items_in_measure};
pub(crate) use key::{Key, Mode};
pub(crate) use lyrics::{LyricLine, Syllable, Verse};
pub(crate) use mix::{Knob, KnobTurn, Level, Mix, MixChange};
pub(crate) use note_techniques::{NoteDetails, NoteTechniques};
pub(crate) use origin::Origin;
pub(crate) use passes::Passes;
pub(crate) use pedal::{Pedal, PedalChange};
pub(crate) use pitch::Spelling;
pub(crate) use program::{Bank, Program};
pub(crate) use semitones::{FIFTH, FOURTH, OCTAVE, WHOLE_TONE};
pub(crate) use setup::{PartialCapo, TrackSetup};
pub(crate) use simile::Simile;
pub(crate) use swing::{Feel, Swing};
pub(crate) use tempo::{Glide, Tempo, TempoChange};
pub(crate) use too_long::TooLong;
pub(crate) use tuning::{BANJO_STRINGS, GUITAR_STRINGS, STANDARD_BASS, STANDARD_GUITAR, Tuning};
