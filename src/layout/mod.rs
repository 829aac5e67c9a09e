//! A song and a width to sheets of text with roles. It is pure, and knows no colours.
//!
//! A [`Page`] is a sequence of blocks: headings, chord diagrams, systems and the legend.
//! Each output draws them in its own way. For text and the screen, that is [`draw_block`], and for
//! paper [`engrave_block`].
//!
//! The systems come from a [`Layout`], which `pipeline` makes in these passes:
//!
//! 1. `plan::staves` gives each track its lines.
//! 2. `plan::passages` finds what returns, and `plan::fold` joins the measures that share a bar.
//! 3. `plan::placing` puts whatever sounds together in one column.
//! 4. `plan::measuring` finds the room that each column needs.
//! 5. `labels` says what stands above and below the staves, and widens the columns under it.
//! 6. `plan::breaks` chooses where the systems end.
//!
//! A system is only stretched (`plan::spacing`) and drawn (`draw`) when it is asked for, so a
//! screen pays for what it shows. `notation` says how each note and technique is written.

mod blocks;
mod chord_sheet;
mod draw;
mod engrave;
mod glyphs;
mod labels;
mod notation;
mod options;
mod page;
mod pipeline;
mod plan;
mod request;
mod role;
mod sheet;
mod text;

pub(crate) use blocks::{
    Block, INDENT, chord_shapes, describe_setup, describe_staff, describe_strings, is_same_shape,
    numbered_title, readable_lyrics, titled_text,
};
pub(crate) use chord_sheet::{
    BARS_PER_ROW, Cell, ChordMark, ChordSheet, ChordSheetRequest, GridBar, LineContent, Segment,
    SheetHeading, SheetLine, SheetSection,
};
pub(crate) use draw::{
    DrawnChord, DrawnLine, SystemGeometry, draw_block, draw_chord_sheet, draw_diagrams,
    draw_legend, draw_system, draw_text,
};
pub(crate) use engrave::{
    Align, Drawing, Figure, Lettering, PageTurn, Paint, PathStep, Point, TextMetrics, TextStyle,
    TypeArea, Typeface, columns_in, engrave_block, engrave_sheet_opening, engrave_sheet_sections,
    engrave_title, width_of_columns,
};
pub(crate) use glyphs::Glyphs;
pub(crate) use notation::{
    Legend, TrackSpelling, arrangement_in_words, describe_adaptation, explain, interval_in_words,
    string_names,
};
pub(crate) use options::{Counting, MarkDetail, NoteHeads, PageOptions};
pub(crate) use page::Page;
pub(crate) use pipeline::Layout;
pub(crate) use plan::{BarSpan, ColumnIndex, ColumnRange, Spacing};
pub(crate) use request::{
    Extent, LayoutRequest, Lyrics, MAX_WIDTH, MIN_WIDTH, Medium, Repeats, Returns, Stacking,
};
pub(crate) use role::Role;
pub(crate) use sheet::{Entry, Sheet};
pub(crate) use text::text_width;
