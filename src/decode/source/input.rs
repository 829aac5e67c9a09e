//! A file that can be read again and again: one on disk, or a stream that is kept in memory.

use super::open_error::OpenError;
use crate::decode::format::{Format, IDENTIFYING_BYTES};
use crate::decode::text::printable;
use std::fs::File;
use std::io::{self, BufReader, Cursor, Read, Seek};
use std::path::{Path, PathBuf};
use std::sync::Arc;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum InputFile {
    OnDisk(PathBuf),
    InMemory(KeptStream),
}

#[derive(Debug, Clone, Eq)]
pub(crate) struct KeptStream {
    name: String,
    bytes: Arc<Vec<u8>>,
}

impl PartialEq for KeptStream {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.bytes, &other.bytes)
    }
}

impl AsRef<[u8]> for KeptStream {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

pub(super) trait ReadAndSeek: Read + Seek {}

impl<T: Read + Seek> ReadAndSeek for T {}

impl InputFile {
    /// A pipe or a device can be read only once, so it is read now.
    pub(crate) fn at(path: &Path) -> Result<Self, OpenError> {
        let found = path.metadata()?;
        if found.is_file() || found.is_dir() {
            return Ok(Self::OnDisk(path.to_path_buf()));
        }
        Self::from_stream(&path.to_string_lossy(), File::open(path)?)
    }

    /// Refuses anything that is not a song or a zip, before the rest of it is read.
    pub(crate) fn from_stream(name: &str, mut stream: impl Read) -> Result<Self, OpenError> {
        let mut bytes = read_start(&mut stream)?;

        // With the bytes already read this passes the limit, so a longer stream is refused later.
        let most = Format::of(&bytes)?.size_limit().most;
        stream.take(most as u64).read_to_end(&mut bytes)?;
        Ok(Self::InMemory(KeptStream {
            name: name.to_string(),
            bytes: Arc::new(bytes),
        }))
    }

    pub(crate) fn path(&self) -> Option<&Path> {
        match self {
            Self::OnDisk(path) => Some(path),
            Self::InMemory(_) => None,
        }
    }

    /// What messages call it. It is safe to print.
    pub(crate) fn name(&self) -> String {
        match self {
            Self::OnDisk(path) => printable(&path.to_string_lossy()),
            Self::InMemory(stream) => printable(&stream.name),
        }
    }

    pub(super) fn reader(&self) -> Result<Box<dyn ReadAndSeek>, OpenError> {
        Ok(match self {
            Self::OnDisk(path) => {
                let file = open_regular_file(path)?;
                Box::new(BufReader::with_capacity(IDENTIFYING_BYTES, file))
            }
            Self::InMemory(stream) => Box::new(Cursor::new(stream.clone())),
        })
    }
}

/// A set list may name anything, and opening a pipe could wait for ever.
fn open_regular_file(path: &Path) -> Result<File, OpenError> {
    let found = path.metadata()?;
    if found.is_dir() {
        return Err(OpenError::Folder);
    }
    if !found.is_file() {
        return Err(OpenError::Special);
    }
    Ok(File::open(path)?)
}

/// Reads enough to tell what a file is.
pub(super) fn read_start(stream: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(IDENTIFYING_BYTES);
    stream
        .take(IDENTIFYING_BYTES as u64)
        .read_to_end(&mut bytes)?;
    Ok(bytes)
}
