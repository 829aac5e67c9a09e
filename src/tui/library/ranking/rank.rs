//! How well a song matches the filter.

use super::term::Closeness;

/// A lower rank is better. Each field only decides between songs that are equal in those above it.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rank {
    /// That of the term that matches worst.
    pub(super) closeness: Closeness,
    /// How far the letters of scattered terms lie apart.
    pub(super) gaps: u8,
    /// The terms that are not whole words.
    pub(super) inexact_terms: u8,
    pub(super) terms_only_in_file_name: u8,
    /// The words that were not typed, of an artist or a title that was. An exact name has none.
    pub(super) untyped_words: u8,
    /// Of an artist and a title that match equally, the artist comes first.
    pub(super) misses_artist: bool,
}

impl Rank {
    /// In a table that is sorted by a column, this keeps loose matches from mixing with good ones.
    pub(super) fn coarse(self) -> Self {
        Self {
            closeness: self.closeness.max(Closeness::StartOfWord),
            ..Self::default()
        }
    }
}

/// Counts that are larger than a rank can hold are all equally bad.
pub(super) fn add_to(count: &mut u8, more: usize) {
    *count = count.saturating_add(u8::try_from(more).unwrap_or(u8::MAX));
}
