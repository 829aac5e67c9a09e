//! The songs of a folder, for a songbook.

use super::source::SongSource;
use crate::decode::{FileKind, NameHint, file_kind};
use std::collections::HashSet;
use std::path::{Path, PathBuf};
use walkdir::{DirEntry, WalkDir};

/// Puts its songs in the place of each folder.
pub(super) fn with_folders_opened(sources: Vec<SongSource>) -> Vec<SongSource> {
    let mut opened = Vec::new();
    for source in sources {
        match source {
            SongSource::File(path) if path.is_dir() => {
                opened.extend(songs_in(&path).into_iter().map(SongSource::Listed))
            }
            other => opened.push(other),
        }
    }
    opened
}

/// They are in the order of their names, with those of all subfolders.
fn songs_in(folder: &Path) -> Vec<PathBuf> {
    // Links are followed, so a folder may be reached by several paths.
    let mut entered = HashSet::new();
    let is_new = |entry: &DirEntry| {
        !entry.file_type().is_dir() || entered.insert(entry.path().canonicalize().ok())
    };
    let walk = WalkDir::new(folder)
        .follow_links(true)
        .sort_by_key(|entry| {
            (
                entry.file_name().to_ascii_lowercase(),
                entry.file_name().to_owned(),
            )
        });

    let mut songs = Vec::new();
    for found in walk.into_iter().filter_entry(is_new) {
        let path = match &found {
            Ok(entry) if entry.file_type().is_file() => Some(entry.path()),
            Ok(_) => None,
            // A song that cannot be reached is reported when its turn comes.
            Err(error) => error.path(),
        };
        songs.extend(
            path.filter(|path| seems_to_hold_songs(path))
                .map(Path::to_path_buf),
        );
    }
    songs
}

fn seems_to_hold_songs(path: &Path) -> bool {
    match NameHint::of(path.as_os_str().as_encoded_bytes()) {
        NameHint::Song => true,
        NameHint::Zip => file_kind(path) != FileKind::Other,
        NameHint::MacMetadata | NameHint::Other => false,
    }
}
