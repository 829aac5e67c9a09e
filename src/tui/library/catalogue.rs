//! All songs that were found, and which of them pass the filter, in the order of the list.

use super::entry::SongEntry;
use crate::tui::case_folding::case_folded;
use nucleo_matcher::pattern::{AtomKind, CaseMatching, Normalization, Pattern};
use nucleo_matcher::{Matcher, Utf32Str};
use std::cmp::Ordering;

/// Identifies an entry. Unlike its row, it stays the same when the list is filtered or grows.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct EntryId(usize);

/// An entry that passes the filter.
struct Listing {
    id: EntryId,
    /// A better match has a higher score.
    score: u32,
}

#[derive(Default)]
pub(super) struct Catalogue {
    /// They are in the order in which they were found.
    entries: Vec<SongEntry>,
    listings: Vec<Listing>,
    filter: Pattern,
    matcher: Matcher,
}

impl Catalogue {
    pub(super) fn found_count(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn listed_count(&self) -> usize {
        self.listings.len()
    }

    pub(super) fn entry(&self, id: EntryId) -> &SongEntry {
        &self.entries[id.0]
    }

    pub(super) fn entry_mut(&mut self, id: EntryId) -> &mut SongEntry {
        &mut self.entries[id.0]
    }

    pub(super) fn id_in_row(&self, row: usize) -> Option<EntryId> {
        Some(self.listings.get(row)?.id)
    }

    pub(super) fn row_of(&self, id: EntryId) -> Option<usize> {
        self.listings.iter().position(|listing| listing.id == id)
    }

    pub(super) fn add(&mut self, found: Vec<SongEntry>) {
        let first_new = EntryId(self.entries.len());
        self.entries.extend(found);
        self.list_matches_from(first_new);
    }

    /// The letters of each word of the filter need only come in order.
    pub(super) fn set_filter(&mut self, text: &str) {
        self.filter = Pattern::new(
            &case_folded(text),
            CaseMatching::Ignore,
            Normalization::Never,
            AtomKind::Fuzzy,
        );
        self.listings.clear();
        self.list_matches_from(EntryId(0));
    }

    fn list_matches_from(&mut self, first: EntryId) {
        let mut letters = Vec::new();
        for (index, entry) in self.entries.iter().enumerate().skip(first.0) {
            let search_text = Utf32Str::new(&entry.search_text, &mut letters);
            if let Some(score) = self.filter.score(search_text, &mut self.matcher) {
                let id = EntryId(index);
                self.listings.push(Listing { id, score });
            }
        }
        self.listings
            .sort_by(|one, other| compare(one, other, &self.entries));
    }
}

/// The best match comes first. Unreadable files and songs without an artist come after their equals.
fn compare(one: &Listing, other: &Listing, entries: &[SongEntry]) -> Ordering {
    let song = &entries[one.id.0];
    let other_song = &entries[other.id.0];
    let by_score = other.score.cmp(&one.score);
    by_score
        .then(song.is_unreadable.cmp(&other_song.is_unreadable))
        .then(song.artist.is_empty().cmp(&other_song.artist.is_empty()))
        .then_with(|| song.search_text.cmp(&other_song.search_text))
        .then(one.id.cmp(&other.id))
}
