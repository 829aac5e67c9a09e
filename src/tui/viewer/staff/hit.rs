//! Finds the staff and the beat that are nearest to a click.

use super::systems::Systems;
use super::tile::Tile;
use crate::layout::{ColumnIndex, Spacing, SystemGeometry};
use crate::song::{Position, TrackIndex};
use std::ops::Range;

pub(super) struct Hit {
    pub(super) track: TrackIndex,
    pub(super) position: Position,
}

/// `x` and `y` count from the corner of the staff's area. Of tiles that overlap, the last is on top.
pub(super) fn hit_at(x: usize, y: usize, tiles: &[Tile], systems: &Systems) -> Option<Hit> {
    let tile = tiles
        .iter()
        .rev()
        .min_by_key(|tile| (distance(x, &tile.columns), distance(y, &tile.rows)))?;
    let geometry = &systems.of_tile(tile).geometry;
    let x = nearest_in(x, &tile.columns) - tile.columns.start + tile.scroll.columns;
    let y = nearest_in(y, &tile.rows) - tile.rows.start + tile.scroll.rows;
    let column = nearest_column(x, &geometry.spacing)?;
    Some(Hit {
        track: nearest_track(y, geometry)?,
        position: systems.layout().start_of(column),
    })
}

fn nearest_in(place: usize, range: &Range<usize>) -> usize {
    place.min(range.end.saturating_sub(1)).max(range.start)
}

fn distance(place: usize, range: &Range<usize>) -> usize {
    nearest_in(place, range).abs_diff(place)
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
