//! Stretches one system to the width of the page.

use super::bar::BarLine;
use super::column::{ColumnIndex, ColumnRange};
use super::music::{InSystem, Plan};
use super::springs::{Spring, Stretch, springs_after};
use super::widths::{Join, Widths};
use std::ops::Range;

/// This is 2.75 times natural. Beyond it a staff would be mostly dashes, so it is left short instead.
const MOST_STRETCH: Stretch = Stretch(44);
/// How far the last system of a section is stretched, if it is too short to be filled.
/// It is about 1.2 times natural.
const RAGGED_STRETCH: Stretch = Stretch(19);
/// The last system of a section is filled if it is at least this full.
const FULL_ENOUGH_PERCENT: usize = 62;
/// A system at the most stretch is still filled if it misses less than this.
const MOST_MISSING_PERCENT: usize = 20;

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
        let pieces = pieces_of(plan, columns);
        let springs = springs_of(widths, &pieces, columns);
        let bar_lines: usize = pieces.iter().map(BarPiece::bar_line_widths).sum();
        let room = plan.frame.music_width().saturating_sub(bar_lines);

        let is_ragged = ends_section(plan, columns)
            && total_length(&springs, Stretch::NATURAL) * 100 < room * FULL_ENOUGH_PERCENT;
        let limit = if is_ragged {
            RAGGED_STRETCH
        } else {
            MOST_STRETCH
        };
        let stretch = widest_stretch(&springs, room, limit);
        let mut lengths: Vec<u16> = springs
            .iter()
            .map(|spring| spring.length(stretch))
            .collect();

        let left_over = room.saturating_sub(total_length(&springs, stretch));
        let is_nearly_full = left_over * 100 < room * MOST_MISSING_PERCENT;
        if !is_ragged && (stretch < MOST_STRETCH || is_nearly_full) {
            share_out(left_over, plan, widths, &pieces, &mut lengths);
        }
        Self::from_lengths(plan, columns, &pieces, &lengths)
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
        lengths: &[u16],
    ) -> Self {
        let mut xs = Vec::with_capacity(columns.len());
        let mut bars = Vec::with_capacity(pieces.len());
        let mut x = plan.frame.music_start();
        for piece in pieces {
            let start = x + piece.opening_width;
            x = start + usize::from(lengths[piece.lead_in]);
            for &length in &lengths[piece.springs_after_columns()] {
                xs.push(x);
                x += usize::from(length);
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

/// A [`BarSpan`] before it has its place.
struct BarPiece {
    columns: ColumnRange,
    opening_width: usize,
    end: Option<BarLine>,
    /// The index of the spring before its first column. One spring follows for each column.
    lead_in: usize,
}

impl BarPiece {
    fn bar_line_widths(&self) -> usize {
        self.opening_width + self.end.map_or(0, BarLine::width)
    }

    fn springs_after_columns(&self) -> Range<usize> {
        let first = self.lead_in + 1;
        first..first + self.columns.len()
    }
}

fn pieces_of(plan: &Plan, system: ColumnRange) -> Vec<BarPiece> {
    let mut pieces = Vec::new();
    let mut start = system.start;
    let mut lead_in = 0;
    while start < system.end {
        let bar = plan.bar_of(start);
        let end = bar.columns.end.min(system.end);
        let opening_width = if start != bar.columns.start {
            0
        } else if start == system.start {
            plan.opening_width(bar, InSystem::First)
        } else {
            plan.opening_width(bar, InSystem::Later)
        };
        let piece = BarPiece {
            columns: ColumnRange { start, end },
            opening_width,
            end: (end == bar.columns.end).then_some(bar.end),
            lead_in,
        };
        lead_in = piece.springs_after_columns().end;
        pieces.push(piece);
        start = end;
    }
    pieces
}

fn springs_of(widths: &Widths, pieces: &[BarPiece], system: ColumnRange) -> Vec<Spring> {
    let mut springs = Vec::with_capacity(pieces.len() + system.len());
    for piece in pieces {
        springs.push(Spring::leading_to(widths.of(piece.columns.start)));
        springs.extend(springs_after(widths.of_range(piece.columns)));
    }
    let after_first_column = &mut springs[pieces[0].springs_after_columns().start];
    after_first_column.least += widths.of(system.start).extra_at_system_start();
    springs
}

fn ends_section(plan: &Plan, system: ColumnRange) -> bool {
    let next = system.end;
    if next.index() == plan.column_count() {
        return true;
    }
    plan.starts_bar(next) && plan.bar_of(next).starts_section()
}

fn total_length(springs: &[Spring], stretch: Stretch) -> usize {
    let lengths = springs
        .iter()
        .map(|spring| u32::from(spring.length(stretch)));
    lengths.sum::<u32>() as usize
}

/// The most that springs can be stretched and still fit, found by halving.
fn widest_stretch(springs: &[Spring], room: usize, limit: Stretch) -> Stretch {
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

/// Where in a bar spare characters can go without making its rhythm uneven.
#[derive(Debug, Clone, Copy)]
enum SparePlace {
    AfterEveryPulse,
    AfterBarLine,
    BeforeBarLine,
}

/// Hands out what rounding leaves over. It goes after every pulse, in as many whole bars as there
/// is enough for. The rest goes beside the bar lines.
fn share_out(
    mut left_over: usize,
    plan: &Plan,
    widths: &Widths,
    pieces: &[BarPiece],
    lengths: &mut [u16],
) {
    const ORDER: [SparePlace; 3] = [
        SparePlace::AfterEveryPulse,
        SparePlace::AfterBarLine,
        SparePlace::BeforeBarLine,
    ];

    let mut springs = Vec::new();
    // The loop ends, because each bar can always take one character after its bar line.
    for place in ORDER.into_iter().cycle() {
        for piece in pieces {
            if left_over == 0 {
                return;
            }
            springs.clear();
            place.collect_springs(plan, widths, piece, &mut springs);
            if springs.len() > left_over {
                continue;
            }
            for &spring in &springs {
                lengths[spring] += 1;
            }
            left_over -= springs.len();
        }
    }
}

impl SparePlace {
    /// Adds the indexes of a bar's springs at this place to `found`.
    fn collect_springs(
        self,
        plan: &Plan,
        widths: &Widths,
        piece: &BarPiece,
        found: &mut Vec<usize>,
    ) {
        let last_column = piece.columns.last();
        let is_free = |column| widths.of(column).join == Join::Free;
        match self {
            Self::AfterEveryPulse => {
                for (column, spring) in piece.columns.iter().zip(piece.springs_after_columns()) {
                    let ends_pulse = plan.column(column).ends_pulse || column == last_column;
                    if ends_pulse && is_free(column) {
                        found.push(spring);
                    }
                }
            }
            Self::AfterBarLine => found.push(piece.lead_in),
            Self::BeforeBarLine => {
                if is_free(last_column) {
                    found.push(piece.springs_after_columns().end - 1);
                }
            }
        }
    }
}
