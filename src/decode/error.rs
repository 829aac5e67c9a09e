//! What can be wrong with a file.

use super::limits::OverLimit;
use crate::song::{MeasureIndex, TrackIndex};
use std::fmt;

/// Why a file could not be read, or why reading stopped early.
///
/// Its text names the cause and the place.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub struct Error {
    cause: Cause,
    location: Option<FileLocation>,
}

/// The kinds of [`Error`] that a program may want to tell apart.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The file is empty, or is something else, such as a web page or a zip of several songs.
    NotGuitarPro,
    /// The file is from a version of Guitar Pro whose format is unknown.
    UnknownVersion,
    /// The file is locked with a password.
    Locked,
    /// The file passes one of the limits on size, which lie far above any real song.
    OverLimit,
    /// The file is corrupt or cut short.
    Damaged,
}

impl Error {
    pub(super) fn at(location: FileLocation, cause: Cause) -> Self {
        Self {
            cause,
            location: Some(location),
        }
    }

    /// What kind of error it is.
    pub fn kind(&self) -> ErrorKind {
        self.cause.kind()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.location {
            Some(location) => write!(f, "{} {location}", self.cause),
            None => write!(f, "{}", self.cause),
        }
    }
}

impl From<Cause> for Error {
    fn from(cause: Cause) -> Self {
        Self {
            cause,
            location: None,
        }
    }
}

impl From<OverLimit> for Error {
    fn from(limit: OverLimit) -> Self {
        Cause::OverLimit(limit).into()
    }
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(super) enum Cause {
    #[error("the file is empty")]
    Empty,
    #[error("this is {0}, not a Guitar Pro file")]
    Foreign(&'static str),
    #[error("this is a web page, not a Guitar Pro file: download the song again")]
    WebPage,
    #[error("this is not a Guitar Pro file")]
    Unrecognised,
    #[error("this version of Guitar Pro's format is unknown: {0}")]
    UnknownVersion(String),
    #[error("this is a zip that holds no Guitar Pro score or song")]
    NoSongInZip,
    #[error("this is a zip of {0} songs: unpack it, and open one of them")]
    SeveralSongs(usize),
    #[error("this is a zip inside a zip: unpack the outer one, and open this")]
    NestedZip,
    #[error("this song is no longer in its zip")]
    GoneFromZip,
    #[error("this song is locked with its zip's password: unpack the zip first")]
    EncryptedInZip,
    #[error("this song is packed by a method that is not supported: unpack the zip first")]
    UnknownCompression,
    #[error("this file is locked with a password: save an unlocked copy in Guitar Pro")]
    Locked,
    #[error(transparent)]
    OverLimit(#[from] OverLimit),
    /// The container or the XML of Guitar Pro 6 to 8 is damaged.
    #[error("the file is damaged or cut short: {0}")]
    Broken(String),
    #[error(transparent)]
    Fault(#[from] Fault),
}

impl Cause {
    pub(super) fn kind(&self) -> ErrorKind {
        match self {
            Self::Empty
            | Self::Foreign(_)
            | Self::WebPage
            | Self::Unrecognised
            | Self::NoSongInZip
            | Self::SeveralSongs(_)
            | Self::NestedZip
            | Self::GoneFromZip
            | Self::UnknownCompression => ErrorKind::NotGuitarPro,
            Self::UnknownVersion(_) => ErrorKind::UnknownVersion,
            Self::Locked | Self::EncryptedInZip => ErrorKind::Locked,
            Self::OverLimit(_) => ErrorKind::OverLimit,
            Self::Broken(_) | Self::Fault(_) => ErrorKind::Damaged,
        }
    }

    pub(super) fn broken(what: &str) -> Self {
        Self::Broken(what.to_string())
    }
}

/// Damage in a file of Guitar Pro 1 to 5. Every read may return it, so it is kept to one byte.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub(super) enum Fault {
    #[error("the file is cut short")]
    CutShort,
    #[error("the file is damaged: an impossible length of text")]
    TextLength,
    #[error("the file is damaged: an impossible number of lines")]
    LineCount,
    #[error("the file is damaged: an impossible number of measures")]
    MeasureCount,
    #[error("the file is damaged: an impossible number of tracks")]
    TrackCount,
    #[error("the file is damaged: an impossible number of strings")]
    StringCount,
    #[error("the file is damaged: an impossible number of beats")]
    BeatCount,
    #[error("the file is damaged: an impossible number of points in a bend")]
    PointCount,
}

/// Where in a file reading stopped.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct FileLocation {
    pub(super) part: FilePart,
    /// It counts bytes from the start of the file.
    pub(super) offset: usize,
}

impl fmt::Display for FileLocation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "in {} (byte {})", self.part, self.offset)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum FilePart {
    Heading,
    MeasureHeader(MeasureIndex),
    TrackHeader(TrackIndex),
    Bar(MeasureIndex, TrackIndex),
}

impl fmt::Display for FilePart {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Heading => write!(f, "the song's heading"),
            Self::MeasureHeader(measure) => write!(f, "the header of measure {}", measure.number()),
            Self::TrackHeader(track) => write!(f, "the header of track {}", track.number()),
            Self::Bar(measure, track) => {
                write!(
                    f,
                    "measure {} of track {}",
                    measure.number(),
                    track.number()
                )
            }
        }
    }
}
