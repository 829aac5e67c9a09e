//! A part of a page that belongs together.

use super::paragraph::Paragraph;
use crate::layout::notation::Legend;
use crate::layout::pipeline::Layout;
use crate::song::Chord;

/// A block says what to show, and each output draws it in its own way. An empty one shows nothing.
#[derive(Debug, Clone)]
pub(crate) enum Block<'a> {
    Text(Vec<Paragraph>),
    Diagrams {
        /// It may be empty.
        title: &'static str,
        chords: Vec<&'a Chord>,
    },
    System {
        layout: &'a Layout,
        system: usize,
    },
    Legend(Legend),
    /// The same in fewer rows, for a compact page.
    BriefLegend(Legend),
}
