//! Turns what the user asks for into the rows of the table.

use super::filter::Filter;
use super::index::Index;
use super::order::{LibraryKind, Order, Sorter};
use crate::tui::library::entry::{EntryId, SongEntry};
use crate::tui::library::facts::Finding;
use crate::tui::library::history::History;
use crate::tui::library::sorting::Sorting;
use std::mem;
use std::sync::Arc;

/// Tells which query a listing answers, since the user may have typed on in the meantime.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) struct QueryNumber(usize);

impl QueryNumber {
    pub(crate) fn next(self) -> Self {
        Self(self.0 + 1)
    }
}

#[derive(Debug, Default, Clone)]
pub(crate) struct Query {
    pub(in crate::tui::library) number: QueryNumber,
    pub(in crate::tui::library) filter: Arc<Filter>,
    pub(in crate::tui::library) sorting: Option<Sorting>,
    pub(in crate::tui::library) history: Arc<History>,
}

pub(crate) struct Listing {
    pub(in crate::tui::library) query: QueryNumber,
    /// The songs that were found since the last listing, in the order of their ids.
    pub(in crate::tui::library) new_entries: Vec<Arc<SongEntry>>,
    pub(in crate::tui::library) rows: Vec<EntryId>,
    /// The songs that are at the top because they were viewed lately.
    pub(in crate::tui::library) recent: Vec<EntryId>,
    /// Whether all songs have been found.
    pub(in crate::tui::library) is_complete: bool,
}

pub(in crate::tui::library) struct Ranker {
    kind: LibraryKind,
    query: Query,
    index: Index,
    sorter: Sorter,
    /// It is `None` when it must be worked out again. A change of the filter alone keeps it.
    order: Option<Order>,
    new_entries: Vec<Arc<SongEntry>>,
    is_complete: bool,
}

impl Ranker {
    pub(crate) fn new(kind: LibraryKind, query: Query) -> Self {
        Self {
            kind,
            query,
            index: Index::default(),
            sorter: Sorter::default(),
            order: None,
            new_entries: Vec::new(),
            is_complete: false,
        }
    }

    pub(crate) fn add(&mut self, entries: Vec<SongEntry>) {
        for entry in entries.into_iter().map(Arc::new) {
            self.index.add(&entry);
            self.sorter.add(entry.clone());
            self.new_entries.push(entry);
        }
        self.order = None;
    }

    pub(crate) fn complete(&mut self) {
        self.is_complete = true;
    }

    pub(crate) fn learn(&mut self, findings: &[Finding]) {
        for finding in findings {
            self.sorter.learn(finding);
            if let Some(entry) = &finding.corrected {
                self.index.replace(finding.id, entry);
            }
            if finding.corrected.is_some() || self.query.sorts_by_facts() {
                self.order = None;
            }
        }
    }

    pub(crate) fn ask(&mut self, query: Query) {
        let has_same_history = Arc::ptr_eq(&query.history, &self.query.history);
        if query.sorting != self.query.sorting || !has_same_history {
            self.order = None;
        }
        self.query = query;
    }

    /// Whether songs or facts have come in that may change the last listing.
    pub(crate) fn is_out_of_date(&self) -> bool {
        self.order.is_none()
    }

    pub(crate) fn list(&mut self) -> Listing {
        let query = &self.query;
        let order = self
            .order
            .get_or_insert_with(|| self.sorter.order(self.kind, query.sorting, &query.history));
        Listing {
            query: query.number,
            new_entries: mem::take(&mut self.new_entries),
            rows: rows_for(query, &self.index, &order.ids),
            recent: order.recent.clone(),
            is_complete: self.is_complete,
        }
    }
}

impl Query {
    pub(crate) fn sorts_by_facts(&self) -> bool {
        self.sorting.is_some_and(|sorting| sorting.column.is_fact())
    }
}

fn rows_for(query: &Query, index: &Index, order: &[EntryId]) -> Vec<EntryId> {
    if query.filter.is_empty() {
        return order.to_vec();
    }

    let mut ranks = vec![None; order.len()];
    for (id, rank) in index.search(&query.filter) {
        ranks[id.0] = match query.sorting {
            Some(_) => Some(rank.coarse()),
            None => Some(rank),
        };
    }

    let mut ranked = Vec::new();
    for &id in order {
        if let Some(rank) = ranks[id.0] {
            ranked.push((rank, id));
        }
    }
    ranked.sort_by_key(|&(rank, _id)| rank);
    ranked.into_iter().map(|(_rank, id)| id).collect()
}
