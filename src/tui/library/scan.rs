//! Finds the songs in folders and zips and reads their titles, on several cores.

use super::entry::{OpenFault, SongEntry};
use crate::decode::{
    DecodeOptions, ErrorKind, InputFile, NameHint, OpenError, SongFile, SongLocation,
};
use crate::song::Credits;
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

/// Where the library looks for songs.
#[derive(Debug, Clone)]
pub(crate) enum LibraryInput {
    /// With all its subfolders.
    Folder(PathBuf),
    /// A song or a zip. If it is neither, it is listed with its fault.
    File(InputFile),
}

/// Returns when all songs are found. `tell` is called from several threads.
pub(super) fn scan(
    inputs: &[LibraryInput],
    decoding: &DecodeOptions,
    tell: impl Fn(Vec<SongEntry>) + Sync,
) {
    let folders = EnteredFolders::default();
    let inputs = inputs.iter().enumerate();
    let files = Mutex::new(inputs.flat_map(|(index, input)| candidates_in(input, index, &folders)));

    let cores = thread::available_parallelism().map_or(1, usize::from);
    thread::scope(|scope| {
        for _ in 0..cores.min(MOST_THREADS) {
            scope.spawn(|| read_batches(&files, decoding, &tell));
        }
    });
}

/// The work of one thread. All threads take their files from the same walk.
fn read_batches(
    files: &Mutex<impl Iterator<Item = FoundFile>>,
    decoding: &DecodeOptions,
    tell: &impl Fn(Vec<SongEntry>),
) {
    let mut batch_size = FIRST_BATCH;
    loop {
        let batch: Vec<FoundFile> = match files.lock() {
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
                    tell(mem::take(&mut entries));
                }
            });
        }
        if !entries.is_empty() {
            tell(entries);
        }
        batch_size = LARGEST_BATCH.min(batch_size * 2);
    }
}

/// A file that may be a song, or a zip of songs.
struct FoundFile {
    file: InputFile,
    /// Its path without any links. A stream has none.
    real_path: Option<PathBuf>,
    input_index: usize,
    if_no_song: IfNoSong,
}

impl FoundFile {
    fn entry(&self, location: SongLocation, credits: Result<Credits, OpenFault>) -> SongEntry {
        SongEntry::new(location, self.real_path.clone(), self.input_index, credits)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum IfNoSong {
    /// The user named it, or it is named like a song.
    ListAsUnreadable,
    /// It is a zip that lies in a folder, and may hold anything.
    LeaveOut,
}

fn read_entries(candidate: FoundFile, decoding: &DecodeOptions, mut add: impl FnMut(SongEntry)) {
    let Err(error) = read_songs(&candidate, decoding, &mut add) else {
        return;
    };
    let is_no_song =
        matches!(error, OpenError::Song(error) if error.kind() == ErrorKind::NotGuitarPro);
    if is_no_song && candidate.if_no_song == IfNoSong::LeaveOut {
        return;
    }
    let location = SongLocation::whole(candidate.file.clone());
    let fault = OpenFault::of(&location);
    add(candidate.entry(location, Err(fault)));
}

fn read_songs(
    candidate: &FoundFile,
    decoding: &DecodeOptions,
    add: &mut impl FnMut(SongEntry),
) -> Result<(), OpenError> {
    let mut file = SongFile::open(&candidate.file)?;
    for location in file.songs(decoding)? {
        let credits = file.credits(&location, decoding);
        add(candidate.entry(location, credits.map_err(|_| OpenFault::Unreadable)));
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
        match self.real_paths.lock() {
            Ok(mut real_paths) => real_paths.insert(real_path_of(folder)),
            Err(_) => false,
        }
    }
}

fn real_path_of(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.into())
}

fn candidates_in<'a>(
    input: &LibraryInput,
    input_index: usize,
    folders: &'a EnteredFolders,
) -> Box<dyn Iterator<Item = FoundFile> + Send + 'a> {
    match input {
        LibraryInput::File(file) => Box::new(iter::once(FoundFile {
            file: file.clone(),
            real_path: file.path().map(real_path_of),
            input_index,
            if_no_song: IfNoSong::ListAsUnreadable,
        })),
        LibraryInput::Folder(path) => {
            let walk = WalkDir::new(path)
                .follow_links(true)
                .into_iter()
                .filter_entry(|entry| !entry.file_type().is_dir() || folders.enter(entry.path()));
            let mut last_folder = LastFolder::default();
            Box::new(walk.filter_map(move |found| candidate(found, input_index, &mut last_folder)))
        }
    }
}

/// Finding a real path is slow, so it is done once for all files of a folder.
#[derive(Default)]
struct LastFolder {
    path: PathBuf,
    real_path: PathBuf,
}

impl LastFolder {
    /// The file must not be a link itself.
    fn real_path_of(&mut self, file: &Path) -> PathBuf {
        let folder = file.parent().unwrap_or(file);
        if folder != self.path {
            self.path = folder.to_path_buf();
            self.real_path = real_path_of(folder);
        }
        self.real_path.join(file.file_name().unwrap_or_default())
    }
}

/// A song that cannot be reached, such as a broken link, is listed too, with its fault.
fn candidate(
    found: Result<DirEntry, walkdir::Error>,
    input_index: usize,
    last_folder: &mut LastFolder,
) -> Option<FoundFile> {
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
    let real_path = match &found {
        Ok(entry) if !entry.path_is_symlink() => last_folder.real_path_of(path),
        _ => real_path_of(path),
    };
    Some(FoundFile {
        file: InputFile::OnDisk(path.to_path_buf()),
        real_path: Some(real_path),
        input_index,
        if_no_song,
    })
}
