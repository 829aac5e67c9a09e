//! The lines around a panel and between two areas.

use crate::layout::Glyphs;
use ratatui::symbols::border::{ROUNDED, Set as BorderSet};

const ASCII: BorderSet = BorderSet {
    top_left: "+",
    top_right: "+",
    bottom_left: "+",
    bottom_right: "+",
    vertical_left: "|",
    vertical_right: "|",
    horizontal_top: "-",
    horizontal_bottom: "-",
};

pub(crate) fn border_lines(glyphs: Glyphs) -> BorderSet<'static> {
    glyphs.pick(ASCII, ROUNDED)
}
