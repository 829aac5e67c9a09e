//! Draws the lines of one staff in one system, with all that stands on them.

use super::bar_lines::draw_bar_lines;
use super::drums::draw_hits;
use super::grid::Grid;
use super::notes::draw_notes;
use super::staff::StaffContext;
use crate::layout::plan::LineSet;
use crate::layout::role::Role;
use crate::song::TrackKind;

pub(super) fn draw_staff_lines(context: &StaffContext) -> Grid {
    let shown = context.view.shown_lines();
    let dash = context.dash();
    let mut grid = Grid::new(shown.len(), context.spacing.width, dash, Role::StaffLine);

    draw_names(context, shown, &mut grid);
    draw_bar_lines(context, &mut grid);
    match context.view.track.kind() {
        TrackKind::Drums => draw_hits(context, shown, &mut grid),
        TrackKind::Strings | TrackKind::Pitched => draw_notes(context, &mut grid),
    }
    grid
}

fn draw_names(context: &StaffContext, shown: LineSet, grid: &mut Grid) {
    let mut row = 0;
    for (line, name) in context.view.staff.names.iter().enumerate() {
        if !shown.contains(line) {
            continue;
        }
        grid.write(row, 0, name, Role::Plain);
        for x in name.len()..context.view.plan.frame.name_width {
            grid.set(row, x, ' ', Role::Plain);
        }
        row += 1;
    }
}
