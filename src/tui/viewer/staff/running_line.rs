//! The music as one line that runs along, and turns at bar lines.
//!
//! It is cut from the systems of the page, which stand side by side with their staves level. So a
//! bar keeps its width as it moves to the left.

use super::systems::{DrawnSystem, Systems};
use super::tile::{CURSOR_COLUMNS, Tile};
use super::turning::PageTurning;
use crate::layout::{ColumnIndex, ColumnRange, text_width};
use crate::song::{MeasureIndex, Position, TrackIndex};
use crate::tui::drawing::ScrollOffset;
use ratatui::layout::Size;
use std::ops::Range;

/// A bar, or as much of it as one system holds. A system without a staff is one slice.
struct Slice {
    system: usize,
    columns: ColumnRange,
    /// Where it is in its system, with the bar line at its end.
    x: Range<usize>,
    staff_rows: Range<usize>,
    /// The width of the strings' names in its system, and their text.
    margin: usize,
    string_names: String,
    /// The row in which a section's name starts in the margin.
    title_row: Option<usize>,
}

/// A slice, and the column of the screen at which it starts.
struct PlacedSlice {
    slice: Slice,
    left: usize,
    /// Whether the strings' names stand before it.
    is_named: bool,
}

impl PlacedSlice {
    fn right(&self) -> usize {
        self.left + self.slice.x.len()
    }
}

#[derive(Debug, Default)]
pub(super) struct RunningLine {
    /// The line starts with the bar that this is in.
    pub(super) start: Position,
    tiles: Vec<Tile>,
}

impl RunningLine {
    /// They go from right to left, since each may cover the margin of the one before.
    pub(super) fn tiles(&self) -> &[Tile] {
        &self.tiles
    }

    /// While playing, the column's bar is always the first. At rest the line turns only if it must.
    pub(super) fn show(
        &mut self,
        column: ColumnIndex,
        track: TrackIndex,
        turning: &PageTurning,
        size: Size,
        systems: &mut Systems,
    ) {
        let width = usize::from(size.width);
        let here = systems.layout().start_of(column);
        let line = match turning {
            PageTurning::Ahead(upcoming) => {
                self.start = here;
                line_from(here, upcoming.iter().copied(), track, width, systems)
            }
            PageTurning::WhenNeeded => {
                let mut line = written_line_from(self.start, track, width, systems);
                let is_whole = |placed: &PlacedSlice| {
                    placed.slice.columns.contains(column) && placed.right() <= width
                };
                if !line.iter().any(is_whole) {
                    self.start = here;
                    line = written_line_from(here, track, width, systems);
                }
                line
            }
        };
        self.tiles = tiles_of(&line, size.height.into());

        // In a window that is narrower than the first bar, only the cursor's part of it shows.
        let first = &line[0];
        if first.right() > width
            && let Some(tile) = self.tiles.pop()
        {
            let x = systems.get(tile.system).geometry.spacing.x_of(column);
            let columns = (x + CURSOR_COLUMNS).saturating_sub(width).min(x);
            self.tiles = vec![Tile {
                columns: 0..width,
                scroll: ScrollOffset {
                    columns,
                    ..tile.scroll
                },
                ..tile
            }];
        }
    }
}

fn written_line_from(
    start: Position,
    track: TrackIndex,
    width: usize,
    systems: &mut Systems,
) -> Vec<PlacedSlice> {
    let later = start.measure.index() + 1..systems.song().measure_count();
    line_from(start, later.map(MeasureIndex::new), track, width, systems)
}

/// The line ends at the edge of the screen, or before a bar that is in it already.
fn line_from(
    start: Position,
    mut upcoming: impl Iterator<Item = MeasureIndex>,
    track: TrackIndex,
    width: usize,
    systems: &mut Systems,
) -> Vec<PlacedSlice> {
    let mut line: Vec<PlacedSlice> = Vec::new();
    let mut next = Some(systems.layout().column_at(start));
    while let Some(column) = next {
        let slice = slice_at(column, track, systems);
        let is_shown = |column| {
            line.iter()
                .any(|placed| placed.slice.columns.contains(column))
        };
        if is_shown(column) {
            break;
        }

        // A slice may hold many measures of silence.
        let layout = systems.layout();
        let mut starts = upcoming
            .by_ref()
            .map(|measure| layout.column_at(Position::start_of(measure)));
        next = systems
            .rest_of_bar(slice.columns.end)
            .or_else(|| starts.find(|&start| !slice.columns.contains(start)));

        let placed = place_after(line.last(), slice);
        if placed.right() >= width {
            next = None;
        }
        line.push(placed);
    }
    line
}

