//! A system as bars and springs, before it is stretched.

use super::bar::BarLine;
use super::column::ColumnRange;
use super::music::{InSystem, Plan};
use super::scale::SpacingScale;
use super::springs::{Spring, Stretch, total_length};
use super::widths::{ScaleStyle, Widths};
use std::ops::Range;

pub(crate) struct SystemSprings {
    pub(crate) pieces: Vec<BarPiece>,
    pub(crate) springs: Vec<Spring>,
    /// The characters that the bar lines leave for the springs.
    pub(super) room: usize,
}

impl SystemSprings {
    pub(crate) fn of(plan: &Plan, widths: &Widths, system: ColumnRange) -> Self {
        let pieces = pieces_of(plan, system);
        let bar_lines: usize = pieces.iter().map(BarPiece::bar_line_widths).sum();
        let room = plan.frame.music_width().saturating_sub(bar_lines);
        let springs = springs_of(plan, widths, &pieces, room);
        Self {
            pieces,
            springs,
            room,
        }
    }
}

/// A bar, or the part of it that is in one system, before it has its place.
pub(crate) struct BarPiece {
    pub(crate) columns: ColumnRange,
    pub(crate) opening_width: usize,
    pub(crate) end: Option<BarLine>,
    /// The index of the spring before its first column. One spring follows for each column.
    pub(crate) lead_in: usize,
}

impl BarPiece {
    fn bar_line_widths(&self) -> usize {
        self.opening_width + self.end.map_or(0, BarLine::width)
    }

    pub(crate) fn springs_after_columns(&self) -> Range<usize> {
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

/// All bars share one scale if that fits. Otherwise each has its own, as the breaks assumed.
fn springs_of(plan: &Plan, widths: &Widths, pieces: &[BarPiece], room: usize) -> Vec<Spring> {
    let system = ColumnRange {
        start: pieces[0].columns.start,
        end: pieces[pieces.len() - 1].columns.end,
    };
    let scale_of = |columns| {
        SpacingScale::of(
            widths.of_range(columns),
            widths.style,
            plan.frame.bar_room(),
        )
    };

    if pieces.len() > 1 {
        let shared = scale_of(system);
        let springs = springs_by(widths, pieces, |_| shared);
        let keeps_style =
            matches!(shared, SpacingScale::Grid { .. }) || widths.style == ScaleStyle::Notes;
        if keeps_style && total_length(&springs, Stretch::NONE) <= room {
            return springs;
        }
    }
    springs_by(widths, pieces, |piece| {
        scale_of(plan.bar_of(piece.columns.start).columns)
    })
}

fn springs_by(
    widths: &Widths,
    pieces: &[BarPiece],
    scale_of: impl Fn(&BarPiece) -> SpacingScale,
) -> Vec<Spring> {
    let last = &pieces[pieces.len() - 1];
    let mut springs = Vec::with_capacity(last.springs_after_columns().end);
    for piece in pieces {
        scale_of(piece).add_springs(widths.of_range(piece.columns), &mut springs);
    }
    let after_first_column = &mut springs[pieces[0].springs_after_columns().start];
    after_first_column.least += widths.of(pieces[0].columns.start).extra_at_system_start();
    springs
}

pub(crate) fn ends_section(plan: &Plan, system: ColumnRange) -> bool {
    let next = system.end;
    if next.index() == plan.column_count() {
        return true;
    }
    plan.starts_bar(next) && plan.bar_of(next).starts_section()
}
