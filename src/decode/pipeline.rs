//! Runs the steps of decoding in order.

use super::binary::Reader;
use super::decoded::Decoded;
use super::error::{Cause, Error};
use super::format::Format;
use super::options::DecodeOptions;
use super::resolve::{self, Conventions};
use super::text::{self, CodePage};
use super::{gp1_2, gp3_5, gp6_8};
use crate::song::SongBuilder;

/// Decodes a file of any generation of Guitar Pro, and guesses the code page of its text.
///
/// # Errors
/// If the bytes are no Guitar Pro file, are locked, pass a limit, or are damaged before the end of
/// the first measure. Later damage is reported in [`Decoded::damage`].
pub fn decode(bytes: &[u8]) -> Result<Decoded, Error> {
    decode_with(bytes, &DecodeOptions::default())
}

/// Decodes a file as [`decode`] does, with options.
///
/// # Errors
/// The same as those of [`decode`].
pub fn decode_with(bytes: &[u8], options: &DecodeOptions) -> Result<Decoded, Error> {
    let format = Format::of(bytes)?;
    format.size_limit().check(bytes.len())?;

    let mut song = SongBuilder::default();
    let damage = read_stored(bytes, format, &mut song)?;
    let code_page = finish_texts(&mut song, format, options);
    resolve::resolve(&mut song, conventions_of(format));

    Ok(Decoded {
        song: song.finish(),
        damage,
        format,
        code_page,
    })
}

/// Fills a song with what its file stores. Returns the damage, if only a part could be read.
fn read_stored(
    bytes: &[u8],
    format: Format,
    song: &mut SongBuilder,
) -> Result<Option<Error>, Error> {
    let mut reader = Reader::new(bytes);
    match format {
        Format::Gp1To2(version) => {
            let outcome = gp1_2::read_song(&mut reader, version, song);
            salvage(outcome, &reader, song)
        }
        Format::Gp3To5(version, extent) => {
            let outcome = gp3_5::read_song(&mut reader, version, extent, song);
            salvage(outcome, &reader, song)
        }
        Format::Gp6To8(container) => {
            gp6_8::read_song(bytes, container, song)?;
            Ok(None)
        }
    }
}

/// If a reader stopped early, keeps the measures that it finished and returns the damage.
///
/// It fails if there is not one such measure.
fn salvage(
    outcome: Result<(), Cause>,
    reader: &Reader,
    song: &mut SongBuilder,
) -> Result<Option<Error>, Error> {
    let Err(cause) = outcome else {
        return Ok(None);
    };
    let damage = reader.locate(cause);
    song.keep_whole_measures();
    if song.measures.is_empty() {
        return Err(damage);
    }
    Ok(Some(damage))
}

/// Turns all texts into clean Unicode. Returns the code page that they were stored in.
fn finish_texts(song: &mut SongBuilder, format: Format, options: &DecodeOptions) -> CodePage {
    match format {
        Format::Gp1To2(_) | Format::Gp3To5(..) => text::recode(song, options.code_page),
        Format::Gp6To8(_) => {
            song.edit_texts(text::clean);
            CodePage::UTF_8
        }
    }
}

fn conventions_of(format: Format) -> Conventions {
    match format {
        Format::Gp1To2(_) => gp1_2::CONVENTIONS,
        Format::Gp3To5(version, _) => gp3_5::conventions(version),
        Format::Gp6To8(_) => gp6_8::CONVENTIONS,
    }
}
