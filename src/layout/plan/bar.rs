//! What stands between two bar lines on the page.

use super::column::ColumnRange;
use crate::analysis::Passage;
use crate::song::{MeasureRange, Ticks};

/// A measure, or a fold of several, on all staves.
#[derive(Debug, Clone, Copy)]
pub(crate) struct PageBar {
    pub(crate) measures: MeasureRange,
    pub(crate) content: BarContent,
    /// The passage that starts with it, if that has been on the page before.
    pub(crate) passage: Option<Passage>,
    /// It is never empty.
    pub(crate) columns: ColumnRange,
    /// Where its longest voice ends, or else its measure.
    pub(crate) length: Ticks,
    pub(crate) opens_repeat: bool,
    /// The index of the section that starts with it, among those of the analysis.
    pub(crate) section: Option<usize>,
    pub(crate) end: BarLine,
}

impl PageBar {
    pub(crate) fn starts_section(&self) -> bool {
        self.section.is_some()
    }

    /// Whether its beats are left out.
    pub(crate) fn is_folded(&self) -> bool {
        self.measures.len() > 1 || self.content == BarContent::Reference
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum BarContent {
    Music,
    /// Nothing is played on any staff.
    Silence,
    /// It only names the earlier measures that it repeats.
    Reference,
}

/// A bar of the page, before it has columns.
#[derive(Debug, Clone, Copy)]
pub(crate) struct UnplacedBar {
    pub(super) measures: MeasureRange,
    pub(super) content: BarContent,
    pub(super) passage: Option<Passage>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum BarLine {
    Single,
    Double,
    Repeat,
}

impl BarLine {
    pub(crate) fn width(self) -> usize {
        match self {
            Self::Single => "|".len(),
            Self::Double => "||".len(),
            Self::Repeat => ":||".len(),
        }
    }
}
