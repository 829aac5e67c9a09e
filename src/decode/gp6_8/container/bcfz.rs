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
        self.highest_first(1)
    }

    /// A number of up to 15 bits whose highest bit comes first.
    fn highest_first(&mut self, bit_count: usize) -> Result<usize, Halt> {
        let end = self.bits_read + bit_count;
        if end > self.bytes.len() * BITS_PER_BYTE {
            return Err(Halt::EndOfInput);
        }
        let from_next_bit = self.window() << (self.bits_read % BITS_PER_BYTE);
        self.bits_read = end;
        Ok(from_next_bit.unbounded_shr(u32::BITS - bit_count as u32) as usize)
    }

    /// A number of up to 15 bits whose lowest bit comes first.
    fn lowest_first(&mut self, bit_count: usize) -> Result<usize, Halt> {
        let reversed = self.highest_first(bit_count)?.reverse_bits();
        Ok(reversed.unbounded_shr(usize::BITS - bit_count as u32))
    }

    /// Four bytes, from the one that holds the next bit. Those past the end are 0.
    fn window(&self) -> u32 {
        let rest = &self.bytes[self.bits_read / BITS_PER_BYTE..];
        if let Some(&bytes) = rest.first_chunk() {
            return u32::from_be_bytes(bytes);
        }
        let mut padded = [0; 4];
        padded[..rest.len()].copy_from_slice(rest);
        u32::from_be_bytes(padded)
    }
}
