//! Turns text into glyphs, and embeds the glyphs that were drawn.
//!
//! The `typesetter` finds a `font` for each character: one of those `built_in`, or else one of the
//! `system`. `embedding` writes a subset of each into the file.

mod built_in;
mod embedding;
mod font;
mod system;
mod typesetter;

pub(super) use embedding::embed_font;
pub(super) use font::ShapedGlyph;
pub(crate) use system::SystemFonts;
pub(super) use typesetter::{FontIndex, Typesetter};
