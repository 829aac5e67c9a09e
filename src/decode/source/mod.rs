//! Finds songs in files and streams, and reads no more of them than is needed, or allowed.
//!
//! An `input` is opened as a `song_file`, which lists the `location` of each of its songs and reads
//! the song or only the `credits` there. `kind` tells what a file is without decoding it.

mod credits;
mod input;
mod kind;
mod location;
mod open_error;
mod song_file;
#[cfg(test)]
mod tests;

pub(crate) use input::InputFile;
pub(crate) use kind::{FileKind, file_kind};
pub(crate) use location::SongLocation;
pub(crate) use open_error::OpenError;
pub(crate) use song_file::{SongFile, open, read_bytes};
