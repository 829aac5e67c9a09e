//! Lists the songs of each file that the `walk` finds and reads their titles, on several cores.

use super::entry::{OpenFault, SongEntry};
use super::walk::{EnteredFolders, FoundFile, IfNoSong, LibraryInput, files_in};
use crate::decode::{DecodeOptions, ErrorKind, OpenError, SongFile, SongLocation};
use std::mem;
use std::sync::Mutex;
use std::thread;

// The first songs come in small batches, to show at once. Later ones come in large batches, to
// cost few frames.
const FIRST_BATCH: usize = 16;
const LARGEST_BATCH: usize = 512;

const MOST_THREADS: usize = 8;

/// Returns when all songs are found. `tell` is called from several threads.
pub(super) fn scan(
    inputs: &[LibraryInput],
    decoding: &DecodeOptions,
    tell: impl Fn(Vec<SongEntry>) + Sync,
) {
    let folders = EnteredFolders::default();
    let inputs = inputs.iter().enumerate();
    let files = Mutex::new(inputs.flat_map(|(index, input)| files_in(input, index, &folders)));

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
        for found_file in batch {
            read_entries(found_file, decoding, |entry| {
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

fn read_entries(found_file: FoundFile, decoding: &DecodeOptions, mut add: impl FnMut(SongEntry)) {
    let Err(error) = read_songs(&found_file, decoding, &mut add) else {
        return;
    };
    let is_no_song =
        matches!(error, OpenError::Song(error) if error.kind() == ErrorKind::NotGuitarPro);
    if is_no_song && found_file.if_no_song == IfNoSong::LeaveOut {
        return;
    }
    let location = SongLocation::whole(found_file.file.clone());
    let fault = OpenFault::of(&location);
    add(found_file.entry(location, Err(fault)));
}

fn read_songs(
    found_file: &FoundFile,
    decoding: &DecodeOptions,
    add: &mut impl FnMut(SongEntry),
) -> Result<(), OpenError> {
    let mut file = SongFile::open(&found_file.file)?;
    for location in file.songs(decoding)? {
        let credits = file.credits(&location, decoding);
        add(found_file.entry(location, credits.map_err(|_| OpenFault::Unreadable)));
    }
    Ok(())
}
