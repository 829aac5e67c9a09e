//! Where playback is in a song.

use crate::song::Position;

/// Which entry of a play order. A measure that is repeated has several.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) struct PlayIndex(pub(super) usize);

impl PlayIndex {
    pub(crate) const FIRST: Self = Self(0);
    /// The hearing nearest to this is the last one.
    pub(crate) const LAST: Self = Self(usize::MAX);

    pub(crate) fn new(index: usize) -> Self {
        Self(index)
    }

    pub(crate) fn index(self) -> usize {
        self.0
    }
}

/// A position on the page, and which of its hearings is meant.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Playhead {
    pub(crate) position: Position,
    /// The hearing nearest to this is meant, so it can stay as it is when the cursor moves.
    pub(crate) play_index: PlayIndex,
}
