//! The room that a system has on the page.

use super::staves::Staff;
use crate::layout::notation::LONGEST_LEAD;
use crate::layout::request::{MAX_WIDTH, MIN_WIDTH};

/// All widths are in characters.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Frame {
    pub(crate) page_width: usize,
    /// The width of the names at the start of the staff lines.
    pub(crate) name_width: usize,
}

impl Frame {
    pub(super) fn new(page_width: usize, staves: &[Staff]) -> Self {
        let names = staves.iter().flat_map(|staff| &staff.names);
        Self {
            page_width: page_width.clamp(MIN_WIDTH, MAX_WIDTH),
            name_width: names.map(String::len).max().unwrap_or(1),
        }
    }

    /// Where the music starts: after the names and the first bar line.
    pub(super) fn music_start(self) -> usize {
        self.name_width + 1
    }

    pub(super) fn music_width(self) -> usize {
        self.page_width - self.music_start()
    }

    /// The room for the notes of a bar that has a system to itself.
    pub(super) fn bar_room(self) -> usize {
        self.music_width() - "|:-:||".len()
    }

    /// The most that a note may take from its fret on, and still fit a system whatever is around it.
    pub(crate) fn note_room(self) -> usize {
        /// The rest of an opening repeat sign, a dash on either side, and a closing repeat sign.
        const SURROUNDINGS: usize = "|:--:||".len();

        self.music_width() - LONGEST_LEAD - SURROUNDINGS
    }
}
