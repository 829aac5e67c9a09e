//! Bytes to a song.
//!
//! 1. [`format`](mod@format) tells what a file is from its first bytes.
//! 2. The decoder of its family ([`gp1_2`], [`gp3_5`] or [`gp6_8`]) fills a song builder with what
//!    the file stores.
//! 3. [`text`] turns every text into clean Unicode.
//! 4. [`resolve`] derives what files leave unsaid, by the family's conventions.
//!
//! [`pipeline`] runs these steps, and [`source`] fetches the bytes from a file or a stream.
//! Either may be a [`song_zip`].

mod binary;
mod decoded;
mod directions;
mod error;
mod format;
mod gp1_2;
mod gp3_5;
mod gp6_8;
mod limits;
mod names;
mod options;
mod pipeline;
mod resolve;
mod slides;
mod song_zip;
mod source;
#[cfg(test)]
mod tests;
mod text;
mod units;

pub use decoded::Decoded;
pub use error::{Error, ErrorKind};
pub use options::DecodeOptions;
pub use pipeline::{decode, decode_with};
pub use text::{CodePage, UnknownCodePage};

pub(crate) use names::NameHint;
pub(crate) use source::{
    FileKind, InputFile, OpenError, SongFile, SongLocation, file_kind, open, read_bytes,
};
pub(crate) use text::printable;
