//! Finds the songs among a zip's members, and checks that together they stay within the limits.
//!
//! The first bytes of a member decide, as they do for a file. One that is only named like a song is
//! listed too, so that the user learns why it does not open. A zip in the zip is never entered.

use super::members::SongZip;
use super::naming::{ZipMember, name_members};
use crate::decode::error::{Cause, ErrorKind};
use crate::decode::format::{Container, Format};
use crate::decode::names::NameHint;
use crate::decode::options::DecodeOptions;
use crate::decode::{gp6_8, limits};
use std::io::{Cursor, Read, Seek};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Verdict {
    /// It may still be damaged, locked or too large.
    Song,
    /// It is named like a song, but is something else, such as a web page.
    Impostor,
    Other,
}

/// The songs in the order of the zip. There is at least one.
pub(in crate::decode) fn list_songs(
    zip: &mut SongZip<impl Read + Seek>,
    options: &DecodeOptions,
) -> Result<Vec<ZipMember>, Cause> {
    limits::ZIP_MEMBERS.check(zip.archive.len())?;
    check_packed_sizes(zip)?;

    let all_names: Vec<Vec<u8>> = zip.archive.file_names_raw().map(Vec::from).collect();
    let mut survey = Survey {
        zip,
        expanded_bytes: 0,
    };
    let mut listed = Vec::new();
    let mut has_song = false;
    for name in all_names {
        let verdict = survey.judge(&name);
        limits::ZIP_EXPANDED_BYTES.check(survey.expanded_bytes)?;
        has_song |= verdict == Verdict::Song;
        if verdict != Verdict::Other {
            listed.push(name);
        }
    }

    if !has_song {
        return Err(Cause::NoSongInZip);
    }
    Ok(name_members(zip, listed, options.code_page))
}

/// Members that share their bytes would let a small zip be read over and over.
fn check_packed_sizes(zip: &SongZip<impl Read + Seek>) -> Result<(), Cause> {
    let mut packed_bytes: u64 = 0;
    for index in 0..zip.archive.len() {
        if let Ok(entry) = zip.archive.by_index_data(index) {
            packed_bytes = packed_bytes.saturating_add(entry.compressed_size());
        }
    }
    if packed_bytes > zip.archive.central_directory_start() {
        return Err(Cause::broken("its zip lists more than it holds"));
    }
    Ok(())
}

struct Survey<'a, R> {
    zip: &'a mut SongZip<R>,
    /// What the members so far come to, with the scores that are packed inside them.
    expanded_bytes: usize,
}

impl<R: Read + Seek> Survey<'_, R> {
    fn judge(&mut self, name: &[u8]) -> Verdict {
        let hint = NameHint::of(name);
        if hint == NameHint::MacMetadata {
            return Verdict::Other;
        }
        let Ok(start) = self.zip.start_of(name) else {
            return by_name(hint, Verdict::Song);
        };

        match Format::of(&start) {
            Ok(Format::Gp6To8(Container::Zip)) => self.judge_inner_zip(name, hint),
            Ok(format) => {
                // A song that is too large is never unpacked, so it adds nothing.
                if let Ok(size) = self.zip.size_of(name, format) {
                    self.expanded_bytes += size + gp6_8::expanded_size_of_gpx(&start);
                }
                Verdict::Song
            }
            Err(cause) if cause.kind() == ErrorKind::NotGuitarPro => {
                by_name(hint, Verdict::Impostor)
            }
            Err(_) => Verdict::Song,
        }
    }

    /// Only its directory tells a `.gp` from a plain zip, and that lies at its end.
    fn judge_inner_zip(&mut self, name: &[u8], hint: NameHint) -> Verdict {
        if let Ok(size) = self.zip.size_of(name, Format::Gp6To8(Container::Zip)) {
            self.expanded_bytes += size;
        }
        let Ok(bytes) = self.zip.unpack(name) else {
            return by_name(hint, Verdict::Song);
        };
        let Ok(inner) = gp6_8::open_zip(Cursor::new(bytes)) else {
            return by_name(hint, Verdict::Song);
        };

        if gp6_8::holds_score(&inner) {
            self.expanded_bytes += gp6_8::size_of_score(&inner).unwrap_or(0);
            return Verdict::Song;
        }
        // It is listed, so that the user is told to unpack it.
        let mut inner_hints = inner.file_names_raw().map(NameHint::of);
        if inner_hints.any(|hint| matches!(hint, NameHint::Song | NameHint::Zip)) {
            return Verdict::Song;
        }
        by_name(hint, Verdict::Impostor)
    }
}

fn by_name(hint: NameHint, if_named_like_song: Verdict) -> Verdict {
    match hint {
        NameHint::Song => if_named_like_song,
        NameHint::Zip | NameHint::MacMetadata | NameHint::Other => Verdict::Other,
    }
}
