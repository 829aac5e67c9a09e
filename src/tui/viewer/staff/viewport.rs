//! Which systems are on the page. None is cut at the bottom, unless it is taller than the screen.

use super::systems::Systems;
use super::tile::{CURSOR_COLUMNS, Tile};
use super::turning::PageTurning;
use crate::layout::{ColumnIndex, MIN_WIDTH};
use crate::song::{MeasureIndex, Position, TrackIndex};
use crate::tui::drawing::ScrollOffset;
use ratatui::layout::Size;

/// Each system ends in an empty row, which need not show.
const GAP_ROWS: usize = 1;
/// No system has fewer rows than this.
const FEWEST_SYSTEM_ROWS: usize = 2;

// Of a system that is too large, so much shows around the cursor's staff if there is room.
const ROWS_ABOVE_STAFF: usize = 4;
const ROWS_BELOW_STAFF: usize = 2;

/// Where the music goes on. If that is not on the page, it is shown below the top system.
#[derive(Debug, Clone, Copy)]
struct Leap {
    system: usize,
    measure: MeasureIndex,
}

/// The empty row above the place at which the music goes on.
pub(super) struct LeapSign {
    pub(super) row: usize,
    pub(super) measure: MeasureIndex,
}

#[derive(Debug, Default)]
pub(super) struct Viewport {
    /// The first system on screen.
    pub(super) top: usize,
    /// How far the screen is scrolled within a system that is larger than the screen.
    scroll: ScrollOffset,
    size: Size,
    leap: Option<Leap>,
    tiles: Vec<Tile>,
}

impl Viewport {
    pub(super) fn from_system(top: usize) -> Self {
        Self {
            top,
            ..Self::default()
        }
    }

    /// One for each system on screen, from the top down.
    pub(super) fn tiles(&self) -> &[Tile] {
        &self.tiles
    }

    pub(super) fn leap_sign(&self) -> Option<LeapSign> {
        Some(LeapSign {
            measure: self.leap?.measure,
            row: self.tiles.first()?.rows.end - GAP_ROWS,
        })
    }

    /// A screen that grows at the end of the song fills up from above.
    pub(super) fn resize(&mut self, size: Size, systems: &mut Systems) {
        let has_grown = size.height > self.size.height;
        self.size = size;
        if has_grown {
            self.top = self.with_full_last_page(self.top, systems);
        }
    }

    /// Scrolls to a system, but not on past a page that holds the end of the song.
    pub(super) fn turn_to(&mut self, top: usize, systems: &mut Systems) {
        self.top = if top > self.top {
            self.with_full_last_page(top, systems).max(self.top)
        } else {
            top
        };
    }

    /// Scrolls to a column of a track's staff.
    pub(super) fn show(
        &mut self,
        column: ColumnIndex,
        track: TrackIndex,
        turning: &PageTurning,
        systems: &mut Systems,
    ) {
        let current = systems.layout().system_of(column);
        if self.leap.take().is_some_and(|leap| leap.system == current) {
            self.top = current;
        }
        self.top = self
            .top
            .clamp(self.least_top_for(current, systems), current);
        if let PageTurning::Ahead(upcoming) = turning
            && let Some(next) = heard_after(column, upcoming, systems)
        {
            self.read_ahead(current, next, systems);
        }
        self.scroll_within_system(column, track, systems);
        self.fill_screen(systems);
    }

    /// How many systems are on screen down to their last row.
    pub(super) fn whole_systems(&self) -> usize {
        let is_whole =
            |tile: &&Tile| tile.scroll.rows == 0 && tile.rows.end - GAP_ROWS <= self.rows();
        self.tiles.iter().filter(is_whole).count()
    }

    fn rows(&self) -> usize {
        self.size.height.into()
    }

    /// The page stays as it is for as long as the next system is on it.
    fn read_ahead(&mut self, current: usize, next: Leap, systems: &mut Systems) {
        let tops_that_show_next = self.least_top_for(next.system, systems)..=next.system;
        if tops_that_show_next.contains(&self.top) {
            return;
        }
        if next.system == current + 1 {
            self.turn_to(current, systems);
        } else {
            self.top = current;
            self.leap = Some(next);
        }
    }

