//! Draws the lines of one staff in one system, with all that stands on them.

use super::bar_lines::draw_bar_lines;
use super::drums::{draw_hits, drum_lines_shown};
use super::grid::Grid;
use super::notes::draw_notes;
use super::staff::SystemStaff;
use crate::layout::plan::LineSet;
use crate::layout::role::Role;
use crate::song::TrackKind;

pub(super) fn draw_staff_lines(staff: &SystemStaff) -> Grid {
    let shown = match staff.track.kind() {
        TrackKind::Strings => staff.staff.always_drawn,
        TrackKind::Drums => drum_lines_shown(staff),
        TrackKind::Pitched => lines_for_largest_chord(staff),
    };
    let dash = staff.glyphs.pick('-', '─');
    let mut grid = Grid::new(shown.len(), staff.spacing.width, dash, Role::StaffLine);

    draw_names(staff, shown, &mut grid);
    draw_bar_lines(staff, &mut grid);
    match staff.track.kind() {
        TrackKind::Drums => draw_hits(staff, shown, &mut grid),
        TrackKind::Strings | TrackKind::Pitched => draw_notes(staff, &mut grid),
    }
    grid
}

fn lines_for_largest_chord(staff: &SystemStaff) -> LineSet {
    let mut most_notes = 1;
    for column in staff.spacing.columns.iter() {
        let counts = staff
            .cells_of(column)
            .map(|cell| staff.beat(cell).notes().len());
        most_notes = most_notes.max(counts.sum());
    }
    LineSet::top(most_notes.min(staff.staff.names.len()))
}

fn draw_names(staff: &SystemStaff, shown: LineSet, grid: &mut Grid) {
    let mut row = 0;
    for (line, name) in staff.staff.names.iter().enumerate() {
        if !shown.contains(line) {
            continue;
        }
        grid.write(row, 0, name, Role::Plain);
        for x in name.len()..staff.plan.frame.name_width {
            grid.set(row, x, ' ', Role::Plain);
        }
        row += 1;
    }
}
