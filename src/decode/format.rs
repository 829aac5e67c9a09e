//! Tells what a file is from its first bytes. Its name is ignored, as many are misnamed.

use super::error::{Cause, Fault};
use super::limits::{self, InputLimit};
use super::text::printable;

/// So many bytes are enough to tell what a file is.
pub(super) const IDENTIFYING_BYTES: usize = 1024;

/// The size of the text that opens a file of Guitar Pro 1 to 5, with its length byte.
pub(super) const VERSION_BYTES: usize = 31;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Format {
    Gp1To2(Version),
    Gp3To5(Version, FileExtent),
    Gp6To8(Container),
}

/// A version of the binary format of Guitar Pro 1 to 5. Older versions sort first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Version {
    V1_00,
    V1_02,
    V1_03,
    V1_04,
    V2,
    V3,
    V4,
    V5_00,
    V5_10,
}

impl Version {
    pub(super) fn is_gp5(self) -> bool {
        self >= Self::V5_00
    }
}

/// How much of a song a file holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum FileExtent {
    Song,
    /// A selection that was copied. It is stored as a song, after a record of what was selected.
    Clipboard,
}

/// What the XML of Guitar Pro 6 to 8 is packed in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Container {
    /// Guitar Pro 6's own file system.
    Gpx,
    /// Guitar Pro 7 and 8 use a zip.
    Zip,
}

/// How the version text of each format begins. The first row that matches wins.
#[rustfmt::skip]
const VERSION_TEXTS: [(&str, Format); 15] = [
    ("FICHIER GUITARE PRO v1.04", Format::Gp1To2(Version::V1_04)),
    ("FICHIER GUITARE PRO v1.03", Format::Gp1To2(Version::V1_03)),
    ("FICHIER GUITARE PRO v1.02", Format::Gp1To2(Version::V1_02)),
    ("FICHIER GUITARE PRO v1",    Format::Gp1To2(Version::V1_00)),
    ("FICHIER GUITAR PRO v2",     Format::Gp1To2(Version::V2)),
    ("FICHIER GUITAR PRO v3",     Format::Gp3To5(Version::V3, FileExtent::Song)),
    ("FICHIER GUITAR PRO v4",     Format::Gp3To5(Version::V4, FileExtent::Song)),
    ("FICHIER GUITAR PRO L4",     Format::Gp3To5(Version::V4, FileExtent::Song)),
    ("FICHIER GUITAR PRO v5.0",   Format::Gp3To5(Version::V5_00, FileExtent::Song)),
    ("FICHIER GUITAR PRO v5",     Format::Gp3To5(Version::V5_10, FileExtent::Song)),
    ("CLIPBOARD GUITAR PRO 4",    Format::Gp3To5(Version::V4, FileExtent::Clipboard)),
    ("CLIPBOARD GP 5.0",          Format::Gp3To5(Version::V5_00, FileExtent::Clipboard)),
    ("CLIPBOARD GP 5",            Format::Gp3To5(Version::V5_10, FileExtent::Clipboard)),
    ("CLIPBOARD GUITAR PRO 5.0",  Format::Gp3To5(Version::V5_00, FileExtent::Clipboard)),
    ("CLIPBOARD GUITAR PRO 5",    Format::Gp3To5(Version::V5_10, FileExtent::Clipboard)),
];

/// How other files begin that are often taken for songs.
const FOREIGN_STARTS: [(&[u8], &str); 8] = [
    (b"\0\x05\x16\x07", "a macOS metadata file (._)"),
    (b"ptab", "a Power Tab file"),
    (b"MThd", "a MIDI file"),
    (b"Rar!", "a RAR archive"),
    (b"7z\xbc\xaf", "a 7-Zip archive"),
    (b"\x1f\x8b", "a gzip archive"),
    (b"%PDF", "a PDF document"),
    (b"ID3", "an MP3 recording"),
];

/// Tags that identify other files with the same extensions. The first row that matches wins.
const FOREIGN_TAGS: [(&str, Cause); 7] = [
    ("<psproject", Cause::Foreign("a PlayStation 4 project")),
    ("<gpx", Cause::Foreign("a GPS track")),
    ("<!doctype html", Cause::WebPage),
    ("<html", Cause::WebPage),
    ("<head", Cause::WebPage),
    ("<body", Cause::WebPage),
    ("<script", Cause::WebPage),
];

impl Format {
    pub(super) fn of(bytes: &[u8]) -> Result<Self, Cause> {
        match bytes {
            [] => Err(Cause::Empty),
            [b'B', b'C', b'F', b'Z' | b'S', ..] => Ok(Self::Gp6To8(Container::Gpx)),
            [b'B', b'C', b'F', _, ..] => Err(Cause::Locked),
            [b'P', b'K', 3, 4, ..] => Ok(Self::Gp6To8(Container::Zip)),
            // This is a zip with no entries.
            [b'P', b'K', 5, 6, ..] => Err(Cause::NoSongInZip),
            _ => Self::by_version_text(bytes),
        }
    }

    fn by_version_text(bytes: &[u8]) -> Result<Self, Cause> {
        let text = version_text(bytes);
        for (start, format) in VERSION_TEXTS {
            if text.starts_with(start.as_bytes()) {
                return Ok(format);
            }
        }
        Err(why_unknown(bytes))
    }

    /// Its name, as in `gp4`. The files of Guitar Pro 8 are `gp7` too.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Gp1To2(Version::V2) => "gp2",
            Self::Gp1To2(_) => "gp1",
            Self::Gp3To5(Version::V3, _) => "gp3",
            Self::Gp3To5(Version::V4, _) => "gp4",
            Self::Gp3To5(..) => "gp5",
            Self::Gp6To8(Container::Gpx) => "gp6",
            Self::Gp6To8(Container::Zip) => "gp7",
        }
    }

    pub(super) fn size_limit(self) -> InputLimit {
        match self {
            Self::Gp6To8(Container::Zip) => limits::ZIP_BYTES,
            _ => limits::FILE_BYTES,
        }
    }
}

/// The text after the length byte that opens a file, or as much of it as there is.
fn version_text(bytes: &[u8]) -> &[u8] {
    let Some((&length, field)) = first_bytes(bytes, VERSION_BYTES).split_first() else {
        return &[];
    };
    first_bytes(field, length.into())
}

/// Says what a file is, given that it is no song of a known version.
fn why_unknown(bytes: &[u8]) -> Cause {
    for (start, what) in FOREIGN_STARTS {
        if bytes.starts_with(start) {
            return Cause::Foreign(what);
        }
    }

    let version = version_text(bytes);
    if version.starts_with(b"FICHIER") {
        if bytes.len() < VERSION_BYTES {
            return Cause::Fault(Fault::CutShort);
        }
        return Cause::UnknownVersion(printable(&String::from_utf8_lossy(version)));
    }

    let start = String::from_utf8_lossy(first_bytes(bytes, IDENTIFYING_BYTES)).to_lowercase();
    for (tag, cause) in FOREIGN_TAGS {
        if start.contains(tag) {
            return cause;
        }
    }
    Cause::Unrecognised
}

fn first_bytes(bytes: &[u8], most: usize) -> &[u8] {
    &bytes[..bytes.len().min(most)]
}