    fn with_full_last_page(&self, top: usize, systems: &mut Systems) -> usize {
        // This draws the last systems, so skip it when they are too far away to show.
        let last = systems.count() - 1;
        let end_may_show = last - top < self.rows() / FEWEST_SYSTEM_ROWS;
        if end_may_show {
            top.min(self.least_top_for(last, systems))
        } else {
            top
        }
    }

    /// The earliest system that can be at the top while `lowest` is whole on screen.
    fn least_top_for(&self, lowest: usize, systems: &mut Systems) -> usize {
        let mut top = lowest;
        let mut used_rows = systems.get(lowest).sheet.height() - GAP_ROWS;
        for above in (0..lowest).rev() {
            used_rows += systems.get(above).sheet.height();
            if used_rows > self.rows() {
                break;
            }
            top = above;
        }
        top
    }

    fn scroll_within_system(
        &mut self,
        column: ColumnIndex,
        track: TrackIndex,
        systems: &mut Systems,
    ) {
        let system = systems.get(systems.layout().system_of(column));
        let staff = system.geometry.rows_of(track);

        // Each of these is a limit on how many rows are scrolled out at the top.
        let most_for_top = staff.start.saturating_sub(ROWS_ABOVE_STAFF);
        let least_for_bottom = (staff.end + ROWS_BELOW_STAFF).saturating_sub(self.rows());
        let excess = (system.sheet.height() - GAP_ROWS).saturating_sub(self.rows());

        // Where these limits disagree, the later one wins.
        let mut rows = self.scroll.rows.min(most_for_top);
        rows = rows.max(least_for_bottom);
        rows = rows.min(staff.start);
        rows = rows.min(excess);

        // Only a window that is narrower than any layout scrolls sideways.
        let width = usize::from(self.size.width);
        let mut columns = 0;
        if width < MIN_WIDTH {
            let x = system.geometry.spacing.x_of(column);
            columns = (x + CURSOR_COLUMNS).saturating_sub(width).min(x);
        }
        self.scroll = ScrollOffset { rows, columns };
    }

    fn fill_screen(&mut self, systems: &mut Systems) {
        let below_top = match self.leap {
            Some(leap) if leap.system < self.top => leap.system..self.top,
            Some(leap) => leap.system..systems.count(),
            None => self.top + 1..systems.count(),
        };

        self.tiles.clear();
        let mut row = 0;
        for system in [self.top].into_iter().chain(below_top) {
            let height = systems.get(system).sheet.height();
            let end = (row + height).saturating_sub(self.scroll.rows);
            let is_cut = end - GAP_ROWS > self.rows();
            let could_be_whole = height - GAP_ROWS <= self.rows();
            if is_cut && could_be_whole {
                break;
            }
            self.tiles.push(Tile {
                system,
                columns: 0..self.size.width.into(),
                rows: row..end,
                scroll: self.scroll,
            });
            if is_cut || self.scroll.rows > 0 {
                break;
            }
            row = end;
        }
    }
}

/// The first system other than the column's that will be heard.
fn heard_after(column: ColumnIndex, upcoming: &[MeasureIndex], systems: &Systems) -> Option<Leap> {
    let layout = systems.layout();
    let current = layout.system_of(column);
    let rest_of_last_bar = systems.rest_of_bar(layout.columns_of(current).end);
    let broken_measure = rest_of_last_bar.map(|rest| layout.start_of(rest).measure);

    let mut measure = layout.start_of(column).measure;
    let mut upcoming = upcoming.iter();
    while Some(measure) != broken_measure {
        measure = *upcoming.next()?;
        let system = systems.index_at(Position::start_of(measure));
        if system != current {
            return Some(Leap { system, measure });
        }
    }
    Some(Leap {
        system: current + 1,
        measure,
    })
}
