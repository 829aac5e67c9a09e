//! Which part of the layout is on screen.

use super::systems::Systems;
use crate::layout::{ColumnIndex, MIN_WIDTH};
use crate::song::TrackIndex;
use crate::tui::drawing::ScrollOffset;
use ratatui::layout::Size;

/// Each system ends in an empty row, which need not show.
const GAP_ROWS: usize = 1;
/// No system has fewer rows than this.
const FEWEST_SYSTEM_ROWS: usize = 2;

// Of a system that is too large, so much shows around the cursor's staff if there is room.
const ROWS_ABOVE_STAFF: usize = 4;
const ROWS_BELOW_STAFF: usize = 2;
const CURSOR_COLUMNS: usize = 2;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum PageTurning {
    /// The page scrolls no further than it takes to show the cursor.
    WhenNeeded,
    /// The page turns as soon as the next system is not on it, so that a player can read ahead.
    Ahead,
}

#[derive(Debug, Default)]
pub(super) struct Viewport {
    /// The first system on screen.
    pub(super) top: usize,
    scroll: ScrollOffset,
    size: Size,
}

impl Viewport {
    pub(super) fn from_system(top: usize) -> Self {
        Self {
            top,
            ..Self::default()
        }
    }

    /// How far the screen is scrolled within a system that is larger than the screen.
    pub(super) fn scroll(&self) -> ScrollOffset {
        self.scroll
    }

    pub(super) fn resize(&mut self, size: Size) {
        self.size = size;
    }

    /// Scrolls to a column of a track's staff. Then `systems` holds just those that are on screen.
    pub(super) fn show(
        &mut self,
        column: ColumnIndex,
        track: TrackIndex,
        turning: PageTurning,
        systems: &mut Systems,
    ) {
        let system = systems.layout().system_of(column);
        self.scroll_to(system, turning, systems);
        self.scroll_within_system(column, track, systems);
        self.fill_screen(system, systems);
    }

    /// How many systems are on screen down to their last row.
    pub(super) fn whole_systems(&self, systems: &Systems) -> usize {
        let bottom = self.scroll.rows + self.rows();
        let placed = systems.placed().into_iter();
        placed
            .filter(|system| system.top + system.sheet.height() - GAP_ROWS <= bottom)
            .count()
    }

    fn rows(&self) -> usize {
        self.size.height.into()
    }

    fn scroll_to(&mut self, system: usize, turning: PageTurning, systems: &mut Systems) {
        let last = systems.count() - 1;
        if turning == PageTurning::Ahead
            && system < last
            && self.top < self.least_top_for(system + 1, systems)
        {
            self.top = system;
        }
        self.top = self.top.clamp(self.least_top_for(system, systems), system);

        // Scroll back to keep the last page full. That draws the last systems, so skip it when
        // they are too far away to show.
        let end_may_show = last - self.top < self.rows() / FEWEST_SYSTEM_ROWS;
        if end_may_show {
            self.top = self.top.min(self.least_top_for(last, systems));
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

    /// Draws the systems from the top of the screen to its bottom, and forgets all others.
    fn fill_screen(&self, current: usize, systems: &mut Systems) {
        let bottom = self.scroll.rows + self.rows();
        let mut used_rows = 0;
        let mut end = self.top;
        while end < systems.count() && (used_rows < bottom || end <= current) {
            used_rows += systems.get(end).sheet.height();
            end += 1;
        }
        systems.keep_only(self.top..end);
    }
}
