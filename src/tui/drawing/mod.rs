//! What the viewer and the library both draw with.

mod canvas;
mod widgets;

pub(super) use canvas::{Canvas, Hidden};
pub(super) use widgets::{cell_count, draw_input, draw_scrollbar, draw_status_line, shortened};
