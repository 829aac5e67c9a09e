//! Why a song could not be fetched or decoded.

use crate::decode::error::{Cause, Error};
use std::io;

#[derive(Debug, thiserror::Error)]
pub(crate) enum OpenError {
    #[error("there is no such file")]
    Missing,
    #[error(
        "this is a folder: name a song in it, or give the folder alone, in a terminal, to browse it"
    )]
    Folder,
    #[error("this is a pipe or a device, which cannot be one of a list of songs")]
    Special,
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

impl From<Cause> for OpenError {
    fn from(cause: Cause) -> Self {
        Self::Song(cause.into())
    }
}
