//! Tells whether a file holds songs, without decoding any.

use super::input::read_start;
use crate::decode::error::{Cause, ErrorKind};
use crate::decode::format::{Container, Format};
use crate::decode::names::NameHint;
use crate::decode::options::DecodeOptions;
use crate::decode::song_zip::{SongZip, list_songs};
use std::fs::File;
use std::io::BufReader;
use std::path::Path;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum FileKind {
    /// It may be whole, damaged or locked.
    Song,
    /// A plain zip with at least one song in it.
    ZipOfSongs,
    /// Anything else, or a file that cannot be read.
    Other,
}

pub(crate) fn file_kind(path: &Path) -> FileKind {
    let Ok(mut file) = File::open(path) else {
        return FileKind::Other;
    };
    let Ok(start) = read_start(&mut file) else {
        return FileKind::Other;
    };

    match Format::of(&start) {
        Ok(Format::Gp6To8(Container::Zip)) => {
            kind_of_zip(file).unwrap_or_else(|_| kind_of_broken_zip(path, &start))
        }
        Err(cause) if cause.kind() == ErrorKind::NotGuitarPro => FileKind::Other,
        Ok(_) | Err(_) => FileKind::Song,
    }
}

fn kind_of_zip(file: File) -> Result<FileKind, Cause> {
    let Some(mut zip) = SongZip::open(BufReader::new(file))? else {
        return Ok(FileKind::Song);
    };
    match list_songs(&mut zip, &DecodeOptions::default()) {
        Ok(_) => Ok(FileKind::ZipOfSongs),
        Err(Cause::NoSongInZip) => Ok(FileKind::Other),
        Err(_) if zip.names_a_song() => Ok(FileKind::ZipOfSongs),
        Err(_) => Ok(FileKind::Other),
    }
}

/// Without a directory, only its own name and those of its first members are left to go by.
fn kind_of_broken_zip(path: &Path, start: &[u8]) -> FileKind {
    let hint = NameHint::of(path.as_os_str().as_encoded_bytes());
    let start = String::from_utf8_lossy(start).to_lowercase();
    if hint == NameHint::Song || start.contains("content/") {
        FileKind::Song
    } else if start.contains(".gp") || start.contains(".gtp") {
        FileKind::ZipOfSongs
    } else {
        FileKind::Other
    }
}
