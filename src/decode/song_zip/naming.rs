//! The names of a zip's members. Old zips store them in a code page, without saying which.

use super::members::SongZip;
use crate::decode::text::{CodePage, guess_for_file_names, printable};
use std::io::{Read, Seek};

/// More names than this do not change a guess.
const SAMPLE_NAMES: usize = 64;

/// A file in a zip.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(in crate::decode) struct ZipMember {
    /// It finds the member again, even after the zip has changed.
    pub(in crate::decode) stored_name: Vec<u8>,
    /// The name with its folders, safe to print.
    pub(in crate::decode) name: String,
}

/// Decodes names in a chosen code page, or else in one that is guessed from all of them.
pub(super) fn name_members(
    zip: &SongZip<impl Read + Seek>,
    stored_names: Vec<Vec<u8>>,
    chosen: Option<CodePage>,
) -> Vec<ZipMember> {
    let code_page = chosen.or_else(|| guess_from(&stored_names));

    let mut members = Vec::new();
    for stored_name in stored_names {
        let name = match (str::from_utf8(&stored_name), code_page) {
            (Ok(name), _) => name.to_string(),
            (Err(_), Some(code_page)) => code_page.decode(&stored_name),
            (Err(_), None) => name_in_cp437(zip, &stored_name).unwrap_or_default(),
        };
        members.push(ZipMember {
            stored_name,
            name: printable(&name),
        });
    }
    members
}

fn guess_from(stored_names: &[Vec<u8>]) -> Option<CodePage> {
    let legacy_names = stored_names
        .iter()
        .filter(|name| str::from_utf8(name).is_err());
    let sample: Vec<Vec<u8>> = legacy_names.take(SAMPLE_NAMES).cloned().collect();
    guess_for_file_names(&sample)
}

/// The zip format's own code page is that of DOS, which only the zip crate knows.
fn name_in_cp437(zip: &SongZip<impl Read + Seek>, stored_name: &[u8]) -> Option<String> {
    let index = zip.archive.index_for_name_raw(stored_name)?;
    let name = zip.archive.name_for_index(index)?.ok()?;
    Some(name.into_owned())
}
