//! Finds the files that may hold songs, in the folders and files that the library was given.

use super::entry::{OpenFault, SongEntry};
use crate::decode::{InputFile, NameHint, SongLocation};
use crate::song::Credits;
use std::collections::HashSet;
use std::iter;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use walkdir::{DirEntry, WalkDir};

/// Where the library looks for songs.
#[derive(Debug, Clone)]
pub(crate) enum LibraryInput {
    /// With all its subfolders.
    Folder(PathBuf),
    /// A song or a zip. If it is neither, it is listed with its fault.
    File(InputFile),
}

/// A file that may be a song, or a zip of songs.
pub(super) struct FoundFile {
    pub(super) file: InputFile,
    /// Its path without any links. A stream has none.
    real_path: Option<PathBuf>,
    input_index: usize,
    pub(super) if_no_song: IfNoSong,
}

impl FoundFile {
    pub(super) fn entry(
        &self,
        location: SongLocation,
        credits: Result<Credits, OpenFault>,
    ) -> SongEntry {
        SongEntry::new(location, self.real_path.clone(), self.input_index, credits)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum IfNoSong {
    /// The user named it, or it is named like a song.
    ListAsUnreadable,
    /// It is a zip that lies in a folder, and may hold anything.
    LeaveOut,
}

/// Links are followed, so a folder may be reached by several paths. It is entered only once.
#[derive(Default)]
pub(super) struct EnteredFolders {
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

pub(super) fn files_in<'a>(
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
            Box::new(walk.filter_map(move |found| found_file(found, input_index, &mut last_folder)))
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
fn found_file(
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
