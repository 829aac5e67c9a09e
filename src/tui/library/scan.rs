//! Finds the songs in folders and zips and reads their titles, on several cores.

use super::entry::SongEntry;
use crate::decode::{
    DecodeOptions, ErrorKind, InputFile, NameHint, OpenError, SongFile, SongLocation,
};
use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::thread;
use std::{iter, mem};
use walkdir::{DirEntry, WalkDir};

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
    inputs: &[InputFile],
    decoding: &DecodeOptions,
    tell: impl Fn(ScanProgress) + Sync,
) {
    let folders = EnteredFolders::default();
    let files = Mutex::new(
        inputs
            .iter()
            .flat_map(|input| candidates_in(input, &folders)),
    );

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
    files: &Mutex<impl Iterator<Item = Candidate>>,
    decoding: &DecodeOptions,
    tell: &impl Fn(ScanProgress),
) {
    let mut batch_size = FIRST_BATCH;
    loop {
        let batch: Vec<Candidate> = match files.lock() {
            Ok(mut files) => files.by_ref().take(batch_size).collect(),
            Err(_) => return,
        };
        if batch.is_empty() {
            return;
        }

        let mut entries = Vec::new();
        for candidate in batch {
            read_entries(candidate, decoding, |entry| {
                entries.push(entry);
                // One zip may hold thousands, which should not all wait for the last.
                if entries.len() >= batch_size {
                    tell(ScanProgress::Found(mem::take(&mut entries)));
                }
            });
        }
        if !entries.is_empty() {
            tell(ScanProgress::Found(entries));
        }
        batch_size = LARGEST_BATCH.min(batch_size * 2);
    }
}

/// A file that may be a song, or a zip of songs.
struct Candidate {
    file: InputFile,
    if_no_song: IfNoSong,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum IfNoSong {
    /// The user named it, or it is named like a song.
    ListAsUnreadable,
    /// It is a zip that lies in a folder, and may hold anything.
    LeaveOut,
}

fn read_entries(candidate: Candidate, decoding: &DecodeOptions, mut add: impl FnMut(SongEntry)) {
    let Err(error) = read_songs(&candidate.file, decoding, &mut add) else {
        return;
    };
    let is_no_song =
        matches!(error, OpenError::Song(error) if error.kind() == ErrorKind::NotGuitarPro);
    if is_no_song && candidate.if_no_song == IfNoSong::LeaveOut {
        return;
    }
    add(SongEntry::new(SongLocation::whole(candidate.file), None));
}

fn read_songs(
    input: &InputFile,
    decoding: &DecodeOptions,
    add: &mut impl FnMut(SongEntry),
) -> Result<(), OpenError> {
    let mut file = SongFile::open(input)?;
    for location in file.songs(decoding)? {
        let credits = file.credits(&location, decoding).ok();
        add(SongEntry::new(location, credits));
    }
    Ok(())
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

fn candidates_in<'a>(
    input: &InputFile,
    folders: &'a EnteredFolders,
) -> Box<dyn Iterator<Item = Candidate> + Send + 'a> {
    let Some(path) = input.path() else {
        return Box::new(iter::once(Candidate {
            file: input.clone(),
            if_no_song: IfNoSong::ListAsUnreadable,
        }));
    };
    let walk = WalkDir::new(path)
        .follow_links(true)
        .into_iter()
        .filter_entry(|entry| !entry.file_type().is_dir() || folders.enter(entry.path()));
    Box::new(walk.filter_map(candidate))
}

/// A song that cannot be reached, such as a broken link, is listed too. It shows as unreadable.
fn candidate(found: Result<DirEntry, walkdir::Error>) -> Option<Candidate> {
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
    let if_no_song = match NameHint::of(path.as_os_str().as_encoded_bytes()) {
        _ if is_named_by_user => IfNoSong::ListAsUnreadable,
        NameHint::Song => IfNoSong::ListAsUnreadable,
        NameHint::Zip => IfNoSong::LeaveOut,
        NameHint::MacMetadata | NameHint::Other => return None,
    };
    Some(Candidate {
        file: InputFile::OnDisk(path.to_path_buf()),
        if_no_song,
    })
}
