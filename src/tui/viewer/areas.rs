//! Where the components of the viewer are on screen.

use ratatui::layout::Constraint::{self, Fill, Length};
use ratatui::layout::{Layout as ScreenLayout, Rect, Size};

// A small window sheds the frame before the music. Each part shows from this size on.
const HEIGHT_FOR_STATUS_LINE: u16 = 2;
const HEIGHT_FOR_BEAT_LINE: u16 = 14;
const HEIGHT_FOR_HEADER: u16 = 17;
const HEIGHT_FOR_STRIP: u16 = 20;
const HEIGHT_FOR_TITLE_ROW: u16 = 32;
const WIDTH_FOR_SCROLLBAR: u16 = 21;
const WIDTH_FOR_MARGIN: u16 = 100;

/// The fretboard shows only if it leaves the staff so many rows.
const FEWEST_STAFF_ROWS: u16 = 6;

/// Above the panel of `arranging`, it must leave enough for a whole system.
const FEWEST_STAFF_ROWS_WHILE_ARRANGING: u16 = 14;

/// The rows that the components below the staff ask for. It is 0 for one that is closed.
#[derive(Debug, Clone, Copy)]
pub(super) struct WantedRows {
    pub(super) fretboard: u16,
    pub(super) arranging: u16,
}

/// Any of them is empty if the window is too small for it.
#[derive(Debug, Clone, Copy)]
pub(super) struct ViewerAreas {
    pub(super) window: Size,
    pub(super) title_row: Rect,
    /// The row of the tabs.
    pub(super) header: Rect,
    /// All between the header and the strip. Panels lie within it.
    pub(super) body: Rect,
    pub(super) staff: Rect,
    pub(super) scrollbar: Rect,
    pub(super) fretboard: Rect,
    pub(super) arranging: Rect,
    pub(super) strip: Rect,
    /// In a low window it is the status line, which a message or a prompt then covers.
    pub(super) beat_line: Rect,
    pub(super) status_line: Rect,
}

impl ViewerAreas {
    pub(super) fn new(window: Size, wanted: WantedRows) -> Self {
        let rows = ScreenLayout::vertical([
            one_if_room(window.height, HEIGHT_FOR_TITLE_ROW),
            one_if_room(window.height, HEIGHT_FOR_HEADER),
            one_if_room(window.height, HEIGHT_FOR_TITLE_ROW),
            Fill(1),
            one_if_room(window.height, HEIGHT_FOR_STRIP),
            one_if_room(window.height, HEIGHT_FOR_BEAT_LINE),
            one_if_room(window.height, HEIGHT_FOR_STATUS_LINE),
        ]);
        let [
            title_row,
            header,
            _gap,
            body,
            strip,
            mut beat_line,
            status_line,
        ] = rows.areas(window.into());
        if beat_line.is_empty() {
            beat_line = status_line;
        }

        let fretboard_rows = if fretboard_shows(wanted, body) {
            wanted.fretboard
        } else {
            0
        };
        let rows_of_body = [Fill(1), Length(fretboard_rows), Length(wanted.arranging)];
        let [music, fretboard, arranging] = ScreenLayout::vertical(rows_of_body).areas(body);

        let columns = [
            one_if_room(window.width, WIDTH_FOR_MARGIN),
            Fill(1),
            one_if_room(window.width, WIDTH_FOR_SCROLLBAR),
        ];
        let [_margin, staff, scrollbar] = ScreenLayout::horizontal(columns).areas(music);

        Self {
            window,
            title_row,
            header,
            body,
            staff,
            scrollbar,
            fretboard,
            arranging,
            strip,
            beat_line,
            status_line,
        }
    }
}

pub(super) fn fretboard_fits(rows: u16, body: Rect) -> bool {
    rows.saturating_add(FEWEST_STAFF_ROWS) <= body.height
}

fn fretboard_shows(wanted: WantedRows, body: Rect) -> bool {
    if wanted.arranging == 0 {
        return fretboard_fits(wanted.fretboard, body);
    }
    let below_staff = wanted.fretboard.saturating_add(wanted.arranging);
    body.height.saturating_sub(below_staff) >= FEWEST_STAFF_ROWS_WHILE_ARRANGING
}

fn one_if_room(room: u16, needed: u16) -> Constraint {
    if room >= needed { Length(1) } else { Length(0) }
}
