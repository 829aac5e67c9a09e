//! The library: the songs of some folders, a filter for them, and a preview of one.

mod areas;
mod browser;
mod catalogue;
mod entry;
mod preview;
mod scan;
mod song_list;
#[cfg(test)]
mod tests;

pub(super) use browser::Library;
pub(super) use scan::{ScanProgress, scan};
