//! Turns the bytes of a song's texts into clean Unicode.

use super::code_page;
use crate::old_song::{Lines, Song, printable};
use encoding_rs::{Encoding, mem::encode_latin1_lossy};

/// More text than this does not change a guess; it only slows it.
const SAMPLE_BYTES: usize = 2048;

/// Decodes all texts, which so far hold a character for each byte. Returns the code page used.
pub fn recode(song: &mut Song, chosen: Option<&'static Encoding>) -> &'static Encoding {
    let encoding = chosen.unwrap_or_else(|| code_page::guess(&sample(song)));
    song.edit_texts(|text, lines| {
        if !text.is_ascii() {
            *text = encoding
                .decode_without_bom_handling(&encode_latin1_lossy(text))
                .0
                .into_owned();
        }
        clean(text, lines);
    });
    encoding
}

/// Removes all that could steer a terminal, and the padding around a single line.
pub fn clean(text: &mut String, lines: Lines) {
    let plain = text.bytes().all(|byte| matches!(byte, b' '..=b'~'));
    match lines {
        Lines::One if plain && text.trim().len() == text.len() => {}
        Lines::One => *text = printable(text).trim().into(),
        Lines::Many if plain => {}
        Lines::Many => {
            *text = text
                .replace("\r\n", "\n")
                .split(['\r', '\n'])
                .map(printable)
                .collect::<Vec<_>>()
                .join("\n")
        }
    }
}

/// The distinct lines of text that are not plain ASCII.
fn sample(song: &mut Song) -> Vec<Vec<u8>> {
    let (mut sample, mut size) = (Vec::<Vec<u8>>::new(), 0);
    song.edit_texts(|text, _| {
        if text.is_ascii() {
            return;
        }
        for line in text
            .lines()
            .filter(|line| !line.is_ascii())
            .map(encode_latin1_lossy)
        {
            if size < SAMPLE_BYTES && !sample.iter().any(|seen| *seen == *line) {
                size += line.len();
                sample.push(line.into_owned());
            }
        }
    });
    sample
}
