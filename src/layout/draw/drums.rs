//! Draws the hits of a drum staff.

use super::grid::Grid;
use super::staff::StaffContext;
use crate::layout::notation::head_letter;
use crate::layout::plan::{HitKind, LineSet, PlacedHit, visit_hits};
use crate::layout::role::Role;

pub(super) fn draw_hits(context: &StaffContext, shown: LineSet, grid: &mut Grid) {
    for column in context.spacing.columns.iter() {
        let x = context.spacing.x_of(column);
        visit_hits(&context.view, column, |hit| {
            let row = shown.count_above(hit.line);
            grid.set(row, x, letter_of(hit), Role::Fret.in_voice(hit.voice));
        });
    }
}

fn letter_of(hit: PlacedHit) -> char {
    let letter = match hit.kind {
        HitKind::Plain => head_letter(hit.head),
        HitKind::Ghost => 'g',
        HitKind::Flam => 'f',
    };
    if hit.is_accented {
        return letter.to_ascii_uppercase();
    }
    letter
}
