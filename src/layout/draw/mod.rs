//! Draws blocks as rows of text.

mod bar_lines;
mod block;
mod chord_box;
mod chord_sheet;
mod chord_sheet_grid;
mod chord_sheet_lines;
mod chord_sheet_piece;
mod chord_sheet_sung;
mod counting;
mod diagrams;
mod drums;
mod flow;
mod grid;
mod label_rows;
mod label_text;
mod notes;
mod rhythm;
mod staff;
mod staff_lines;
mod system;
mod text_line;

pub(crate) use block::{draw_block, draw_legend, draw_text};
pub(crate) use chord_sheet::draw_chord_sheet;
pub(crate) use chord_sheet_lines::{DrawnChord, DrawnLine};
pub(crate) use diagrams::{diagram_row_count, draw_diagrams};
pub(crate) use system::{SystemGeometry, draw_system};
