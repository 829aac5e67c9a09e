//! All songs that were found, what is known of them, and which of them are in the table.

use super::entry::{EntryId, OpenFault, SongEntry};
use super::facts::{Finding, SongFacts};
use super::ranking::Listing;
use std::ops::Range;
use std::sync::Arc;

#[derive(Default)]
pub(super) struct Catalogue {
    entries: Vec<Arc<SongEntry>>,
    /// There is one for each entry. It is `None` until the whole song has been read.
    facts: Vec<Option<Result<SongFacts, OpenFault>>>,
    rows: Vec<EntryId>,
    recent: Vec<EntryId>,
    /// The songs whose credits may be misspelt until they are read whole.
    doubtful: Vec<EntryId>,
    is_complete: bool,
}

impl Catalogue {
    pub(super) fn found_count(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn listed_count(&self) -> usize {
        self.rows.len()
    }

    /// Whether all songs have been found.
    pub(super) fn is_complete(&self) -> bool {
        self.is_complete
    }

    pub(super) fn entry(&self, id: EntryId) -> &Arc<SongEntry> {
        &self.entries[id.0]
    }

    pub(super) fn facts(&self, id: EntryId) -> Option<&SongFacts> {
        self.facts[id.0].as_ref()?.as_ref().ok()
    }

    /// Reading the whole song has the last word over reading its start.
    pub(super) fn fault(&self, id: EntryId) -> Option<OpenFault> {
        match &self.facts[id.0] {
            Some(facts) => facts.as_ref().err().copied(),
            None => self.entry(id).fault,
        }
    }

    pub(super) fn is_recent(&self, id: EntryId) -> bool {
        self.recent.contains(&id)
    }

    pub(super) fn id_in_row(&self, row: usize) -> Option<EntryId> {
        self.rows.get(row).copied()
    }

    pub(super) fn row_of(&self, id: EntryId) -> Option<usize> {
        self.rows.iter().position(|&other| other == id)
    }

    /// The songs in these rows that have not been read whole.
    pub(super) fn unread_in(&self, rows: Range<usize>) -> impl Iterator<Item = EntryId> {
        let ids = rows.map_while(|row| self.id_in_row(row));
        ids.filter(|id| self.facts[id.0].is_none())
    }

    /// The songs that the filter may miss until they are read whole.
    pub(super) fn unread_doubtful(&self) -> impl Iterator<Item = EntryId> {
        let ids = self.doubtful.iter().copied();
        ids.filter(|id| self.facts[id.0].is_none())
    }

    pub(super) fn take_listing(&mut self, listing: Listing) {
        for entry in listing.new_entries {
            if entry.may_be_misspelt() {
                self.doubtful.push(EntryId(self.entries.len()));
            }
            self.entries.push(entry);
        }
        self.facts.resize(self.entries.len(), None);
        self.rows = listing.rows;
        self.recent = listing.recent;
        self.is_complete = listing.is_complete;
    }

    pub(super) fn learn(&mut self, finding: Finding) {
        self.facts[finding.id.0] = Some(finding.facts);
        if let Some(entry) = finding.corrected {
            self.entries[finding.id.0] = entry;
        }
    }
}
