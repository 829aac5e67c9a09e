//! Where the song on screen stands in the library's table or in the set list.

use std::fmt;

/// It prints as `Song 2/5`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct PlaceInList {
    /// It counts from 0.
    pub(super) row: usize,
    pub(super) count: usize,
}

impl fmt::Display for PlaceInList {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "Song {}/{}", self.row + 1, self.count)
    }
}
