//! One song of the library.

use crate::decode::SongLocation;
use crate::song::Credits;
use crate::tui::case_folding::case_folded;

pub(crate) struct SongEntry {
    pub(super) location: SongLocation,
    pub(super) artist: String,
    /// A song without a title goes by the name of its file.
    pub(super) title: String,
    pub(super) is_unreadable: bool,
    /// The artist, the title and the file's name, case-folded for sorting and matching.
    pub(super) search_text: String,
}

impl SongEntry {
    /// A file that cannot be read has no credits.
    pub(super) fn new(location: SongLocation, credits: Option<Credits>) -> Self {
        let is_unreadable = credits.is_none();
        let Credits { artist, title, .. } = credits.unwrap_or_default();
        let file_name = location.file_name();
        let search_text = case_folded(&format!("{artist}  {title}  {file_name}"));
        Self {
            location,
            artist,
            title: if title.is_empty() { file_name } else { title },
            is_unreadable,
            search_text: search_text.trim_start().to_string(),
        }
    }
}
