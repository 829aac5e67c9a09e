//! One file of the library.

use crate::decode::printable;
use crate::song::Credits;
use crate::tui::case_folding::case_folded;
use std::path::PathBuf;

pub(crate) struct SongEntry {
    pub(super) path: PathBuf,
    pub(super) artist: String,
    /// A song without a title goes by the name of its file.
    pub(super) title: String,
    pub(super) is_unreadable: bool,
    /// The artist, the title and the file's name, case-folded for sorting and matching.
    pub(super) search_text: String,
}

impl SongEntry {
    /// A file that cannot be read has no credits.
    pub(super) fn new(path: PathBuf, credits: Option<Credits>) -> Self {
        let is_unreadable = credits.is_none();
        let Credits { artist, title, .. } = credits.unwrap_or_default();
        let file_name = printable(&path.file_name().unwrap_or_default().to_string_lossy());
        let search_text = case_folded(&format!("{artist}  {title}  {file_name}"));
        Self {
            path,
            artist,
            title: if title.is_empty() { file_name } else { title },
            is_unreadable,
            search_text: search_text.trim_start().to_string(),
        }
    }
}
