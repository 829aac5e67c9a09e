//! Where something is in a song. Indexes count from 0; the numbers that people read count from 1.

use super::time::Ticks;

/// Which of a song's measures, in written order.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct MeasureIndex(usize);

impl MeasureIndex {
    /// The first measure.
    pub const FIRST: Self = Self(0);

    /// The measure at an index, counted from 0.
    pub const fn new(index: usize) -> Self {
        Self(index)
    }

    /// Its index, counted from 0.
    pub const fn index(self) -> usize {
        self.0
    }

    /// Its number on the page, counted from 1.
    pub const fn number(self) -> usize {
        self.0.saturating_add(1)
    }

    /// Returns `None` for 0, which is the number of no measure.
    pub(crate) fn from_number(number: usize) -> Option<Self> {
        number.checked_sub(1).map(Self)
    }

    pub(crate) fn next(self) -> Self {
        Self(self.0 + 1)
    }

    pub(crate) fn previous(self) -> Option<Self> {
        self.0.checked_sub(1).map(Self)
    }
}

/// The measures from `start` up to `end`, which is not one of them.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) struct MeasureRange {
    pub(crate) start: MeasureIndex,
    pub(crate) end: MeasureIndex,
}

impl MeasureRange {
    pub(crate) fn inclusive(first: MeasureIndex, last: MeasureIndex) -> Self {
        Self {
            start: first,
            end: last.next(),
        }
    }

    pub(crate) fn single(measure: MeasureIndex) -> Self {
        Self::inclusive(measure, measure)
    }

    pub(crate) fn len(self) -> usize {
        self.end.0.saturating_sub(self.start.0)
    }

    /// The last measure of a range that is not empty.
    pub(crate) fn last(self) -> MeasureIndex {
        self.end.previous().unwrap_or(self.start)
    }

    pub(crate) fn contains(self, measure: MeasureIndex) -> bool {
        self.start <= measure && measure < self.end
    }

    pub(crate) fn iter(self) -> impl DoubleEndedIterator<Item = MeasureIndex> + Clone {
        (self.start.0..self.end.0).map(MeasureIndex)
    }
}

/// Which of a song's tracks.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TrackIndex(usize);

impl TrackIndex {
    /// The track at an index, counted from 0.
    pub const fn new(index: usize) -> Self {
        Self(index)
    }

    /// Its index, counted from 0.
    pub const fn index(self) -> usize {
        self.0
    }

    /// Its number on the page, counted from 1.
    pub const fn number(self) -> usize {
        self.0.saturating_add(1)
    }

    /// Returns `None` for 0, which is the number of no track.
    pub(crate) fn from_number(number: usize) -> Option<Self> {
        number.checked_sub(1).map(Self)
    }
}

/// Which of a bar's voices.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct VoiceIndex(u8);

impl VoiceIndex {
    /// The upper voice, which is the only one in most bars.
    pub const FIRST: Self = Self(0);

    pub(crate) const COUNT: usize = 4;
    pub(crate) const ALL: [Self; Self::COUNT] = [Self(0), Self(1), Self(2), Self(3)];

    /// Its index, counted from 0.
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// A moment on the page. Positions are ordered as they are written, whatever the repeats say.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// The measure that it lies in.
    pub measure: MeasureIndex,
    /// The time since the start of that measure.
    pub at: Ticks,
}

impl Position {
    /// The start of a measure.
    pub const fn start_of(measure: MeasureIndex) -> Self {
        Self {
            measure,
            at: Ticks::ZERO,
        }
    }
}

/// The items that lie in one measure, out of a list that is sorted by position.
pub(crate) fn items_in_measure<T>(
    sorted: &[T],
    measure: MeasureIndex,
    position_of: impl Fn(&T) -> Position,
) -> &[T] {
    let start = sorted.partition_point(|item| position_of(item).measure < measure);
    let rest = &sorted[start..];
    let count = rest
        .iter()
        .take_while(|item| position_of(item).measure == measure)
        .count();
    &rest[..count]
}
