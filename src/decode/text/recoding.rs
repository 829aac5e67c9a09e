//! Decodes the texts of Guitar Pro 1 to 5, once all of them are read.
//!
//! Until then a text holds one character for each byte, as Latin-1 would have it.

use super::cleaning::clean;
use super::code_page::CodePage;
use super::guess::guess_code_page;
use crate::song::{Credits, SongBuilder};
use encoding_rs::mem::encode_latin1_lossy;

/// More text than this does not change a guess. It only slows it.
const SAMPLE_BYTES: usize = 2048;

/// Decodes and cleans all texts, in a chosen code page or else a guessed one. Returns which.
pub(in crate::decode) fn recode(song: &mut SongBuilder, chosen: Option<CodePage>) -> CodePage {
    let code_page = chosen.unwrap_or_else(|| guess_for(song));
    song.edit_texts(|text, line_breaks| {
        if !text.is_ascii() {
            *text = code_page.decode(&encode_latin1_lossy(text));
        }
        clean(text, line_breaks);
    });
    code_page
}

/// Decodes the credits alone. A guess from so little text may differ from that of [`recode`].
pub(in crate::decode) fn recode_credits(credits: &mut Credits, chosen: Option<CodePage>) {
    let mut sample = TextSample::default();
    for text in credits.texts_mut() {
        sample.add(text);
    }
    let code_page = chosen.unwrap_or_else(|| guess_code_page(&sample.lines));
    for text in credits.texts_mut() {
        *text = code_page.decode(&encode_latin1_lossy(text));
    }
}

fn guess_for(song: &mut SongBuilder) -> CodePage {
    let mut sample = TextSample::default();
    // This changes no text. It only needs to visit them all.
    song.edit_texts(|text, _| sample.add(text));
    guess_code_page(&sample.lines)
}

/// The first distinct lines of text that are not plain ASCII.
#[derive(Default)]
struct TextSample {
    lines: Vec<Vec<u8>>,
    byte_count: usize,
}

impl TextSample {
    fn add(&mut self, text: &str) {
        for line in text.lines() {
            if line.is_ascii() || self.byte_count >= SAMPLE_BYTES {
                continue;
            }
            let bytes = encode_latin1_lossy(line).into_owned();
            if !self.lines.contains(&bytes) {
                self.byte_count += bytes.len();
                self.lines.push(bytes);
            }
        }
    }
}
