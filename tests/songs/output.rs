//! The numbers and texts that the binary formats, Guitar Pro 1 to 5, are made of.

use encoding_rs::{Encoding, UTF_8};

/// A text's length is stored in one byte.
const LONGEST_TEXT: usize = 255;

/// A file that is being written. Numbers are little-endian.
pub(super) struct Output {
    bytes: Vec<u8>,
    encoding: &'static Encoding,
}

impl Output {
    /// Starts a file with the name of its version. Text is UTF-8 unless an encoding is given.
    pub(super) fn new(version_name: &str, encoding: Option<&'static Encoding>) -> Self {
        let mut out = Self {
            bytes: Vec::new(),
            encoding: encoding.unwrap_or(UTF_8),
        };
        out.fixed_text(version_name, 30);
        out
    }

    pub(super) fn finish(self) -> Vec<u8> {
        self.bytes
    }

    pub(super) fn u8(&mut self, number: impl Into<u8>) {
        self.bytes.push(number.into());
    }

    pub(super) fn i8(&mut self, number: i8) {
        self.bytes.extend(number.to_le_bytes());
    }

    pub(super) fn i16(&mut self, number: i16) {
        self.bytes.extend(number.to_le_bytes());
    }

    pub(super) fn i32(&mut self, number: impl Into<i32>) {
        self.bytes.extend(number.into().to_le_bytes());
    }

    pub(super) fn i32s(&mut self, numbers: &[i32]) {
        for &number in numbers {
            self.i32(number);
        }
    }

    pub(super) fn f64(&mut self, number: f64) {
        self.bytes.extend(number.to_le_bytes());
    }

    /// A count takes four bytes.
    pub(super) fn count(&mut self, count: usize) {
        self.i32(count as i32);
    }

    pub(super) fn bytes(&mut self, bytes: &[u8]) {
        self.bytes.extend(bytes);
    }

    pub(super) fn zeros(&mut self, count: usize) {
        self.bytes(&vec![0; count]);
    }

    /// A byte of length, then the text in a field of `size` bytes.
    ///
    /// The rest of the field is filled with letters, as real files fill it with leftover memory.
    pub(super) fn fixed_text(&mut self, text: &str, size: usize) {
        let mut field = self.encode(text);
        field.truncate(size);
        self.u8(field.len() as u8);
        field.resize(size, b'Z');
        self.bytes(&field);
    }

    /// A byte that tells how many bytes follow, then a fixed text.
    pub(super) fn padded_text(&mut self, text: &str, size: u8) {
        self.u8(size + 1);
        self.fixed_text(text, size.into());
    }

    /// A byte of length, then the text.
    pub(super) fn short_text(&mut self, text: &str) {
        self.fixed_text(text, self.short_length(text));
    }

    /// A count of the bytes that follow, then a short text.
    pub(super) fn text(&mut self, text: &str) {
        self.count(self.short_length(text) + 1);
        self.short_text(text);
    }

    /// A count of bytes, then a text of any length.
    pub(super) fn long_text(&mut self, text: &str) {
        let encoded = self.encode(text);
        self.count(encoded.len());
        self.bytes(&encoded);
    }

    pub(super) fn empty_texts(&mut self, count: usize) {
        for _ in 0..count {
            self.text("");
        }
    }

    fn short_length(&self, text: &str) -> usize {
        self.encode(text).len().min(LONGEST_TEXT)
    }

    fn encode(&self, text: &str) -> Vec<u8> {
        let (encoded, _encoding, _had_errors) = self.encoding.encode(text);
        encoded.into_owned()
    }
}

/// A byte of flags, from a table of each flag and whether it is set.
pub(super) fn flags(table: &[(u8, bool)]) -> u8 {
    let mut byte = 0;
    for &(flag, is_set) in table {
        if is_set {
            byte |= flag;
        }
    }
    byte
}
