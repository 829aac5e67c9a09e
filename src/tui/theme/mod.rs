//! The look of everything on screen. No file outside this folder names a colour.
//!
//! Components say what each piece is, as an `element`. Each element is written in an `ink`, and the
//! table of inks gives its dark, light and basic colour. The `palette` fits those to the terminal's
//! background and to its number of colours, and `styles` makes the [`Theme`] of them. The
//! `appearance` holds what the terminal has said and the user's `own_colours`,
//! and chooses among all these.

mod appearance;
mod element;
mod ink;
mod own_colours;
mod palette;
mod rgb;
mod styles;
#[cfg(test)]
mod tests;

pub(crate) use appearance::Appearance;
pub(super) use element::{Highlight, ScreenElement};
pub(super) use rgb::Rgb;
pub(super) use styles::Theme;
