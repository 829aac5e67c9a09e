//! Draws bar lines and repeat signs.

use super::grid::Grid;
use super::staff::StaffContext;
use crate::layout::plan::BarLine;
use crate::layout::role::Role;

/// The glyphs with which a bar line crosses the lines of a staff.
#[derive(Clone, Copy)]
struct Crossings {
    top: char,
    middle: char,
    bottom: char,
}

impl Crossings {
    const ASCII: Self = Self::new('|', '|', '|');
    const AT_LEFT_EDGE: Self = Self::new('┌', '├', '└');
    const INSIDE: Self = Self::new('┬', '┼', '┴');
    const AT_RIGHT_EDGE: Self = Self::new('┐', '┤', '┘');

    const fn new(top: char, middle: char, bottom: char) -> Self {
        Self {
            top,
            middle,
            bottom,
        }
    }
}

pub(super) fn draw_bar_lines(context: &StaffContext, grid: &mut Grid) {
    draw_line(context, context.view.plan.frame.name_width, grid);
    for bar in &context.spacing.bars {
        if bar.opening_width > 0 {
            let dots = bar.x.start - 1;
            for x in bar.x.start - bar.opening_width..dots {
                draw_line(context, x, grid);
            }
            draw_repeat_dots(dots, grid);
        }

        let mut lines = bar.x.end..bar.x.end + bar.closing_width();
        if bar.end == Some(BarLine::Repeat) {
            draw_repeat_dots(lines.start, grid);
            lines.start += 1;
        }
        for x in lines {
            draw_line(context, x, grid);
        }
    }
}

fn draw_line(context: &StaffContext, x: usize, grid: &mut Grid) {
    let in_unicode = if x == context.view.plan.frame.name_width {
        Crossings::AT_LEFT_EDGE
    } else if x + 1 == context.spacing.width {
        Crossings::AT_RIGHT_EDGE
    } else {
        Crossings::INSIDE
    };
    let crossings = context.glyphs.pick(Crossings::ASCII, in_unicode);

    let height = grid.height();
    for row in 0..height {
        grid.set(row, x, crossings.middle, Role::BarLine);
    }
    if height > 1 {
        grid.set(0, x, crossings.top, Role::BarLine);
        grid.set(height - 1, x, crossings.bottom, Role::BarLine);
    }
}

/// The dots go on the two middle lines or, of an odd number, on the two around the middle.
fn draw_repeat_dots(x: usize, grid: &mut Grid) {
    let upper = (grid.height() / 2).saturating_sub(1);
    let lower = grid.height() - 1 - upper;
    grid.set(upper, x, ':', Role::Structure);
    grid.set(lower, x, ':', Role::Structure);
}
