//! Where the parts of the library are on screen.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout as ScreenLayout, Rect, Size};

/// From this width on, the preview stands beside the list.
const WIDTH_FOR_PREVIEW_BESIDE: u16 = 100;
/// In a narrower window it stands below, from this height on.
const HEIGHT_FOR_PREVIEW_BELOW: u16 = 16;
const ROWS_OF_PREVIEW_BELOW: u16 = 8;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum PreviewSide {
    Beside,
    Below,
}

/// Any of them is empty if the window is too small for it.
pub(super) struct LibraryAreas {
    pub(super) filter: Rect,
    pub(super) list: Rect,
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
            PreviewSide::Beside => ScreenLayout::horizontal([Fill(3), Fill(2)]),
            PreviewSide::Below if size.height >= HEIGHT_FOR_PREVIEW_BELOW => {
                ScreenLayout::vertical([Fill(1), Length(ROWS_OF_PREVIEW_BELOW)])
            }
            PreviewSide::Below => ScreenLayout::vertical([Fill(1), Length(0)]),
        };
        let [list, preview] = halves.areas(body);

        Self {
            filter,
            list,
            preview,
            preview_side,
            status,
        }
    }
}
