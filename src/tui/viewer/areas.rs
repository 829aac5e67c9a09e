//! Where the components of the viewer are on screen.

use ratatui::layout::Constraint::{self, Fill, Length};
use ratatui::layout::{Layout as ScreenLayout, Rect, Size};

// A small window sheds the frame before the music. Each part shows from this size on.
const HEIGHT_FOR_STATUS_LINE: u16 = 2;
const HEIGHT_FOR_BEAT_LINE: u16 = 4;
const HEIGHT_FOR_HEADER: u16 = 6;
const WIDTH_FOR_SCROLLBAR: u16 = 21;

/// The fretboard shows only if it leaves the staff so many rows.
const FEWEST_STAFF_ROWS: u16 = 6;

/// Any of them is empty if the window is too small for it.
#[derive(Debug, Clone, Copy)]
pub(super) struct ViewerAreas {
    pub(super) window: Size,
    pub(super) header: Rect,
    /// The staff, its scrollbar and the fretboard together. Panels lie within it.
    pub(super) body: Rect,
    pub(super) staff: Rect,
    pub(super) scrollbar: Rect,
    pub(super) fretboard: Rect,
    pub(super) beat_line: Rect,
    pub(super) status_line: Rect,
}

impl ViewerAreas {
    pub(super) fn new(window: Size, fretboard_rows: u16) -> Self {
        let rows = ScreenLayout::vertical([
            one_if_room(window.height, HEIGHT_FOR_HEADER),
            Fill(1),
            one_if_room(window.height, HEIGHT_FOR_BEAT_LINE),
            one_if_room(window.height, HEIGHT_FOR_STATUS_LINE),
        ]);
        let [header, body, beat_line, status_line] = rows.areas(window.into());

        let fretboard_rows = if fretboard_fits(fretboard_rows, body) {
            fretboard_rows
        } else {
            0
        };
        let [music, fretboard] =
            ScreenLayout::vertical([Fill(1), Length(fretboard_rows)]).areas(body);

        let columns = [Fill(1), one_if_room(window.width, WIDTH_FOR_SCROLLBAR)];
        let [staff, scrollbar] = ScreenLayout::horizontal(columns).areas(music);

        Self {
            window,
            header,
            body,
            staff,
            scrollbar,
            fretboard,
            beat_line,
            status_line,
        }
    }
}

pub(super) fn fretboard_fits(rows: u16, body: Rect) -> bool {
    rows.saturating_add(FEWEST_STAFF_ROWS) <= body.height
}

fn one_if_room(room: u16, needed: u16) -> Constraint {
    if room >= needed { Length(1) } else { Length(0) }
}
