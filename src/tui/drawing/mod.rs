//! What the viewer and the library both draw with.

mod borders;
mod canvas;
mod shortening;
mod styled_text;
mod widgets;

pub(super) use borders::border_lines;
pub(super) use canvas::{Canvas, ScrollOffset};
pub(super) use shortening::{ellipsis, shortened};
pub(super) use styled_text::{StyledText, TEXT_GAP};
pub(super) use widgets::{
    PANEL_MARGIN, ROW_PADDING, draw_input, draw_panel_border, draw_row, draw_scrollbar,
    draw_status_line, saturating_u16,
};
