//! What the viewer and the library both draw with.

mod canvas;
mod widgets;

pub(super) use canvas::{Canvas, ScrollOffset};
pub(super) use widgets::{draw_input, draw_scrollbar, draw_status_line, saturating_u16, shortened};