/// The strings are named again where they change, as a drum kit's do.
fn place_after(before: Option<&PlacedSlice>, slice: Slice) -> PlacedSlice {
    const GAP: usize = 2;

    let (left, is_named) = match before {
        None => (slice.margin, true),
        Some(before) if slice.margin > 0 && before.slice.string_names == slice.string_names => {
            (before.right(), false)
        }
        Some(before) => (before.right() + GAP + slice.margin, true),
    };
    PlacedSlice {
        slice,
        left,
        is_named,
    }
}

fn slice_at(column: ColumnIndex, track: TrackIndex, systems: &mut Systems) -> Slice {
    let system = systems.layout().system_of(column);
    let drawn = systems.get(system);
    let staff_rows = drawn.geometry.rows_of(track);
    let spacing = &drawn.geometry.spacing;
    let system_end = text_width(&row_text(drawn, staff_rows.start));

    let mut slice = Slice {
        system,
        columns: spacing.columns,
        x: 0..system_end,
        staff_rows,
        margin: 0,
        string_names: String::new(),
        title_row: None,
    };
    let bars = &spacing.bars;
    let has_staff = slice.staff_rows.start != drawn.geometry.numbers_row;
    if has_staff && let Some(index) = bars.iter().position(|bar| bar.columns.contains(column)) {
        let rows: Vec<String> = slice
            .staff_rows
            .clone()
            .map(|row| row_text(drawn, row))
            .collect();
        slice.margin = margin_of(&rows).min(bars[0].x.start);
        for row in &rows {
            slice
                .string_names
                .extend(row.chars().take(slice.margin.saturating_sub(1)));
        }

        let start = if index == 0 {
            slice.margin
        } else {
            bars[index].x.start
        };
        let end = bars.get(index + 1).map_or(system_end, |next| next.x.start);
        slice.columns = bars[index].columns;
        slice.x = start..end;
        slice.title_row = (0..drawn.geometry.numbers_row)
            .rfind(|&row| row_text(drawn, row).starts_with(|letter| letter != ' '));
    }
    slice
}

/// The names of the strings, and one bar line. The second line of a repeat sign is part of the bar.
fn margin_of(staff: &[String]) -> usize {
    let is_of_name = |letter: &char| letter.is_alphanumeric() || " #♯♭".contains(*letter);
    let names = staff
        .iter()
        .map(|row| row.chars().take_while(is_of_name).count());
    names.max().unwrap_or(0) + 1
}

fn row_text(drawn: &DrawnSystem, row: usize) -> String {
    drawn.sheet.row(row).map(|run| run.text).collect()
}

fn tiles_of(line: &[PlacedSlice], height: usize) -> Vec<Tile> {
    // More is written above a staff than below it.
    let staff_heights = line.iter().map(|placed| placed.slice.staff_rows.len());
    let spare_rows = height.saturating_sub(staff_heights.max().unwrap_or(0));
    let staff_top = (spare_rows * 3).div_ceil(5);

    let mut tiles = Vec::new();
    let mut titles = Vec::new();
    for placed in line.iter().rev() {
        let slice = &placed.slice;
        let margin_left = placed.left - slice.margin;
        let mut tile = Tile {
            system: slice.system,
            columns: placed.left..placed.right(),
            rows: staff_top.saturating_sub(slice.staff_rows.start)..height,
            scroll: ScrollOffset {
                rows: slice.staff_rows.start.saturating_sub(staff_top),
                columns: slice.x.start,
            },
        };
        if slice.x.start == slice.margin {
            tile.columns.start = margin_left;
            tile.scroll.columns = 0;
            if !placed.is_named
                && let Some(row) = slice.title_row
                && let Some(y) = (staff_top + row).checked_sub(slice.staff_rows.start)
            {
                titles.push(Tile {
                    system: slice.system,
                    columns: margin_left..placed.left,
                    rows: y..y + 1,
                    scroll: ScrollOffset {
                        rows: row,
                        columns: 0,
                    },
                });
            }
        } else if placed.is_named {
            tiles.push(Tile {
                system: slice.system,
                columns: margin_left..placed.left,
                rows: staff_top..staff_top + slice.staff_rows.len(),
                scroll: ScrollOffset {
                    rows: slice.staff_rows.start,
                    columns: 0,
                },
            });
        }
        tiles.push(tile);
    }
    // The bar before must not cover the start of a section's name.
    tiles.extend(titles);
    tiles
}
