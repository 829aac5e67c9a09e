//! Stretches one system to the width of the page.

use super::bar::BarLine;
use super::column::{ColumnIndex, ColumnRange};
use super::music::Plan;
use super::springs::{Spring, Stretch, total_length};
use super::system_springs::{BarPiece, SystemSprings, ends_section};
use super::widths::Widths;
use std::ops::Range;

/// This is 1.75 times natural. Beyond it a staff would be mostly dashes, so it is left short instead.
const MOST_STRETCH: Stretch = Stretch(28);
/// How far the last system of a section is stretched, if it is too short to be filled.
/// It is about 1.2 times natural.
const RAGGED_STRETCH: Stretch = Stretch(19);
/// The last system of a section is filled if it is at least this full.
const FULL_ENOUGH_PERCENT: usize = 62;
/// No more spare characters than this go on either side of a bar line. The margin takes the rest.
const MOST_SPARE_AT_BAR_LINE: usize = 2;

/// Where the bars and columns of a system lie. Each `x` counts from the left edge of the page.
#[derive(Debug, Clone)]
pub(crate) struct Spacing {
    pub(crate) columns: ColumnRange,
    pub(crate) bars: Vec<BarSpan>,
    /// The `x` just past its last bar line.
    pub(crate) width: usize,
    /// The `x` of each column.
    xs: Vec<usize>,
}

/// A bar, or the part of it that is in one system.
#[derive(Debug, Clone)]
pub(crate) struct BarSpan {
    pub(crate) columns: ColumnRange,
    /// Where it lies between its bar lines.
    pub(crate) x: Range<usize>,
    /// The width of the repeat sign before it, or 0.
    pub(crate) opening_width: usize,
    /// It is `None` if the bar goes on in the next system.
    pub(crate) end: Option<BarLine>,
}

impl BarSpan {
    /// The width of the bar line after it.
    pub(crate) fn closing_width(&self) -> usize {
        self.end.map_or(0, BarLine::width)
    }
}

impl Spacing {
    pub(crate) fn new(plan: &Plan, widths: &Widths, columns: ColumnRange) -> Self {
        let SystemSprings {
            pieces,
            springs,
            room,
        } = SystemSprings::of(plan, widths, columns);

        let is_ragged = ends_section(plan, columns)
            && total_length(&springs, Stretch::NATURAL) * 100 < room * FULL_ENOUGH_PERCENT;
        let limit = if is_ragged {
            RAGGED_STRETCH
        } else {
            MOST_STRETCH
        };
        let stretch = widest_stretch(&springs, room, limit);
        let mut lengths: Vec<u32> = springs
            .iter()
            .map(|spring| spring.length(stretch))
            .collect();
        if !is_ragged {
            let left_over = room.saturating_sub(total_length(&springs, stretch));
            share_out(left_over, &pieces, &mut lengths);
        }
        Self::from_lengths(plan, columns, &pieces, &lengths)
    }

    /// The spacing of a system that is a line of text. All columns of a bar lie at its start.
    pub(crate) fn of_text(columns: ColumnRange, bars: Vec<BarSpan>) -> Self {
        let mut xs = Vec::with_capacity(columns.len());
        for bar in &bars {
            xs.resize(xs.len() + bar.columns.len(), bar.x.start);
        }
        Self {
            columns,
            width: bars.iter().map(|bar| bar.x.end).max().unwrap_or(0),
            bars,
            xs,
        }
    }

    pub(crate) fn x_of(&self, column: ColumnIndex) -> usize {
        self.xs[column.index() - self.columns.start.index()]
    }

    pub(crate) fn bar_of(&self, column: ColumnIndex) -> &BarSpan {
        &self.bars[self.bars.partition_point(|bar| bar.columns.end <= column)]
    }

    fn from_lengths(
        plan: &Plan,
        columns: ColumnRange,
        pieces: &[BarPiece],
        lengths: &[u32],
    ) -> Self {
        let mut xs = Vec::with_capacity(columns.len());
        let mut bars = Vec::with_capacity(pieces.len());
        let mut x = plan.frame.music_start();
        for piece in pieces {
            let start = x + piece.opening_width;
            x = start + lengths[piece.lead_in] as usize;
            for &length in &lengths[piece.springs_after_columns()] {
                xs.push(x);
                x += length as usize;
            }
            let bar = BarSpan {
                columns: piece.columns,
                x: start..x,
                opening_width: piece.opening_width,
                end: piece.end,
            };
            x += bar.closing_width();
            bars.push(bar);
        }
        Self {
            columns,
            bars,
            width: x,
            xs,
        }
    }
}

/// The most that springs can be stretched and still fit, found by halving.
fn widest_stretch(springs: &[Spring], room: usize, limit: Stretch) -> Stretch {
    if total_length(springs, limit) <= room {
        return limit;
    }
    let mut fitting = Stretch::NONE.0;
    let mut at_most = limit.0;
    while fitting < at_most {
        let middle = (fitting + at_most).div_ceil(2);
        if total_length(springs, Stretch(middle)) <= room {
            fitting = middle;
        } else {
            at_most = middle - 1;
        }
    }
    Stretch(fitting)
}

/// What is left over goes beside the bar lines, the same for each, and never between notes.
fn share_out(left_over: usize, pieces: &[BarPiece], lengths: &mut [u32]) {
    let for_each_bar = left_over / pieces.len();
    let at_end = (for_each_bar / 2).min(MOST_SPARE_AT_BAR_LINE);
    let at_start = (for_each_bar - at_end).min(MOST_SPARE_AT_BAR_LINE);
    for piece in pieces {
        lengths[piece.lead_in] += at_start as u32;
        if piece.end.is_some() {
            lengths[piece.springs_after_columns().end - 1] += at_end as u32;
        }
    }
}
