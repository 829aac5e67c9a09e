//! A song as a singer reads it: chords over words, and grids of bars where nobody sings.
//!
//! A `sheet` and the sections of its `model` know no width. `pipeline` makes it in these passes:
//!
//! 1. `performance` writes the repeats out, so that all else is placed by time alone.
//! 2. `singing` and `chords` find the words and the chords at each time. `verses` says which verse
//!    each pass sings.
//! 3. `phrasing` cuts the words into lines where the singer breathes.
//! 4. `sections` shares the lines out. `lines` puts the chords over each, and `grid` fills the gaps
//!    with bars.
//! 5. `strumming` finds each section's strum, and `returns` names the sections that come again.
//! 6. `heading` says what a player must know before the first chord.
//!
//! `wrapping` breaks a sung line into rows, for the screen and for paper alike.

mod chords;
mod grid;
mod heading;
mod lines;
mod model;
mod performance;
mod phrasing;
mod pipeline;
mod returns;
mod sections;
mod sheet;
mod singing;
mod strumming;
mod verses;
mod wrapping;

pub(crate) use heading::SheetHeading;
pub(crate) use model::{
    BARS_PER_ROW, Cell, ChordMark, GridBar, LineContent, Segment, SheetLine, SheetSection,
    StrumPattern, StrumStep,
};
pub(crate) use pipeline::ChordSheetRequest;
pub(crate) use sheet::ChordSheet;
pub(crate) use wrapping::{Fragment, SungRow, fill_rows, fragments_of};
