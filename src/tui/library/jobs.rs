//! What the library asks of its threads, and what they answer.

use super::entry::{EntryId, SongEntry};
use super::facts::Finding;
use super::preview::{Preview, PreviewOrder};
use super::ranking::{Listing, Query, QueryNumber};
use std::sync::Arc;

pub(super) type Batch = Vec<(EntryId, Arc<SongEntry>)>;

pub(crate) enum LibraryJob {
    List(Query),
    ReadFacts(Batch),
    Preview(PreviewOrder),
}

pub(crate) enum LibraryNews {
    /// It answers a query, or more songs or facts have changed the answer.
    Listed(Listing),
    FactsRead(Vec<Finding>),
    Previewed(Preview),
}

/// What has been asked for, so that nothing is asked for twice.
#[derive(Default)]
pub(super) struct Asked {
    pub(super) query: QueryNumber,
    pub(super) preview: Option<PreviewOrder>,
    /// Facts are read one batch at a time, so that the rows on screen never wait for long.
    pub(super) awaits_facts: bool,
}
