//! What can be wrong with a file.

use super::limits::Limit;
use std::fmt;

/// Why a file could not be read, or why reading stopped early. Its text names the cause and the place.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{cause}{}", .place.map_or_else(String::new, |place| format!(" {place}")))]
pub struct Error {
    pub(crate) cause: Cause,
    pub(crate) place: Option<Place>,
}

impl From<Cause> for Error {
    fn from(cause: Cause) -> Self {
        Self { cause, place: None }
    }
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Cause {
    #[error("the file is empty")]
    Empty,
    #[error("this is {0}, not a Guitar Pro file")]
    Foreign(&'static str),
    #[error("this is a web page, not a Guitar Pro file: download the song again")]
    WebPage,
    #[error("this is not a Guitar Pro file")]
    Unknown,
    #[error("this version of Guitar Pro's format is unknown: {0}")]
    UnknownVersion(String),
    #[error("this is a zip that holds no Guitar Pro score: unpack it, and open the songs inside")]
    NoScore,
    #[error("this file is locked with a password: save an unlocked copy in Guitar Pro")]
    Locked,
    #[error("the file has more than {} {}, which is the limit", .0.most, .0.of)]
    OverLimit(Limit),
    #[error("the file is damaged or cut short: {0}")]
    Broken(String),
    #[error(transparent)]
    Fault(#[from] Fault),
}

/// What stops a reader of bytes. It is tiny, because every read returns one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    #[error("the file is cut short")]
    Ended,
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

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Place {
    pub offset: usize,
    pub part: Part,
}

/// What was being read. Indexes are from 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Heading,
    MeasureHeader(usize),
    TrackHeader(usize),
    Bar { track: usize, measure: usize },
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.part {
            Part::Heading => write!(f, "in the song's heading"),
            Part::MeasureHeader(measure) => write!(f, "in the header of measure {}", measure + 1),
            Part::TrackHeader(track) => write!(f, "in the header of track {}", track + 1),
            Part::Bar { track, measure } => {
                write!(f, "in measure {} of track {}", measure + 1, track + 1)
            }
        }?;
        write!(f, " (byte {})", self.offset)
    }
}
