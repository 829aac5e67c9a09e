//! One score, saved in the ways of other programs and of text editors.

use super::super::description::Song;
use encoding_rs::{Encoding, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};

pub(crate) struct EncodedScore {
    /// What a failing test calls it.
    pub(crate) case: String,
    pub(crate) bytes: Vec<u8>,
    pub(crate) title: &'static str,
    pub(crate) encoding: &'static str,
}

pub(crate) fn encoded_scores() -> Vec<EncodedScore> {
    #[rustfmt::skip]
    let cases = [
        (UTF_8,        "Café",   "\u{feff}<?xml version='1.0'?>"),
        (UTF_8,        "Café",   "<!-- saved by hand -->\n"),
        (UTF_8,        "Café",   "\r\n\t <!-- a --><?xml version='1.0'?>"),
        (UTF_8,        "Café",   "<!DOCTYPE GPIF>"),
        (UTF_8,        "Café",   "<?editor line='1'?>\n"),
        (UTF_8,        "Café",   "<?xml version='1.0' encoding='UTF-16'?>"),
        (UTF_16LE,     "Café 𝄞", "\u{feff}<?xml version='1.0' encoding='UTF-8'?>"),
        (UTF_16BE,     "Café 𝄞", "\u{feff}"),
        (UTF_16LE,     "Café 𝄞", "\n<!-- a -->"),
        (UTF_16BE,     "Café 𝄞", "<?xml version='1.0' encoding='UTF-16'?>"),
        (WINDOWS_1252, "Café",   "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>"),
        (WINDOWS_1252, "Café",   "<?xml version='1.0'?>"),
        (WINDOWS_1251, "Я",      "<!-- a --><?xml version='1.0' encoding = 'windows-1251'?>"),
        (SHIFT_JIS,    "さくら", "<?xml version='1.0' encoding='Shift_JIS'?>"),
    ];

    let mut scores = Vec::new();
    for (encoding, title, opening) in cases {
        let xml = Song::guitar("w:1.0").titled(title, "").gpif();
        let root = &xml[xml.find("<GPIF").unwrap()..];
        scores.push(EncodedScore {
            case: format!("{opening:?} in {}", encoding.name()),
            bytes: encode(&format!("{opening}{root}"), encoding),
            title,
            encoding: encoding.name(),
        });
    }
    scores
}

fn encode(text: &str, encoding: &'static Encoding) -> Vec<u8> {
    if encoding == UTF_16LE {
        text.encode_utf16().flat_map(u16::to_le_bytes).collect()
    } else if encoding == UTF_16BE {
        text.encode_utf16().flat_map(u16::to_be_bytes).collect()
    } else {
        encoding.encode(text).0.into_owned()
    }
}
