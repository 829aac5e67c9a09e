//! Finds the encoding of an XML document, much as appendix F of the XML specification does.
//!
//! Guitar Pro writes UTF-8, but other programs and text editors save scores too.

use super::code_page::CodePage;
use super::guess::guess_code_page;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use std::borrow::Cow;

/// The declaration is looked for in this many bytes, since a comment may precede it.
const DECLARATION_BYTES: usize = 4096;

// More text than this does not change a guess.
const SAMPLE_TEXTS: usize = 32;
const SAMPLE_TEXT_BYTES: usize = 256;

pub(in crate::decode) struct XmlText<'a> {
    /// It has no byte order mark.
    pub(in crate::decode) text: Cow<'a, str>,
    pub(in crate::decode) code_page: CodePage,
    /// The document does not say truly what it is in, so more of it might change the answer.
    pub(in crate::decode) is_guessed: bool,
}

impl<'a> XmlText<'a> {
    pub(in crate::decode) fn decode(bytes: &'a [u8]) -> Self {
        let stated = by_first_bytes(bytes).or_else(|| declared(bytes));
        let mut encoding = stated.unwrap_or(UTF_8);

        let is_guessed = encoding == UTF_8 && is_legacy_text(bytes);
        if is_guessed {
            encoding = guess_code_page(&sample_texts(bytes)).0;
        }
        let (text, _had_errors) = encoding.decode_with_bom_removal(bytes);
        Self {
            text,
            code_page: CodePage(encoding),
            is_guessed,
        }
    }
}

/// A document starts with an ASCII character, so in UTF-16 one of its first two bytes is zero.
fn by_first_bytes(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((encoding, _length)) = Encoding::for_bom(bytes) {
        return Some(encoding);
    }
    match bytes {
        [0, _, ..] => Some(UTF_16BE),
        [_, 0, ..] => Some(UTF_16LE),
        _ => None,
    }
}

/// Reads the label in `<?xml version="1.0" encoding="ISO-8859-1"?>`.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(DECLARATION_BYTES)]);
    let before_root = start.split("<GPIF").next()?;
    let declaration = before_root.split("<?xml").nth(1)?.split("?>").next()?;
    let value = declaration.split("encoding").nth(1)?;
    let label = value.split(['"', '\'']).nth(1)?;

    // A declaration that was readable as ASCII is not in UTF-16, whatever it says.
    Some(Encoding::for_label(label.as_bytes())?.output_encoding())
}

/// Whether no letter beyond ASCII is valid UTF-8. If some are, the rest is only damage.
fn is_legacy_text(bytes: &[u8]) -> bool {
    if str::from_utf8(bytes).is_ok() {
        return false;
    }
    bytes.utf8_chunks().all(|chunk| chunk.valid().is_ascii())
}

/// The first texts between tags that are not plain ASCII.
fn sample_texts(bytes: &[u8]) -> Vec<Vec<u8>> {
    let texts = bytes.split(|byte| b"<>\n".contains(byte));
    let mut sample = Vec::new();
    for text in texts.filter(|text| !text.is_ascii()).take(SAMPLE_TEXTS) {
        sample.push(text[..text.len().min(SAMPLE_TEXT_BYTES)].to_vec());
    }
    sample
}
