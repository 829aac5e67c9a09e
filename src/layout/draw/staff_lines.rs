//! Draws the lines of one staff in one system, with all that stands on them.

use super::bar_lines::draw_bar_lines;
use super::drums::draw_hits;
use super::grid::Grid;
use super::notes::draw_notes;
use super::staff::StaffContext;
use crate::layout::notation::Naming;
use crate::layout::plan::LineSet;
use crate::layout::role::Role;
use crate::song::TrackKind;

pub(super) fn draw_staff_lines(context: &StaffContext) -> Grid {
    let shown = match context.track.kind() {
        TrackKind::Strings if context.staff.naming == Naming::StackedNames => {
            lines_for_largest_chord(context)
        }
        TrackKind::Strings => LineSet::top(context.staff.names.len()),
        TrackKind::Drums => context
            .drum_rows
            .at(context.staff.index, context.spacing.columns.start),
        TrackKind::Pitched => lines_for_largest_chord(context),
    };
    let dash = context.dash();
    let mut grid = Grid::new(shown.len(), context.spacing.width, dash, Role::StaffLine);

    draw_names(context, shown, &mut grid);
    draw_bar_lines(context, &mut grid);
    match context.track.kind() {
        TrackKind::Drums => draw_hits(context, shown, &mut grid),
        TrackKind::Strings | TrackKind::Pitched => draw_notes(context, &mut grid),
    }
    grid
}

fn lines_for_largest_chord(context: &StaffContext) -> LineSet {
    let mut most_notes = 1;
    for column in context.spacing.columns.iter() {
        let counts = context
            .cells_of(column)
            .map(|cell| context.beat(cell).notes().len());
        most_notes = most_notes.max(counts.sum());
    }
    LineSet::top(most_notes.min(context.staff.names.len()))
}

fn draw_names(context: &StaffContext, shown: LineSet, grid: &mut Grid) {
    let mut row = 0;
    for (line, name) in context.staff.names.iter().enumerate() {
        if !shown.contains(line) {
            continue;
        }
        grid.write(row, 0, name, Role::Plain);
        for x in name.len()..context.plan.frame.name_width {
            grid.set(row, x, ' ', Role::Plain);
        }
        row += 1;
    }
}
