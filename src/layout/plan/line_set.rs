//! A set of a staff's lines.

/// Lines count from 0 at the top. A staff has at most one for each MIDI key.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) struct LineSet {
    /// The lowest bit stands for the top line.
    bits: u128,
}

impl LineSet {
    /// So many lines from the top.
    pub(crate) fn top(count: usize) -> Self {
        let past_them = 1u128.checked_shl(count as u32).unwrap_or(0);
        Self {
            bits: past_them.wrapping_sub(1),
        }
    }

    pub(crate) fn insert(&mut self, line: usize) {
        self.bits |= 1 << line;
    }

    pub(crate) fn contains(self, line: usize) -> bool {
        self.bits & (1 << line) != 0
    }

    pub(crate) fn is_empty(self) -> bool {
        self.bits == 0
    }

    pub(crate) fn len(self) -> usize {
        self.bits.count_ones() as usize
    }

    /// How many lines of the set lie above a line.
    pub(crate) fn count_above(self, line: usize) -> usize {
        (self.bits & Self::top(line).bits).count_ones() as usize
    }
}
