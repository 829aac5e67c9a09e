//! The compression of Guitar Pro 6, which is called BCFZ.
//!
//! After the expanded length comes a stream of bits. Each token in it is either a few literal
//! bytes or a copy of earlier output.

use crate::decode::error::Cause;
use crate::decode::limits;

/// A copy starts with this many bits, which give the width of its distance and of its length.
const WIDTH_BITS: usize = 4;
/// Literal bytes start with this many bits, which count them.
const LITERAL_COUNT_BITS: usize = 2;
const BITS_PER_BYTE: usize = 8;

/// Why no further token can be expanded.
enum Halt {
    EndOfInput,
    Corrupt,
}

/// Stops once it has `most` bytes.
pub(super) fn expand(compressed: &[u8], most: usize) -> Result<Vec<u8>, Cause> {
    let Some((&length, stream)) = compressed.split_first_chunk() else {
        return Err(Cause::broken("it has no content"));
    };
    let declared_length = u32::from_le_bytes(length) as usize;
    limits::EXPANDED_BYTES.check(declared_length)?;

    let mut bits = BitReader {
        bytes: stream,
        bits_read: 0,
    };
    let mut output = Vec::new();
    while output.len() < declared_length.min(most) {
        match expand_token(&mut bits, &mut output) {
            Ok(()) => {}
            // Even undamaged files often end inside their last token.
            Err(Halt::EndOfInput) => break,
            Err(Halt::Corrupt) => return Err(Cause::broken("its compressed data is corrupt")),
        }
    }
    Ok(output)
}

fn expand_token(bits: &mut BitReader, output: &mut Vec<u8>) -> Result<(), Halt> {
    let is_copy = bits.bit()? == 1;
    if is_copy {
        let width = bits.highest_first(WIDTH_BITS)?;
        let distance = bits.lowest_first(width)?;
        let length = bits.lowest_first(width)?;
        copy_earlier(output, distance, length)
    } else {
        let byte_count = bits.lowest_first(LITERAL_COUNT_BITS)?;
        for _ in 0..byte_count {
            output.push(bits.highest_first(BITS_PER_BYTE)? as u8);
        }
        Ok(())
    }
}

/// A copy that is longer than its distance runs on into its own output.
fn copy_earlier(output: &mut Vec<u8>, distance: usize, length: usize) -> Result<(), Halt> {
    if length == 0 {
        return Ok(());
    }
    if distance == 0 || distance > output.len() {
        return Err(Halt::Corrupt);
    }
    let start = output.len() - distance;
    let mut left = length;
    while left > 0 {
        let step = left.min(output.len() - start);
        output.extend_from_within(start..start + step);
        left -= step;
    }
    Ok(())
}

/// Reads each byte from its highest bit down.
struct BitReader<'a> {
    bytes: &'a [u8],
    bits_read: usize,
}

impl BitReader<'_> {
    fn bit(&mut self) -> Result<usize, Halt> {
        let index = self.bits_read / BITS_PER_BYTE;
        let byte = self.bytes.get(index).ok_or(Halt::EndOfInput)?;
        let shift = BITS_PER_BYTE - 1 - self.bits_read % BITS_PER_BYTE;
        self.bits_read += 1;
        Ok(usize::from((byte >> shift) & 1))
    }

    /// A number whose highest bit comes first.
    fn highest_first(&mut self, bit_count: usize) -> Result<usize, Halt> {
        let mut number = 0;
        for _ in 0..bit_count {
            number = (number << 1) | self.bit()?;
        }
        Ok(number)
    }

    /// A number whose lowest bit comes first.
    fn lowest_first(&mut self, bit_count: usize) -> Result<usize, Halt> {
        let mut number = 0;
        for shift in 0..bit_count {
            number |= self.bit()? << shift;
        }
        Ok(number)
    }
}
