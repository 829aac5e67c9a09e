//! The library: the songs of some folders or of a set list, a filter for them, and a preview of one.
//!
//! The [`Library`] in `browser` is the state, and `view` draws it: a `table` of the `catalogue`, and
//! a `preview`. It does nothing slow itself. It names `jobs`, and the `workers` answer with news:
//! they `walk` the folders, `scan` the files for each `entry`, do the `ranking`, and read the `facts`
//! and the previews.

mod areas;
mod browser;
mod catalogue;
mod columns;
mod entry;
mod facts;
mod history;
mod jobs;
mod preview;
mod ranking;
mod row_cursor;
mod scan;
mod sorting;
mod table;
#[cfg(test)]
pub(super) mod test_bench;
#[cfg(test)]
mod tests;
mod view;
mod walk;
mod workers;

pub(super) use browser::Library;
pub(super) use history::History;
pub(super) use jobs::LibraryNews;
pub(crate) use ranking::LibraryKind;
pub(crate) use walk::LibraryInput;
pub(super) use workers::{ReadOptions, Workers};
