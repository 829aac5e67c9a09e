//! Reads a song's credits from its start alone, which is what keeps a large library quick.

use crate::decode::binary::Reader;
use crate::decode::format::Format;
use crate::decode::options::DecodeOptions;
use crate::decode::{gp1_2, gp3_5, gp6_8, text};
use crate::song::{Credits, LineBreaks};
use std::io::{Read, Seek};

/// Returns `None` if it takes the whole song to find the credits.
///
/// `start` holds the first bytes of the file, which most often have them.
pub(super) fn peek_credits(
    start: &[u8],
    file: impl Read + Seek,
    options: &DecodeOptions,
) -> Option<Credits> {
    let mut reader = Reader::new(start);

    let mut credits = match Format::of(start).ok()? {
        Format::Gp1To2(_) => recoded(gp1_2::read_credits(&mut reader).ok()?, options),
        Format::Gp3To5(version, extent) => recoded(
            gp3_5::read_credits(&mut reader, version, extent).ok()?,
            options,
        ),
        Format::Gp6To8(container) => gp6_8::peek_credits(file, container)?,
    };
    for credit in credits.texts_mut() {
        text::clean(credit, LineBreaks::Forbidden);
    }
    Some(credits)
}

/// Guessing a code page is slow, and only the title and the artist are worth it.
fn recoded(mut credits: Credits, options: &DecodeOptions) -> Credits {
    if !credits.title.is_ascii() || !credits.artist.is_ascii() {
        text::recode_credits(&mut credits, options.code_page);
    }
    credits
}
