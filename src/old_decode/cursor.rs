//! The one place where bytes are checked against the end of the file. Numbers are little-endian.
//!
//! Text comes back with each byte as the character of that number: its code page is only known once all is read.

use super::error::{Cause, Error, Fault, Part, Place};

pub type Read<T> = Result<T, Fault>;

pub struct Cursor<'a> {
    rest: &'a [u8],
    size: usize,
    /// For the error message, should one be needed.
    pub part: Part,
}

impl<'a> Cursor<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self {
            rest: bytes,
            size: bytes.len(),
            part: Part::Heading,
        }
    }

    pub fn error(&self, cause: impl Into<Cause>) -> Error {
        let cause = cause.into();
        let offset = if cause == Fault::Ended.into() {
            self.size
        } else {
            self.size - self.rest.len()
        };
        Error {
            cause,
            place: Some(Place {
                offset,
                part: self.part,
            }),
        }
    }

    pub fn left(&self) -> usize {
        self.rest.len()
    }

    pub fn bytes(&mut self, count: usize) -> Read<&'a [u8]> {
        let (taken, rest) = self.rest.split_at_checked(count).ok_or(Fault::Ended)?;
        self.rest = rest;
        Ok(taken)
    }

    pub fn skip(&mut self, count: usize) -> Read<()> {
        self.bytes(count).map(drop)
    }

    pub fn array<const N: usize>(&mut self) -> Read<[u8; N]> {
        let (taken, rest) = self.rest.split_first_chunk().ok_or(Fault::Ended)?;
        self.rest = rest;
        Ok(*taken)
    }

    pub fn u8(&mut self) -> Read<u8> {
        self.array().map(u8::from_le_bytes)
    }

    pub fn i8(&mut self) -> Read<i8> {
        self.array().map(i8::from_le_bytes)
    }

    pub fn u16(&mut self) -> Read<u16> {
        self.array().map(u16::from_le_bytes)
    }

    pub fn i32(&mut self) -> Read<i32> {
        self.array().map(i32::from_le_bytes)
    }

    pub fn f64(&mut self) -> Read<f64> {
        self.array().map(f64::from_le_bytes)
    }

    /// An `i32` that holds a small number such as a fret or a MIDI value; `None` if it is not from 0 to 127.
    pub fn small(&mut self) -> Read<Option<u8>> {
        Ok(u8::try_from(self.i32()?).ok().filter(u8::is_ascii))
    }

    /// An `i32` that counts what follows. Past `most`, the reader has lost its place. Nothing is allocated on its word.
    pub fn count(&mut self, most: usize, otherwise: Fault) -> Read<usize> {
        usize::try_from(self.i32()?)
            .ok()
            .filter(|&count| count <= most)
            .ok_or(otherwise)
    }

    /// A length byte, then a field of a fixed size. What follows the text in it is leftover memory.
    pub fn fixed_text(&mut self, size: usize) -> Read<String> {
        let length = usize::from(self.u8()?);
        Ok(encoding_rs::mem::decode_latin1(&self.bytes(size)?[..length.min(size)]).into_owned())
    }

    /// A length byte and that many bytes.
    pub fn short_text(&mut self) -> Read<String> {
        let length = self.rest.first().copied().unwrap_or_default();
        self.fixed_text(length.into())
    }

    /// The size of the field with its length byte, then the field.
    pub fn text(&mut self) -> Read<String> {
        match self.count(1 << 16, Fault::TextLength)? {
            0 => self.short_text(),
            size => self.fixed_text(size - 1),
        }
    }

    /// The same with a size of one byte.
    pub fn padded_text(&mut self) -> Read<String> {
        let size = usize::from(self.u8()?);
        self.fixed_text(size.saturating_sub(1))
    }

    /// An `i32` length and that many bytes.
    pub fn long_text(&mut self) -> Read<String> {
        let length = self.count(1 << 20, Fault::TextLength)?;
        Ok(encoding_rs::mem::decode_latin1(self.bytes(length)?).into_owned())
    }
}
