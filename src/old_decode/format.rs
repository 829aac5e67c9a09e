//! Tells what a file is from its first bytes. Its name is never asked: extensions lie.

use super::error::Cause;
use super::limits::{self, Limit};
use super::{gp1_2, gp3_5};
use crate::old_song::printable;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Gp1To2(gp1_2::Version),
    Gp3To5 {
        version: gp3_5::Version,
        clipboard: bool,
    },
    Gp6,
    /// Guitar Pro 8 too.
    Gp7,
}

/// Enough of a file to tell what it is.
pub const TELLING_BYTES: usize = 1024;

/// The size of the text that opens a file of Guitar Pro 1 to 5, with its length byte.
pub const VERSION_BYTES: usize = 31;

const fn song(version: gp3_5::Version) -> Format {
    Format::Gp3To5 {
        version,
        clipboard: false,
    }
}

const fn clipboard(version: gp3_5::Version) -> Format {
    Format::Gp3To5 {
        version,
        clipboard: true,
    }
}

/// The first row that the version text begins with counts.
const VERSIONS: [(&str, Format); 15] = {
    use {gp1_2::Version::*, gp3_5::Version::*};
    [
        ("FICHIER GUITARE PRO v1.04", Format::Gp1To2(V104)),
        ("FICHIER GUITARE PRO v1.03", Format::Gp1To2(V103)),
        ("FICHIER GUITARE PRO v1.02", Format::Gp1To2(V102)),
        ("FICHIER GUITARE PRO v1", Format::Gp1To2(V100)),
        ("FICHIER GUITAR PRO v2", Format::Gp1To2(V2)),
        ("FICHIER GUITAR PRO v3", song(V3)),
        ("FICHIER GUITAR PRO v4", song(V4)),
        ("FICHIER GUITAR PRO L4", song(V4)),
        ("FICHIER GUITAR PRO v5.0", song(V500)),
        ("FICHIER GUITAR PRO v5", song(V510)),
        ("CLIPBOARD GUITAR PRO 4", clipboard(V4)),
        ("CLIPBOARD GP 5.0", clipboard(V500)),
        ("CLIPBOARD GP 5", clipboard(V510)),
        ("CLIPBOARD GUITAR PRO 5.0", clipboard(V500)),
        ("CLIPBOARD GUITAR PRO 5", clipboard(V510)),
    ]
};

/// Other files that go by the same extensions, and how they begin.
const MAGIC: [(&[u8], &str); 7] = [
    (b"ptab", "a Power Tab file"),
    (b"MThd", "a MIDI file"),
    (b"Rar!", "a RAR archive"),
    (b"7z\xbc\xaf", "a 7-Zip archive"),
    (b"\x1f\x8b", "a gzip archive"),
    (b"%PDF", "a PDF document"),
    (b"ID3", "an MP3 recording"),
];

impl Format {
    pub fn of(bytes: &[u8]) -> Result<Self, Cause> {
        match bytes {
            [] => Err(Cause::Empty),
            [b'B', b'C', b'F', b'Z' | b'S', ..] => Ok(Self::Gp6),
            [b'B', b'C', b'F', _, ..] => Err(Cause::Locked),
            [b'P', b'K', 3, 4, ..] => Ok(Self::Gp7),
            [b'P', b'K', 5, 6, ..] => Err(Cause::NoScore),
            [length, field @ ..] => {
                let text = &field[..field.len().min(usize::from(*length)).min(VERSION_BYTES - 1)];
                let known = VERSIONS
                    .iter()
                    .find(|(start, _)| text.starts_with(start.as_bytes()));
                known
                    .map(|(_, format)| *format)
                    .ok_or_else(|| unknown(bytes, text))
            }
        }
    }

    /// As in `gp4`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Gp1To2(gp1_2::Version::V2) => "gp2",
            Self::Gp1To2(_) => "gp1",
            Self::Gp3To5 {
                version: gp3_5::Version::V3,
                ..
            } => "gp3",
            Self::Gp3To5 {
                version: gp3_5::Version::V4,
                ..
            } => "gp4",
            Self::Gp3To5 { .. } => "gp5",
            Self::Gp6 => "gp6",
            Self::Gp7 => "gp7",
        }
    }

    pub fn size_limit(self) -> Limit {
        if self == Self::Gp7 {
            limits::ZIP_BYTES
        } else {
            limits::FILE_BYTES
        }
    }
}

fn unknown(bytes: &[u8], version: &[u8]) -> Cause {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(TELLING_BYTES)]).to_lowercase();
    let holds = |tags: &[&str]| tags.iter().any(|tag| start.contains(tag));
    match MAGIC.iter().find(|(magic, _)| bytes.starts_with(magic)) {
        Some((_, what)) => Cause::Foreign(what),
        None if version.starts_with(b"FICHIER") && bytes.len() < VERSION_BYTES => {
            super::error::Fault::Ended.into()
        }
        None if version.starts_with(b"FICHIER") => {
            Cause::UnknownVersion(printable(&String::from_utf8_lossy(version)))
        }
        None if holds(&["<psproject"]) => Cause::Foreign("a PlayStation 4 project"),
        None if holds(&["<gpx"]) => Cause::Foreign("a GPS track"),
        None if holds(&["<!doctype html", "<html", "<head", "<body", "<script"]) => Cause::WebPage,
        None => Cause::Unknown,
    }
}
