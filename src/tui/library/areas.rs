//! Where the parts of the library are on screen.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout as ScreenLayout, Rect, Size};
use ratatui::widgets::{Block as ScreenBlock, Borders, Padding};

/// From this width on, the preview stands beside the table.
const WIDTH_FOR_PREVIEW_BESIDE: u16 = 140;
/// In a narrower window it stands below: with some music from this height on,
const HEIGHT_FOR_MUSIC_BELOW: u16 = 22;
/// and with only a few words from this one.
const HEIGHT_FOR_WORDS_BELOW: u16 = 14;
const ROWS_FOR_WORDS: u16 = 3;
const MOST_ROWS_FOR_MUSIC: u16 = 16;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum PreviewSide {
    Beside,
    Below,
}

/// Any of them is empty if the window is too small for it.
pub(super) struct LibraryAreas {
    pub(super) filter: Rect,
    pub(super) headings: Rect,
    pub(super) rows: Rect,
    /// With its border.
    pub(super) preview: Rect,
    pub(super) preview_side: PreviewSide,
    pub(super) status: Rect,
}

impl LibraryAreas {
    pub(super) fn new(size: Size) -> Self {
        let status_rows = if size.height > 1 { 1 } else { 0 };
        let rows = ScreenLayout::vertical([Length(1), Fill(1), Length(status_rows)]);
        let [filter, body, status] = rows.areas(size.into());

        let preview_side = if size.width >= WIDTH_FOR_PREVIEW_BESIDE {
            PreviewSide::Beside
        } else {
            PreviewSide::Below
        };
        let halves = match preview_side {
            PreviewSide::Beside => ScreenLayout::horizontal([Fill(5), Fill(3)]),
            PreviewSide::Below => ScreenLayout::vertical([Fill(1), Length(rows_below(size))]),
        };
        let [table, preview] = halves.areas(body);

        let heading_rows = if table.height > 2 { 1 } else { 0 };
        let [headings, rows] = ScreenLayout::vertical([Length(heading_rows), Fill(1)]).areas(table);
        Self {
            filter,
            headings,
            rows,
            preview,
            preview_side,
            status,
        }
    }

    pub(super) fn preview_border(&self) -> ScreenBlock<'static> {
        let borders = match self.preview_side {
            PreviewSide::Beside => Borders::ALL,
            PreviewSide::Below => Borders::TOP,
        };
        let border = ScreenBlock::new().borders(borders);
        border.padding(Padding::horizontal(1))
    }

    pub(super) fn inside_preview(&self) -> Rect {
        self.preview_border().inner(self.preview)
    }
}

fn rows_below(window: Size) -> u16 {
    match window.height {
        HEIGHT_FOR_MUSIC_BELOW.. => MOST_ROWS_FOR_MUSIC.min(window.height / 2 - 1),
        HEIGHT_FOR_WORDS_BELOW.. => ROWS_FOR_WORDS,
        _ => 0,
    }
}
