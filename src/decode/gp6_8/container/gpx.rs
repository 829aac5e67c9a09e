//! The file system of Guitar Pro 6, which is called BCFS and is most often compressed.
//!
//! It is a row of sectors. An entry fills one sector, and lists the sectors of its content. The
//! content of a directory is a list of the sectors of its entries.

use super::bcfz;
use crate::decode::error::Cause;
use crate::decode::limits;
use std::borrow::Cow;

const SECTOR_BYTES: usize = 4096;
const ROOT_SECTOR: usize = 1;

// Where the fields of an entry start.
const NAME_OFFSET: usize = 0x04;
const SIZE_OFFSET: usize = 0x8C;
const SECTOR_LIST_OFFSET: usize = 0x94;

const SCORE_NAME: &[u8] = b"score.gpif\0";

/// Returns the score, which is whole unless it lies beyond the first `most` expanded bytes.
pub(in crate::decode::gp6_8) fn score_of_gpx(bytes: &[u8], most: usize) -> Result<Vec<u8>, Cause> {
    let image = match bytes.strip_prefix(b"BCFZ") {
        Some(compressed) => Cow::Owned(bcfz::expand(compressed, most)?),
        None => Cow::Borrowed(bytes),
    };
    let Some(sectors) = image.strip_prefix(b"BCFS") else {
        return Err(Cause::broken("it does not expand to a file system"));
    };
    let score = FileSystem { sectors }.score()?;

    let is_cut_on_purpose = image.len() >= most;
    if score.bytes.len() < score.declared_size && !is_cut_on_purpose {
        limits::GPX_SCORE_BYTES.check(score.declared_size)?;
        return Err(Cause::broken("part of its score is missing"));
    }
    Ok(score.bytes)
}

/// What a file that starts so may expand to. It is 0 for one that is not going to be expanded.
pub(in crate::decode) fn expanded_size_of_gpx(start: &[u8]) -> usize {
    let compressed = start.strip_prefix(b"BCFZ").unwrap_or_default();
    match numbers(compressed).next() {
        Some(size) if size <= limits::EXPANDED_BYTES.most => size,
        _ => 0,
    }
}

/// As much of an entry's content as is there.
struct EntryContent {
    bytes: Vec<u8>,
    declared_size: usize,
}

struct FileSystem<'a> {
    sectors: &'a [u8],
}

impl FileSystem<'_> {
    fn score(&self) -> Result<EntryContent, Cause> {
        let root_entry = self.sector(ROOT_SECTOR);
        let Some(root) = root_entry.and_then(|entry| self.content_of(entry)) else {
            return Err(Cause::broken("it has no directory"));
        };
        numbers(&root.bytes)
            .filter_map(|number| self.sector(number))
            .find(|entry| is_score(entry))
            .and_then(|entry| self.content_of(entry))
            .ok_or_else(|| Cause::broken("it holds no score"))
    }

    /// The last sector may be short.
    fn sector(&self, number: usize) -> Option<&[u8]> {
        self.sectors.chunks(SECTOR_BYTES).nth(number)
    }

    fn content_of(&self, entry: &[u8]) -> Option<EntryContent> {
        let declared_size = numbers(entry.get(SIZE_OFFSET..)?).next()?;
        let listed = numbers(entry.get(SECTOR_LIST_OFFSET..)?).take_while(|&number| number != 0);
        // An entry that repeats a sector must not grow larger than the whole file system.
        let listed = listed.take(self.sectors.len().div_ceil(SECTOR_BYTES));
        let sectors: Vec<&[u8]> = listed.map_while(|number| self.sector(number)).collect();

        let mut bytes = sectors.concat();
        bytes.truncate(declared_size);
        Some(EntryContent {
            bytes,
            declared_size,
        })
    }
}

fn is_score(entry: &[u8]) -> bool {
    let name = entry.get(NAME_OFFSET..).unwrap_or_default();
    name.starts_with(SCORE_NAME)
}

/// Reads bytes as little-endian numbers of 32 bits.
fn numbers(bytes: &[u8]) -> impl Iterator<Item = usize> {
    let (chunks, _rest) = bytes.as_chunks();
    chunks
        .iter()
        .map(|&chunk| u32::from_le_bytes(chunk) as usize)
}
