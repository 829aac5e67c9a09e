//! Finds the staff and the beat that are nearest to a click.

use super::systems::Systems;
use crate::layout::{ColumnIndex, Spacing, SystemGeometry};
use crate::song::{Position, TrackIndex};

pub(super) struct Hit {
    pub(super) track: TrackIndex,
    pub(super) position: Position,
}

/// `x` and `y` count from the corner of the first system on screen.
pub(super) fn hit_at(x: usize, y: usize, systems: &Systems) -> Option<Hit> {
    let system = systems
        .placed()
        .into_iter()
        .rfind(|system| system.top <= y)?;
    let column = nearest_column(x, &system.geometry.spacing)?;
    Some(Hit {
        track: nearest_track(y - system.top, system.geometry)?,
        position: systems.layout().start_of(column),
    })
}

fn nearest_track(row: usize, geometry: &SystemGeometry) -> Option<TrackIndex> {
    let nearest = geometry.staves.iter().min_by_key(|staff| {
        let nearest_row = row.clamp(staff.rows.start, staff.rows.end);
        nearest_row.abs_diff(row)
    })?;
    Some(nearest.track)
}

/// It is in the bar that was clicked, even if a column of the next bar is nearer.
fn nearest_column(x: usize, spacing: &Spacing) -> Option<ColumnIndex> {
    let clicked = spacing.bars.iter().rfind(|bar| bar.x.start <= x);
    let bar = clicked.or(spacing.bars.first())?;
    bar.columns
        .iter()
        .min_by_key(|&column| spacing.x_of(column).abs_diff(x))
}
