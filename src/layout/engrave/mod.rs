//! Draws blocks for paper, as lines, curves and text. It is pure, and knows no file format.
//!
//! `block` turns each block of a page into figures, which a page break never splits. A `system` has
//! the bars, breaks and labels of the text page, but is spaced anew (`spacing`), since paper has no
//! grid of characters. Each `staff` draws its notes and rhythm first. Its labels then become
//! markings, which a `skyline` stacks around what is there.
//!
//! | Of a page | Files |
//! |---|---|
//! | Notes | `notes`, `heads`, `links`, `bends`, `whammy` |
//! | Rhythm | `rhythm`, `beams`, `values`, `counting` |
//! | The frame of a staff | `bar_lines`, `folds` |
//! | Labels | `label_markings`, `label_places`, `label_rows`, `symbols` |
//! | Blocks without a staff | `prose`, `text_line`, `diagrams`, `legend`, `samples` |
//! | The chord sheet | `chord_sheet`, `sung_line`, `chord_grid` |
//! | What all draw with | `drawing`, `strokes`, `marking`, `figure`, `text_style`, `type_area` |
//!
//! All lengths are in points. `x` grows to the right, and `y` downwards.

mod bar_lines;
mod beams;
mod bends;
mod block;
mod chord_grid;
mod chord_sheet;
mod counting;
mod diagrams;
mod drawing;
mod figure;
mod folds;
mod heads;
mod label_markings;
mod label_places;
mod label_rows;
mod legend;
mod links;
mod marking;
mod notes;
mod prose;
mod rhythm;
mod samples;
mod skyline;
mod spacing;
mod staff;
mod strokes;
mod sung_line;
mod symbols;
mod system;
#[cfg(test)]
mod tests;
mod text_line;
mod text_style;
mod type_area;
mod values;
mod whammy;

pub(crate) use block::{engrave_block, engrave_title};
pub(crate) use chord_sheet::{engrave_sheet_opening, engrave_sheet_sections};
pub(crate) use drawing::{Drawing, Lettering, Paint, PathStep, Point};
pub(crate) use figure::{Figure, PageTurn};
pub(crate) use spacing::{columns_in, width_of_columns};
pub(crate) use text_style::{TextStyle, Typeface};
pub(crate) use type_area::{Align, TextMetrics, TypeArea};
