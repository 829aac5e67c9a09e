//! Reads no more of a file or a stream than is needed, or allowed.

use super::cursor::Cursor;
use super::error::Cause;
use super::format::{Format, TELLING_BYTES, VERSION_BYTES};
use super::{Decoded, Error, decode_as, gp1_2, gp3_5, gp6_8, text};
use crate::old_song::{Credits, Lines};
use encoding_rs::Encoding;
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

#[derive(Debug, thiserror::Error)]
pub enum OpenError {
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
            ErrorKind::NotFound => Self::Missing,
            ErrorKind::IsADirectory => Self::Folder,
            _ => Self::Io(error),
        }
    }
}

pub fn open(path: &Path, encoding: Option<&'static Encoding>) -> Result<Decoded, OpenError> {
    let mut file = File::open(path)?;
    let (format, mut bytes) = read_start(&mut file)?;
    let size = usize::try_from(file.metadata()?.len()).unwrap_or(usize::MAX);
    bytes.reserve(format.size_limit().check(size).map_err(Error::from)?);
    read_rest(file, format, bytes, encoding)
}

pub fn read(
    mut stream: impl Read,
    encoding: Option<&'static Encoding>,
) -> Result<Decoded, OpenError> {
    let (format, bytes) = read_start(&mut stream)?;
    read_rest(stream, format, bytes, encoding)
}

/// Credits whose title and artist are those that [`open`] gives.
pub fn read_credits(
    path: &Path,
    encoding: Option<&'static Encoding>,
) -> Result<Credits, OpenError> {
    let mut file = File::open(path)?;
    let (format, start) = read_start(&mut file)?;
    let mut r = Cursor::new(start.get(VERSION_BYTES..).unwrap_or_default());
    // Other letters depend on the code page, which is guessed from all the text of the file.
    let plain = |credits: &Credits| credits.title.is_ascii() && credits.artist.is_ascii();
    let quick = match format {
        Format::Gp1To2(_) => gp1_2::credits(&mut r).ok().filter(plain),
        Format::Gp3To5 { version, clipboard } => gp3_5::credits(&mut r, version, clipboard)
            .ok()
            .filter(plain),
        Format::Gp6 | Format::Gp7 => gp6_8::credits(&file, format),
    };
    let Some(mut credits) = quick else {
        return Ok(open(path, encoding)?.song.credits);
    };
    credits
        .texts_mut()
        .into_iter()
        .for_each(|credit| text::clean(credit, Lines::One));
    Ok(credits)
}

/// Whether a file starts like a song, be it whole, damaged or locked.
pub fn is_song(path: &Path) -> bool {
    let start = File::open(path)
        .map_err(OpenError::from)
        .and_then(read_start);
    matches!(
        start,
        Ok(_)
            | Err(OpenError::Song(Error {
                cause: Cause::Locked | Cause::UnknownVersion(_),
                ..
            }))
    )
}

/// What is no song is refused here, however long it goes on.
fn read_start(stream: impl Read) -> Result<(Format, Vec<u8>), OpenError> {
    let mut bytes = Vec::with_capacity(TELLING_BYTES);
    stream.take(TELLING_BYTES as u64).read_to_end(&mut bytes)?;
    Ok((Format::of(&bytes).map_err(Error::from)?, bytes))
}

fn read_rest(
    stream: impl Read,
    format: Format,
    mut bytes: Vec<u8>,
    encoding: Option<&'static Encoding>,
) -> Result<Decoded, OpenError> {
    stream
        .take(format.size_limit().most as u64)
        .read_to_end(&mut bytes)?;
    Ok(decode_as(&bytes, encoding)?)
}
