//! The music of a layout, placed in bars and columns.

use super::bar::{BarContent, BarLine, PageBar};
use super::column::{BeatCell, Column, ColumnIndex, ColumnRange};
use super::frame::Frame;
use super::staves::{Staff, StaffIndex};
use crate::layout::request::Medium;
use crate::song::Ticks;

/// More bars than these before the first section make a system of their own.
const LONGEST_LEAD_IN: usize = 2;

/// It says in which order things come, but not yet how wide they are.
#[derive(Debug)]
pub(crate) struct Plan {
    pub(crate) frame: Frame,
    pub(crate) staves: Vec<Staff>,
    pub(crate) bars: Vec<PageBar>,
    /// Whether no bar has notes. Its silence then keeps its staves, so that the page is still tab.
    pub(crate) is_all_silent: bool,
    pub(super) columns: Vec<Column>,
    /// They lie column by column, staff by staff, and voice by voice.
    pub(super) cells: Vec<BeatCell>,
}

/// Where in its system a bar stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum InSystem {
    First,
    Later,
}

impl Plan {
    pub(crate) fn staff(&self, index: StaffIndex) -> &Staff {
        &self.staves[index.index()]
    }

    pub(crate) fn column_count(&self) -> usize {
        self.columns.len()
    }

    pub(crate) fn column(&self, index: ColumnIndex) -> &Column {
        &self.columns[index.index()]
    }

    pub(crate) fn bar_of(&self, column: ColumnIndex) -> &PageBar {
        &self.bars[self.column(column).bar as usize]
    }

    /// The bars that some columns lie in.
    pub(crate) fn bars_in(&self, columns: ColumnRange) -> &[PageBar] {
        let first = self.column(columns.start).bar as usize;
        let last = self.column(columns.last()).bar as usize;
        &self.bars[first..=last]
    }

    /// The runs of bars that each start a new system.
    ///
    /// On paper, a short lead into the first section shares that section's system.
    pub(super) fn sections(&self, medium: Medium) -> impl Iterator<Item = &[PageBar]> {
        let joined = match medium {
            Medium::Paper => self.end_of_lead_in(),
            Medium::Text => None,
        };
        self.bars
            .chunk_by(move |_, next| !next.starts_section() || joined == Some(next.columns.start))
    }

    /// Where the first section starts, if a bar or two with notes lead into it.
    fn end_of_lead_in(&self) -> Option<ColumnIndex> {
        let mut first_bars = self.bars.iter().take(LONGEST_LEAD_IN + 1);
        let length = first_bars.position(PageBar::starts_section)?;
        let last = self.bars[..length].last()?;
        (last.content == BarContent::Music).then_some(last.columns.end)
    }

    pub(super) fn needs_staff(&self, bar: &PageBar) -> bool {
        bar.content == BarContent::Music || self.is_all_silent
    }

    /// Whether a system is whole bars that have no notes to show. It then needs no staff.
    pub(crate) fn is_text(&self, system: ColumnRange) -> bool {
        let bars = self.bars_in(system);
        bars.iter().all(|bar| !self.needs_staff(bar))
            && bars[0].columns.start == system.start
            && bars[bars.len() - 1].columns.end == system.end
    }

    pub(crate) fn starts_bar(&self, column: ColumnIndex) -> bool {
        self.bar_of(column).columns.start == column
    }

    pub(crate) fn cells_of(&self, column: ColumnIndex) -> &[BeatCell] {
        let cells = &self.column(column).cells;
        &self.cells[cells.start as usize..cells.end as usize]
    }

    /// The cells of one staff in a column.
    pub(crate) fn cells_on(&self, column: ColumnIndex, staff: StaffIndex) -> &[BeatCell] {
        let cells = self.cells_of(column);
        if self.staves.len() == 1 {
            return cells;
        }
        let start = cells.partition_point(|cell| cell.staff < staff);
        let end = cells.partition_point(|cell| cell.staff <= staff);
        &cells[start..end]
    }

    /// The cells of a range that is not empty.
    pub(crate) fn cells_in(&self, columns: ColumnRange) -> &[BeatCell] {
        let start = self.column(columns.start).cells.start;
        let end = self.column(columns.last()).cells.end;
        &self.cells[start as usize..end as usize]
    }

    /// The column of a bar that sounds at a moment.
    pub(crate) fn column_sounding_at(&self, bar: &PageBar, at: Ticks) -> ColumnIndex {
        let columns = &self.columns[bar.columns.indexes()];
        let begun = columns.partition_point(|column| column.at <= at);
        ColumnIndex::new(bar.columns.start.index() + begun.saturating_sub(1))
    }

    /// The first column of a bar that starts at a moment or later.
    pub(crate) fn column_from(&self, bar: &PageBar, at: Ticks) -> Option<ColumnIndex> {
        let mut columns = bar.columns.iter();
        columns.find(|&column| self.column(column).at >= at)
    }

    /// What a bar's opening repeat sign adds to the bar line before it.
    pub(super) fn opening_width(&self, bar: &PageBar, in_system: InSystem) -> usize {
        if !bar.opens_repeat {
            return 0;
        }
        let follows_double_line = match bar.columns.start.previous() {
            Some(before) if in_system == InSystem::Later => {
                self.bar_of(before).end != BarLine::Single
            }
            _ => false,
        };
        if follows_double_line {
            ":".len()
        } else {
            "|:".len()
        }
    }
}
