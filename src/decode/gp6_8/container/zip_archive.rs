//! The zip archive of Guitar Pro 7 and 8.

use crate::decode::error::Cause;
use crate::decode::limits;
use std::io::{Read, Seek};
use zip::ZipArchive;

const SCORE_PATH: &str = "Content/score.gpif";

/// Returns no more than the first `most` bytes of the score.
pub(in crate::decode::gp6_8) fn score_of_zip(
    file: impl Read + Seek,
    most: usize,
) -> Result<Vec<u8>, Cause> {
    let Ok(mut archive) = ZipArchive::new(file) else {
        return Err(Cause::broken("its zip directory cannot be read"));
    };
    let index = archive.index_for_name(SCORE_PATH).ok_or(Cause::NoScore)?;
    let is_encrypted = archive
        .by_index_raw(index)
        .is_ok_and(|entry| entry.encrypted());
    if is_encrypted {
        return Err(Cause::Locked);
    }

    let entry = archive.by_index(index).map_err(|_| does_not_unpack())?;
    let declared_size = usize::try_from(entry.size()).unwrap_or(usize::MAX);
    limits::EXPANDED_BYTES.check(declared_size)?;

    let mut xml = Vec::new();
    let mut start = entry.take(most as u64);
    start.read_to_end(&mut xml).map_err(|_| does_not_unpack())?;
    Ok(xml)
}

fn does_not_unpack() -> Cause {
    Cause::broken("its score does not unpack")
}
