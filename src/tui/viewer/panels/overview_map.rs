//! How the overview spreads a song's tracks and measures over its area.
//!
//! A column stands for several measures in a long song. In a short one, a measure takes several
//! columns.

use super::row_motion::top_around;
use crate::song::{MeasureIndex, MeasureRange, Song, TrackIndex};
use ratatui::layout::Size;
use std::ops::Range;

/// Above the tracks, markers take two rows and the measure numbers a third.
pub(super) const MARKER_ROWS: usize = 2;
const HEAD_ROWS: usize = MARKER_ROWS + 1;
/// Below the tracks come a gap and the caption.
const FOOT_ROWS: usize = 2;

/// The names of the tracks take a fifth of the width, up to this.
const WIDEST_NAMES: usize = 24;
/// The caption below the tracks mostly fits in this.
const CAPTION_WIDTH: usize = 64;
const WIDEST_MEASURE: usize = 6;

/// `x` counts from the left edge of the area, and a column from the start of the song.
pub(super) struct OverviewMap {
    pub(super) name_width: usize,
    pub(super) column_count: usize,
    measure_count: usize,
    /// The indexes of the tracks that show.
    tracks: Range<usize>,
    /// It is 2 if there is room for a gap below each track, and otherwise 1.
    rows_per_track: usize,
}

impl OverviewMap {
    pub(super) fn new(song: &Song, current: TrackIndex, size: Size) -> Self {
        let width = usize::from(size.width);
        let name_width = WIDEST_NAMES.min(width / 5);
        let room = (width - name_width).max(1);

        let measure_count = song.measure_count();
        let column_count = if measure_count <= room {
            measure_count * WIDEST_MEASURE.min(room / measure_count)
        } else {
            room
        };

        let track_count = song.tracks().len();
        let rows = usize::from(size.height)
            .saturating_sub(HEAD_ROWS + FOOT_ROWS)
            .max(1);
        let first = top_around(current.index(), rows, track_count);
        Self {
            name_width,
            column_count,
            measure_count,
            tracks: first..track_count.min(first + rows),
            rows_per_track: (rows / track_count).clamp(1, 2),
        }
    }

    pub(super) fn width(&self) -> usize {
        (self.name_width + self.column_count).max(CAPTION_WIDTH)
    }

    pub(super) fn height(&self) -> usize {
        self.y_of_caption() + 1
    }

    pub(super) fn tracks(&self) -> impl Iterator<Item = TrackIndex> + use<> {
        self.tracks.clone().map(TrackIndex::new)
    }

    /// It is rounded up, so a step of so many measures always reaches another column.
    pub(super) fn measures_per_column(&self) -> usize {
        self.measure_count.div_ceil(self.column_count)
    }

    /// There is always at least one.
    pub(super) fn measures_in(&self, column: usize) -> MeasureRange {
        let start = column * self.measure_count / self.column_count;
        let end = (column + 1) * self.measure_count / self.column_count;
        MeasureRange {
            start: MeasureIndex::new(start),
            end: MeasureIndex::new(end.max(start + 1)),
        }
    }

    /// Where a measure lies. It always has at least one `x`.
    pub(super) fn xs_of(&self, measure: MeasureIndex) -> Range<usize> {
        let start = self.first_x_from(measure);
        let end = self.first_x_from(measure.next());
        start.min(end - 1)..end
    }

    /// The row of a track that shows.
    pub(super) fn y_of(&self, track: TrackIndex) -> usize {
        HEAD_ROWS + (track.index() - self.tracks.start) * self.rows_per_track
    }

    pub(super) fn y_of_caption(&self) -> usize {
        let last_track = TrackIndex::new(self.tracks.end - 1);
        self.y_of(last_track) + FOOT_ROWS
    }

    pub(super) fn track_nearest(&self, y: usize) -> TrackIndex {
        let among_shown = y.saturating_sub(HEAD_ROWS) / self.rows_per_track;
        TrackIndex::new((self.tracks.start + among_shown).min(self.tracks.end - 1))
    }

    pub(super) fn measure_nearest(&self, x: usize) -> MeasureIndex {
        let column = x.saturating_sub(self.name_width).min(self.column_count - 1);
        self.measures_in(column).start
    }

    /// The `x` of the first column that starts in this measure or a later one.
    fn first_x_from(&self, measure: MeasureIndex) -> usize {
        self.name_width + (measure.index() * self.column_count).div_ceil(self.measure_count)
    }
}
