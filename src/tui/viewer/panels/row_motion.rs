//! What the keys that move the cursor do in a panel.

use crate::tui::input::Motion;

/// Whether a panel has used a motion. What it leaves goes to the staff behind it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Taken {
    Yes,
    No,
}

/// Moves up or down among `count` rows, of which a page has `page_rows`.
pub(super) fn move_row(row: &mut usize, motion: Motion, page_rows: usize, count: usize) -> Taken {
    *row = match motion {
        Motion::System(direction) => direction.advance(*row, 1, count),
        Motion::Page(direction) => direction.advance(*row, page_rows.max(1), count),
        Motion::End(direction) => direction.end(count),
        Motion::Beat(_)
        | Motion::Measure(_)
        | Motion::Marker(_)
        | Motion::Track(_)
        | Motion::ToTrack(_) => return Taken::No,
    };
    Taken::Yes
}

/// The first of `count` rows to show, so that the marked one is as near the middle as it can be.
pub(super) fn top_around(marked: usize, page_rows: usize, count: usize) -> usize {
    let top_of_last_page = count.saturating_sub(page_rows);
    marked.saturating_sub(page_rows / 2).min(top_of_last_page)
}
