//! Gets the score's XML out of its container: a zip, or Guitar Pro 6's compressed file system.

use crate::old_decode::error::Cause;
use crate::old_decode::limits::{EXPANDED_BYTES, GPX_SCORE_BYTES};
use std::io::{Read, Seek};
use zip::result::ZipError;

const SECTOR: usize = 4096;

fn broken(what: &str) -> Cause {
    Cause::Broken(what.into())
}

/// At most the first `most` bytes of the score.
pub fn from_zip(file: impl Read + Seek, most: usize) -> Result<Vec<u8>, Cause> {
    let mut archive =
        zip::ZipArchive::new(file).map_err(|_| broken("its zip directory cannot be read"))?;
    let index = archive
        .index_for_name("Content/score.gpif")
        .ok_or(Cause::NoScore)?;
    if archive
        .by_index_raw(index)
        .is_ok_and(|entry| entry.encrypted())
    {
        return Err(Cause::Locked);
    }
    let unpacks = |_: ZipError| broken("its score does not unpack");
    let entry = archive.by_index(index).map_err(unpacks)?;
    EXPANDED_BYTES.check(usize::try_from(entry.size()).unwrap_or(usize::MAX))?;
    let mut xml = Vec::new();
    entry
        .take(most as u64)
        .read_to_end(&mut xml)
        .map_err(|error| unpacks(error.into()))?;
    Ok(xml)
}

/// The score, which is whole unless it lies beyond the first `most` expanded bytes.
pub fn from_gpx(bytes: &[u8], most: usize) -> Result<Vec<u8>, Cause> {
    let expanded;
    let image = match bytes.strip_prefix(b"BCFZ") {
        Some(compressed) => {
            expanded = expand(compressed, most)?;
            &expanded
        }
        None => bytes,
    };
    let sectors = image
        .strip_prefix(b"BCFS")
        .ok_or_else(|| broken("it does not expand to a file system"))?;
    let entry = |number: usize| sectors.chunks(SECTOR).nth(number);
    let root = entry(1)
        .and_then(|root| content(sectors, root))
        .ok_or_else(|| broken("it has no directory"))?
        .0;
    let score = numbers(&root)
        .filter_map(entry)
        .find(|entry| entry.get(4..15) == Some(b"score.gpif\0"));
    match score.and_then(|entry| content(sectors, entry)) {
        Some((xml, size)) if xml.len() == size || image.len() >= most => Ok(xml),
        Some((_, size)) => GPX_SCORE_BYTES
            .check(size)
            .and(Err(broken("part of its score is missing"))),
        None => Err(broken("it holds no score")),
    }
}

fn numbers(bytes: &[u8]) -> impl Iterator<Item = usize> {
    bytes
        .as_chunks()
        .0
        .iter()
        .map(|number| u32::from_le_bytes(*number) as usize)
}

/// What there is of an entry's content, and the size that it should have.
fn content(sectors: &[u8], entry: &[u8]) -> Option<(Vec<u8>, usize)> {
    let size = numbers(entry.get(0x8C..)?).next()?;
    let listed = numbers(entry.get(0x94..)?).take_while(|&number| number != 0);
    let mut content = listed
        .map_while(|number| sectors.chunks(SECTOR).nth(number))
        .collect::<Vec<_>>()
        .concat();
    content.truncate(size);
    Some((content, size))
}

struct Bits<'a> {
    bytes: &'a [u8],
    read: usize,
}

impl Bits<'_> {
    fn bit(&mut self) -> Option<usize> {
        let bit = self.bytes.get(self.read / 8)? >> (7 - self.read % 8) & 1;
        self.read += 1;
        Some(bit.into())
    }

    fn high_first(&mut self, count: usize) -> Option<usize> {
        (0..count).try_fold(0, |value, _| Some(value << 1 | self.bit()?))
    }

    fn low_first(&mut self, count: usize) -> Option<usize> {
        (0..count).try_fold(0, |value, place| Some(value | self.bit()? << place))
    }
}

/// Whole files often end inside their last token, so running out of input is no error here.
fn expand(compressed: &[u8], most: usize) -> Result<Vec<u8>, Cause> {
    let declared = EXPANDED_BYTES.check(
        numbers(compressed)
            .next()
            .ok_or_else(|| broken("it has no content"))?,
    )?;
    let mut bits = Bits {
        bytes: &compressed[4..],
        read: 0,
    };
    let mut out = Vec::new();
    while out.len() < declared.min(most) {
        match token(&mut bits, &mut out) {
            Some(Ok(())) => {}
            Some(Err(cause)) => return Err(cause),
            None => break,
        }
    }
    Ok(out)
}

/// `None` at the end of the input.
fn token(bits: &mut Bits, out: &mut Vec<u8>) -> Option<Result<(), Cause>> {
    if bits.bit()? == 0 {
        for _ in 0..bits.low_first(2)? {
            out.push(bits.high_first(8)? as u8);
        }
        return Some(Ok(()));
    }
    let width = bits.high_first(4)?;
    let (distance, mut length) = (bits.low_first(width)?, bits.low_first(width)?);
    if length > 0 && !(1..=out.len()).contains(&distance) {
        return Some(Err(broken("its compressed data is corrupt")));
    }
    // A copy may run on into its own output.
    let from = out.len().saturating_sub(distance);
    while length > 0 {
        let step = length.min(out.len() - from);
        out.extend_from_within(from..from + step);
        length -= step;
    }
    Some(Ok(()))
}
