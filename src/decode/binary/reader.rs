//! A cursor over a binary file, which checks every read against the end of the file.
//!
//! Numbers are little-endian. A text comes back with one character for each byte, because its code
//! page is only known once all is read.

use crate::decode::error::{Cause, Error, Fault, FileLocation, FilePart};
use crate::decode::{limits, units};
use encoding_rs::mem::decode_latin1;

/// Past this many measures or beats, a file is called damaged, and not over the limit.
const MOST_BELIEVABLE_COUNT: usize = 1 << 20;

pub(in crate::decode) type ReadResult<T> = Result<T, Fault>;

/// A byte whose bits each say yes or no.
#[derive(Debug, Default, Clone, Copy)]
pub(in crate::decode) struct Flags(u8);

impl Flags {
    pub(in crate::decode) const NONE: Self = Self(0);

    /// Whether any of some bits is set.
    pub(in crate::decode) fn has(self, bits: u8) -> bool {
        self.0 & bits != 0
    }
}

pub(in crate::decode) struct Reader<'a> {
    rest: &'a [u8],
    file_size: usize,
    part: FilePart,
}

impl<'a> Reader<'a> {
    pub(in crate::decode) fn new(file: &'a [u8]) -> Self {
        Self {
            rest: file,
            file_size: file.len(),
            part: FilePart::Heading,
        }
    }

    /// Says what is read from here on, so that an error can name it.
    pub(in crate::decode) fn enter(&mut self, part: FilePart) {
        self.part = part;
    }

    /// Makes an error that names the place where reading stopped.
    pub(in crate::decode) fn locate(&self, cause: Cause) -> Error {
        let offset = match cause {
            Cause::Fault(Fault::CutShort) => self.file_size,
            _ => self.file_size - self.bytes_left(),
        };
        let location = FileLocation {
            part: self.part,
            offset,
        };
        Error::at(location, cause)
    }

    pub(in crate::decode) fn bytes_left(&self) -> usize {
        self.rest.len()
    }

    pub(in crate::decode) fn skip(&mut self, count: usize) -> ReadResult<()> {
        self.bytes(count)?;
        Ok(())
    }

    pub(in crate::decode) fn array<const N: usize>(&mut self) -> ReadResult<[u8; N]> {
        let (taken, rest) = self.rest.split_first_chunk().ok_or(Fault::CutShort)?;
        self.rest = rest;
        Ok(*taken)
    }

    pub(in crate::decode) fn flags(&mut self) -> ReadResult<Flags> {
        self.u8().map(Flags)
    }

    pub(in crate::decode) fn u8(&mut self) -> ReadResult<u8> {
        self.array().map(u8::from_le_bytes)
    }

    pub(in crate::decode) fn i8(&mut self) -> ReadResult<i8> {
        self.array().map(i8::from_le_bytes)
    }

    pub(in crate::decode) fn u16(&mut self) -> ReadResult<u16> {
        self.array().map(u16::from_le_bytes)
    }

    pub(in crate::decode) fn i32(&mut self) -> ReadResult<i32> {
        self.array().map(i32::from_le_bytes)
    }

    pub(in crate::decode) fn f64(&mut self) -> ReadResult<f64> {
        self.array().map(f64::from_le_bytes)
    }

    /// An `i32` that holds a fret, a key or the like. It is `None` if it is not from 0 to 127.
    pub(in crate::decode) fn small_i32(&mut self) -> ReadResult<Option<u8>> {
        self.i32().map(units::within_midi_range)
    }

    /// Like [`small_i32`](Self::small_i32), with 0 in place of `None`.
    pub(in crate::decode) fn small_i32_or_zero(&mut self) -> ReadResult<u8> {
        Ok(self.small_i32()?.unwrap_or(0))
    }

    /// An `i32` that counts what follows. A count past `most` means damage, and gives `fault`.
    ///
    /// The count comes from the file, so never use it as a capacity unless something bounds it.
    pub(in crate::decode) fn count(&mut self, most: usize, fault: Fault) -> ReadResult<usize> {
        match usize::try_from(self.i32()?) {
            Ok(count) if count <= most => Ok(count),
            _ => Err(fault),
        }
    }

    /// The number of measures in the song.
    pub(in crate::decode) fn measure_count(&mut self) -> Result<usize, Cause> {
        let count = self.count(MOST_BELIEVABLE_COUNT, Fault::MeasureCount)?;
        limits::MEASURES.check(count)?;
        Ok(count)
    }

    /// The number of beats in a voice.
    pub(in crate::decode) fn beat_count(&mut self) -> Result<usize, Cause> {
        let count = self.count(MOST_BELIEVABLE_COUNT, Fault::BeatCount)?;
        limits::BEATS.check(count)?;
        Ok(count)
    }

    /// A length byte, then a field of a fixed size. What follows the text is leftover memory.
    pub(in crate::decode) fn fixed_text(&mut self, size: usize) -> ReadResult<String> {
        let length = usize::from(self.u8()?).min(size);
        let field = self.bytes(size)?;
        Ok(undecoded_text(&field[..length]))
    }

    /// A length byte and that many bytes.
    pub(in crate::decode) fn short_text(&mut self) -> ReadResult<String> {
        let length = self.u8()?;
        self.bytes(length.into()).map(undecoded_text)
    }

    /// An `i32` size, then a length byte and a field that have that size together.
    pub(in crate::decode) fn text(&mut self) -> ReadResult<String> {
        const MOST_BYTES: usize = 1 << 16;

        match self.count(MOST_BYTES, Fault::TextLength)? {
            // Some writers leave the size out.
            0 => self.short_text(),
            size => self.fixed_text(size - 1),
        }
    }

    /// Passes over so many of what [`text`](Self::text) reads.
    pub(in crate::decode) fn skip_texts(&mut self, count: usize) -> ReadResult<()> {
        for _ in 0..count {
            self.text()?;
        }
        Ok(())
    }

    /// A `u8` size, then a length byte and a field that have that size together.
    pub(in crate::decode) fn padded_text(&mut self) -> ReadResult<String> {
        let size = usize::from(self.u8()?);
        self.fixed_text(size.saturating_sub(1))
    }

    /// An `i32` length and that many bytes.
    pub(in crate::decode) fn long_text(&mut self) -> ReadResult<String> {
        const MOST_BYTES: usize = 1 << 20;

        let length = self.count(MOST_BYTES, Fault::TextLength)?;
        self.bytes(length).map(undecoded_text)
    }

    fn bytes(&mut self, count: usize) -> ReadResult<&'a [u8]> {
        let (taken, rest) = self.rest.split_at_checked(count).ok_or(Fault::CutShort)?;
        self.rest = rest;
        Ok(taken)
    }
}

fn undecoded_text(bytes: &[u8]) -> String {
    decode_latin1(bytes).into_owned()
}
