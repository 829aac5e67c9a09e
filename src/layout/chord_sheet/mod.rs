//! A song as a singer reads it: chords over words, and grids of bars where nobody sings.
//!
//! The `model` knows no width. `pipeline` makes it in these passes:
//!
//! 1. `performance` writes the repeats out, so that all else is placed by time alone.
//! 2. `singing` and `chords` find the words and the chords at each time. `verses` says which verse
//!    each pass sings.
//! 3. `phrasing` cuts the words into lines where the singer breathes.
//! 4. `lines` puts the chords over each line of a section, and `grid` fills the gaps with bars.
//! 5. `strumming` finds each section's strum, and `returns` names the sections that come again.
//! 6. `heading` says what a player must know before the first chord.

mod chords;
mod grid;
mod heading;
mod lines;
mod model;
mod performance;
mod phrasing;
mod pipeline;
mod returns;
mod singing;
mod strumming;
mod verses;

pub(crate) use heading::SheetHeading;
pub(crate) use model::{
    BARS_PER_ROW, Cell, ChordMark, GridBar, LineContent, Segment, SheetLine, SheetSection,
    StrumPattern, StrumStep,
};
pub(crate) use pipeline::{ChordSheet, ChordSheetRequest};
