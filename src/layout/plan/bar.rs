//! What stands between two bar lines on the page.

use super::column::ColumnRange;
use crate::song::{MeasureRange, Ticks};

/// A measure, or a folded run of silent ones, on all staves.
#[derive(Debug, Clone, Copy)]
pub(crate) struct PageBar {
    pub(crate) measures: MeasureRange,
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

    pub(crate) fn is_folded(&self) -> bool {
        self.measures.len() > 1
    }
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
