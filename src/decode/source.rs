//! Reads no more of a file or a stream than is needed, or allowed.

use super::binary::Reader;
use super::decoded::Decoded;
use super::error::{Error, ErrorKind};
use super::format::{Format, IDENTIFYING_BYTES};
use super::options::DecodeOptions;
use super::pipeline::decode_with;
use super::{gp1_2, gp3_5, gp6_8, text};
use crate::song::{Credits, LineBreaks};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

#[derive(Debug, thiserror::Error)]
pub(crate) enum OpenError {
    #[error("there is no such file")]
    Missing,
    #[error(
        "this is a folder: name a song in it, or give the folder alone, in a terminal, to browse it"
    )]
    Folder,
    #[error("the file cannot be read: {0}")]
    Io(io::Error),
    #[error(transparent)]
    Song(#[from] Error),
}

impl From<io::Error> for OpenError {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::NotFound => Self::Missing,
            io::ErrorKind::IsADirectory => Self::Folder,
            _ => Self::Io(error),
        }
    }
}

/// Decodes the song in a file.
pub(crate) fn open(path: &Path, options: &DecodeOptions) -> Result<Decoded, OpenError> {
    let mut file = File::open(path)?;
    let mut start = FileStart::read(&mut file)?;

    let size = usize::try_from(file.metadata()?.len()).unwrap_or(usize::MAX);
    start.format.size_limit().check(size).map_err(Error::from)?;
    start.bytes.reserve(size);
    start.decode_with_rest(file, options)
}

/// Decodes the song in a stream.
pub(crate) fn read(mut stream: impl Read, options: &DecodeOptions) -> Result<Decoded, OpenError> {
    let start = FileStart::read(&mut stream)?;
    start.decode_with_rest(stream, options)
}

/// Reads a song's credits, if it can from the start of the file alone.
///
/// The title and the artist are always those that [`open`] gives.
pub(crate) fn read_credits(path: &Path, options: &DecodeOptions) -> Result<Credits, OpenError> {
    let mut file = File::open(path)?;
    let start = FileStart::read(&mut file)?;

    let Some(mut credits) = start.credits(&file) else {
        let decoded = open(path, options)?;
        return Ok(decoded.song.credits().clone());
    };
    for credit in credits.texts_mut() {
        text::clean(credit, LineBreaks::Forbidden);
    }
    Ok(credits)
}

/// Whether a file starts like a song, be it whole, damaged or locked.
pub(crate) fn is_song(path: &Path) -> bool {
    let Ok(file) = File::open(path) else {
        return false;
    };
    match FileStart::read(file) {
        Ok(_) => true,
        Err(OpenError::Song(error)) => {
            matches!(error.kind(), ErrorKind::Locked | ErrorKind::UnknownVersion)
        }
        Err(_) => false,
    }
}

/// The first bytes of a song, and the format that they tell.
struct FileStart {
    bytes: Vec<u8>,
    format: Format,
}

impl FileStart {
    /// Refuses anything that is not a song, before the rest of it is read.
    fn read(stream: impl Read) -> Result<Self, OpenError> {
        let mut bytes = Vec::with_capacity(IDENTIFYING_BYTES);
        stream
            .take(IDENTIFYING_BYTES as u64)
            .read_to_end(&mut bytes)?;
        let format = Format::of(&bytes).map_err(Error::from)?;
        Ok(Self { bytes, format })
    }

    fn decode_with_rest(
        mut self,
        rest: impl Read,
        options: &DecodeOptions,
    ) -> Result<Decoded, OpenError> {
        // With the bytes already read this passes the limit, so decoding refuses a longer stream.
        let most = self.format.size_limit().most;
        rest.take(most as u64).read_to_end(&mut self.bytes)?;
        Ok(decode_with(&self.bytes, options)?)
    }

    /// Returns `None` if it takes the whole file to be sure of the credits.
    fn credits(&self, file: &File) -> Option<Credits> {
        let mut reader = Reader::new(&self.bytes);
        let credits = match self.format {
            Format::Gp1To2(_) => gp1_2::read_credits(&mut reader).ok()?,
            Format::Gp3To5(version, extent) => {
                gp3_5::read_credits(&mut reader, version, extent).ok()?
            }
            Format::Gp6To8(container) => return gp6_8::peek_credits(file, container),
        };
        // Other letters depend on the code page, which is guessed from all the text of the file.
        if credits.title.is_ascii() && credits.artist.is_ascii() {
            Some(credits)
        } else {
            None
        }
    }
}
