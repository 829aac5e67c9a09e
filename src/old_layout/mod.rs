//! A song and a width to a sheet of text with roles. Pure, and knows no colours.
//!
//! A [`Layout`] is made in passes: `fold` groups measures into bars, `columns` places beats by time, `structure` and
//! `annotate` say what stands around the staff, and `breaks` chooses the systems. A system is only stretched
//! (`spacing`) and drawn (`system`) when it is asked for, so that a screen pays for what it shows.

mod annotate;
mod breaks;
mod columns;
pub mod diagram;
pub mod explain;
mod fold;
mod grid;
mod lanes;
pub mod legend;
mod lines;
pub mod marks;
mod note;
mod plan;
pub mod prose;
mod quiet;
mod rhythm;
mod sheet;
mod spacing;
mod staff;
mod structure;
mod system;

pub use plan::{Layout, MAX_WIDTH, MIN_WIDTH, Request};
pub use sheet::{Glyphs, Role, Sheet, text_width};
pub use staff::string_names;
pub use system::{Engraver, Geometry};
