//! The zip archive of Guitar Pro 7 and 8.

use crate::decode::error::Cause;
use crate::decode::limits;
use std::io::{Read, Seek};
use zip::ZipArchive;

const SCORE_PATH: &str = "Content/score.gpif";

pub(in crate::decode) fn open_zip<R: Read + Seek>(file: R) -> Result<ZipArchive<R>, Cause> {
    ZipArchive::new(file).map_err(|_| Cause::broken("its zip directory cannot be read"))
}

/// This tells a song from a plain zip.
pub(in crate::decode) fn holds_score(archive: &ZipArchive<impl Read + Seek>) -> bool {
    archive.index_for_name(SCORE_PATH).is_some()
}

/// How large the score says that it is. It fails if the score is not to be unpacked.
pub(in crate::decode) fn size_of_score(
    archive: &ZipArchive<impl Read + Seek>,
) -> Result<usize, Cause> {
    let index = archive.index_for_name(SCORE_PATH);
    let entry = archive.by_index_data(index.ok_or(Cause::NoSongInZip)?);
    let entry = entry.map_err(|_| does_not_unpack())?;
    if entry.encrypted() {
        return Err(Cause::Locked);
    }
    let size = usize::try_from(entry.size()).unwrap_or(usize::MAX);
    limits::EXPANDED_BYTES.check(size)?;
    Ok(size)
}

/// Returns no more than the first `most` bytes of the score.
pub(in crate::decode::gp6_8) fn score_of_zip(
    file: impl Read + Seek,
    most: usize,
) -> Result<Vec<u8>, Cause> {
    let mut archive = open_zip(file)?;
    let size = size_of_score(&archive)?;
    let entry = archive.by_name(SCORE_PATH).map_err(|_| does_not_unpack())?;

    // Asking for one byte more reaches the checksum, and shows if the size was a lie.
    let mut start = entry.take(most.min(size + 1) as u64);
    let mut xml = Vec::new();
    start.read_to_end(&mut xml).map_err(|_| does_not_unpack())?;
    if xml.len() > size {
        return Err(does_not_unpack());
    }
    Ok(xml)
}

fn does_not_unpack() -> Cause {
    Cause::broken("its score does not unpack")
}
