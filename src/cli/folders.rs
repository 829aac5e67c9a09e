//! The songs of a folder, for a songbook.

use super::source::SongSource;
use crate::decode::{FileKind, NameHint, file_kind};
use std::collections::HashSet;
use std::path::Path;
use walkdir::{DirEntry, WalkDir};

/// Puts its songs in the place of each folder.
pub(super) fn with_folders_opened(sources: Vec<SongSource>) -> Vec<SongSource> {
    let mut opened = Vec::new();
    for source in sources {
        match source {
            SongSource::File(path) if path.is_dir() => opened.extend(songs_in(&path)),
            other => opened.push(other),
        }
    }
    opened
}

/// They are in the order of their names, with those of all subfolders.
fn songs_in(folder: &Path) -> Vec<SongSource> {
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
        match found {
            Ok(entry) if entry.file_type().is_file() && seems_to_hold_songs(entry.path()) => {
                songs.push(SongSource::Listed(entry.into_path()));
            }
            Ok(_) => {}
            Err(error) => songs.extend(unreachable_source(&error)),
        }
    }
    if songs.is_empty() {
        songs.push(SongSource::Unusable {
            path: folder.to_path_buf(),
            problem: "there is no song in this folder".to_string(),
        });
    }
    songs
}

/// A folder or a song that cannot be reached is reported when its turn comes.
fn unreachable_source(error: &walkdir::Error) -> Option<SongSource> {
    let path = error.path()?.to_path_buf();
    // A link that leads in a circle has no cause of this kind, and hides nothing.
    let cause = error.io_error()?;
    if path.is_dir() {
        let problem = format!("cannot read this folder: {cause}");
        return Some(SongSource::Unusable { path, problem });
    }
    seems_to_hold_songs(&path).then_some(SongSource::Listed(path))
}

fn seems_to_hold_songs(path: &Path) -> bool {
    match NameHint::of(path.as_os_str().as_encoded_bytes()) {
        NameHint::Song => true,
        NameHint::Zip => file_kind(path) != FileKind::Other,
        NameHint::MacMetadata | NameHint::Other => false,
    }
}
