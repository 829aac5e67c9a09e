//! Which way to step, among things that are counted from 0.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum StepDirection {
    Back,
    Forward,
}

impl StepDirection {
    /// The next index this way among `count`, if there is one.
    pub(crate) fn next(self, from: usize, count: usize) -> Option<usize> {
        match self {
            Self::Back => from.checked_sub(1),
            Self::Forward if from + 1 < count => Some(from + 1),
            Self::Forward => None,
        }
    }

    /// The next index this way, which goes round at the ends. `count` is at least 1.
    pub(crate) fn next_wrapping(self, from: usize, count: usize) -> usize {
        let other_end = self.reversed().end(count);
        self.next(from, count).unwrap_or(other_end)
    }

    /// The index at a distance this way, or the end if that is nearer.
    pub(crate) fn advance(self, from: usize, distance: usize, count: usize) -> usize {
        let index = match self {
            Self::Back => from.saturating_sub(distance),
            Self::Forward => from.saturating_add(distance),
        };
        index.min(count.saturating_sub(1))
    }

    /// The index at which steps this way end.
    pub(crate) fn end(self, count: usize) -> usize {
        match self {
            Self::Back => 0,
            Self::Forward => count.saturating_sub(1),
        }
    }

    fn reversed(self) -> Self {
        match self {
            Self::Back => Self::Forward,
            Self::Forward => Self::Back,
        }
    }
}
