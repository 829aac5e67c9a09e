//! A drawing that a page break never splits.

use super::drawing::Drawing;

/// Its origin is its top left corner.
#[derive(Debug, Clone)]
pub(crate) struct Figure {
    pub(crate) drawing: Drawing,
    pub(crate) height: f32,
    /// The least room between it and the figure before it, if they share a page.
    pub(crate) gap: f32,
    /// What it is like to turn the page just before it.
    pub(crate) turn: PageTurn,
}

/// From the most welcome to the least.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum PageTurn {
    /// A hand is free, or something new begins.
    Easy,
    /// Between two lines of music or of text.
    Awkward,
    /// It would part what is read as one: a measure, a sung line or the legend.
    Splitting,
    /// It would strand a heading.
    Stranding,
}
