//! Finds the songs in folders and reads their titles, on all cores.

use super::Entry;
use crate::old_decode as decode;
use encoding_rs::Encoding;
use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use walkdir::WalkDir;

/// Within a folder only these are tried. What each file really is, its content decides.
const EXTENSIONS: [&str; 8] = ["gp", "gp3", "gp4", "gp5", "gp7", "gp8", "gpx", "gtp"];
/// The first songs come in small batches, to show at once; later ones in large, to cost the screen little.
const BATCHES: (usize, usize) = (16, 512);

pub enum Progress {
    Found(Vec<Entry>),
    Done,
}

pub fn scan(
    paths: &[PathBuf],
    encoding: Option<&'static Encoding>,
    tell: impl Fn(Progress) + Sync,
) {
    let entered = Mutex::new(HashSet::new());
    let files = Mutex::new(paths.iter().flat_map(|path| files_in(path, &entered)));
    let work = || {
        let mut size = BATCHES.0;
        loop {
            let batch: Vec<PathBuf> = files
                .lock()
                .map(|mut files| files.by_ref().take(size).collect())
                .unwrap_or_default();
            if batch.is_empty() {
                return;
            }
            let entry = |path: PathBuf| {
                Entry::new(
                    decode::read_credits(&path, encoding).map_err(|error| error.to_string()),
                    path,
                )
            };
            tell(Progress::Found(batch.into_iter().map(entry).collect()));
            size = (size * 2).min(BATCHES.1);
        }
    };
    let cores = std::thread::available_parallelism()
        .map_or(1, usize::from)
        .min(8);
    std::thread::scope(|scope| (0..cores).for_each(|_| drop(scope.spawn(work))));
    tell(Progress::Done);
}

/// Links are followed, but no folder is entered twice. A path that is no folder is listed whatever its name.
fn files_in(
    path: &Path,
    entered: &Mutex<HashSet<Option<PathBuf>>>,
) -> impl Iterator<Item = PathBuf> {
    let is_new = |folder: &Path| {
        entered
            .lock()
            .is_ok_and(|mut entered| entered.insert(folder.canonicalize().ok()))
    };
    let is_song = |path: &Path| {
        path.extension().is_some_and(|found| {
            EXTENSIONS
                .iter()
                .any(|known| found.eq_ignore_ascii_case(known))
        })
    };
    let walk = WalkDir::new(path).follow_links(true).into_iter();
    walk.filter_entry(move |entry| !entry.file_type().is_dir() || is_new(entry.path()))
        .filter_map(move |entry| match entry {
            Ok(entry) => (entry.file_type().is_file()
                && (entry.depth() == 0 || is_song(entry.path())))
            .then(|| entry.into_path()),
            Err(error) => error
                .path()
                .filter(|path| error.depth() == 0 || is_song(path))
                .map(Path::to_path_buf),
        })
}
