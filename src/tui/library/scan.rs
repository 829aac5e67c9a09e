//! Finds the songs in folders and reads their titles, on several cores.

use super::entry::SongEntry;
use crate::decode::{DecodeOptions, read_credits};
use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::thread;
use walkdir::{DirEntry, WalkDir};

/// Within a folder only these are tried. A file's content decides what it really is.
const EXTENSIONS: [&str; 8] = ["gp", "gp3", "gp4", "gp5", "gp7", "gp8", "gpx", "gtp"];

// The first songs come in small batches, to show at once. Later ones come in large batches, to
// cost few frames.
const FIRST_BATCH: usize = 16;
const LARGEST_BATCH: usize = 512;

const MOST_THREADS: usize = 8;

pub(crate) enum ScanProgress {
    Found(Vec<SongEntry>),
    Done,
}

/// Returns when all songs are found. `tell` is called from several threads.
pub(crate) fn scan(
    paths: &[PathBuf],
    decoding: &DecodeOptions,
    tell: impl Fn(ScanProgress) + Sync,
) {
    let folders = EnteredFolders::default();
    let files = Mutex::new(paths.iter().flat_map(|path| songs_in(path, &folders)));

    let cores = thread::available_parallelism().map_or(1, usize::from);
    thread::scope(|scope| {
        for _ in 0..cores.min(MOST_THREADS) {
            scope.spawn(|| read_batches(&files, decoding, &tell));
        }
    });
    tell(ScanProgress::Done);
}

/// The work of one thread. All threads take their files from the same walk.
fn read_batches(
    files: &Mutex<impl Iterator<Item = PathBuf>>,
    decoding: &DecodeOptions,
    tell: &impl Fn(ScanProgress),
) {
    let mut batch_size = FIRST_BATCH;
    loop {
        let batch: Vec<PathBuf> = match files.lock() {
            Ok(mut files) => files.by_ref().take(batch_size).collect(),
            Err(_) => return,
        };
        if batch.is_empty() {
            return;
        }

        let mut entries = Vec::new();
        for path in batch {
            let credits = read_credits(&path, decoding).ok();
            entries.push(SongEntry::new(path, credits));
        }
        tell(ScanProgress::Found(entries));
        batch_size = LARGEST_BATCH.min(batch_size * 2);
    }
}

/// Links are followed, so a folder may be reached by several paths. It is entered only once.
#[derive(Default)]
struct EnteredFolders {
    real_paths: Mutex<HashSet<PathBuf>>,
}

impl EnteredFolders {
    /// Returns false if the folder has been entered before.
    fn enter(&self, folder: &Path) -> bool {
        let real_path = folder.canonicalize().unwrap_or_else(|_| folder.into());
        match self.real_paths.lock() {
            Ok(mut real_paths) => real_paths.insert(real_path),
            Err(_) => false,
        }
    }
}

fn songs_in(path: &Path, folders: &EnteredFolders) -> impl Iterator<Item = PathBuf> {
    WalkDir::new(path)
        .follow_links(true)
        .into_iter()
        .filter_entry(|entry| !entry.file_type().is_dir() || folders.enter(entry.path()))
        .filter_map(song_path)
}

/// A song that cannot be reached, such as a broken link, is listed too. It shows as unreadable.
fn song_path(found: Result<DirEntry, walkdir::Error>) -> Option<PathBuf> {
    let path;
    let depth;
    match &found {
        Ok(entry) if !entry.file_type().is_file() => return None,
        Ok(entry) => {
            path = entry.path();
            depth = entry.depth();
        }
        Err(error) => {
            path = error.path()?;
            depth = error.depth();
        }
    }

    let is_named_by_user = depth == 0;
    if is_named_by_user || has_song_extension(path) {
        return Some(path.to_path_buf());
    }
    None
}

fn has_song_extension(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    EXTENSIONS
        .iter()
        .any(|known| extension.eq_ignore_ascii_case(known))
}
