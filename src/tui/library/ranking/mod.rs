//! Which songs pass the filter, and in which order they are listed.
//!
//! Names are split into `words`, and each word of the `filter` is a `term` that must match some
//! of them. The `index` holds the words of all songs, and gives each song its `rank`. Songs of equal
//! rank keep their `order`. The `ranker` puts these together, on a thread of its own.

mod filter;
mod index;
mod order;
mod rank;
mod ranker;
mod term;
#[cfg(test)]
mod tests;
mod words;

pub(super) use filter::Filter;
pub(crate) use order::LibraryKind;
pub(super) use ranker::{Listing, Query, QueryNumber, Ranker};
