//! Runs the steps of decoding in order.

use super::binary::Reader;
use super::decoded::Decoded;
use super::error::{Cause, Error};
use super::format::{Container, Format};
use super::options::DecodeOptions;
use super::resolve::{self, Conventions};
use super::song_zip::{SongZip, list_songs};
use super::text::{self, CodePage};
use super::{gp1_2, gp3_5, gp6_8};
use crate::song::SongBuilder;
use std::io::Cursor;

/// Decodes a file of any generation of Guitar Pro, and guesses the code page of its text.
///
/// A zip that holds one song is decoded as that song.
///
/// # Errors
/// If the bytes are no Guitar Pro file, are a zip of several, are locked, pass a limit, or are
/// damaged before the end of the first measure. Later damage is reported in [`Decoded::damage`].
pub fn decode(bytes: &[u8]) -> Result<Decoded, Error> {
    decode_with(bytes, &DecodeOptions::default())
}

/// Decodes a file as [`decode`] does, with options.
///
/// # Errors
/// The same as those of [`decode`].
pub fn decode_with(bytes: &[u8], options: &DecodeOptions) -> Result<Decoded, Error> {
    let Some(mut zip) = as_plain_zip(bytes)? else {
        return decode_song(bytes, options);
    };
    match list_songs(&mut zip, options)?.as_slice() {
        [song] => decode_member(&zip.unpack(&song.stored_name)?, options),
        songs => Err(Cause::SeveralSongs(songs.len()).into()),
    }
}

/// Decodes what was unpacked from a zip. Another zip is not entered, so nesting has an end.
pub(super) fn decode_member(bytes: &[u8], options: &DecodeOptions) -> Result<Decoded, Error> {
    if as_plain_zip(bytes)?.is_some() {
        return Err(Cause::NestedZip.into());
    }
    decode_song(bytes, options)
}

/// Returns `None` for a song, and fails for anything else or for what is too large.
fn as_plain_zip(bytes: &[u8]) -> Result<Option<SongZip<Cursor<&[u8]>>>, Cause> {
    let format = Format::of(bytes)?;
    format.size_limit().check(bytes.len())?;
    match format {
        Format::Gp6To8(Container::Zip) => SongZip::open(Cursor::new(bytes)),
        _ => Ok(None),
    }
}

fn decode_song(bytes: &[u8], options: &DecodeOptions) -> Result<Decoded, Error> {
    let format = Format::of(bytes)?;
    let mut song = SongBuilder::default();
    let ReadOutcome { damage, code_page } = read_stored(bytes, format, options, &mut song)?;
    resolve::resolve(&mut song, conventions_of(format));

    Ok(Decoded {
        song: song.finish(),
        damage,
        format,
        code_page,
    })
}

/// What reading a file tells besides its song.
struct ReadOutcome {
    /// There is some if only a part could be read.
    damage: Option<Error>,
    code_page: CodePage,
}

/// Fills a song with what its file stores, and turns all its texts into clean Unicode.
fn read_stored(
    bytes: &[u8],
    format: Format,
    options: &DecodeOptions,
    song: &mut SongBuilder,
) -> Result<ReadOutcome, Error> {
    let mut reader = Reader::new(bytes);
    let outcome = match format {
        Format::Gp1To2(version) => gp1_2::read_song(&mut reader, version, song),
        Format::Gp3To5(version, extent) => gp3_5::read_song(&mut reader, version, extent, song),
        Format::Gp6To8(container) => return read_score(bytes, container, song),
    };
    let damage = salvage(outcome, &reader, song)?;
    let code_page = text::recode(song, options.code_page);
    Ok(ReadOutcome { damage, code_page })
}

/// A score is read whole or not at all, and names its own encoding.
fn read_score(
    bytes: &[u8],
    container: Container,
    song: &mut SongBuilder,
) -> Result<ReadOutcome, Error> {
    let code_page = gp6_8::read_song(bytes, container, song)?;
    song.edit_texts(text::clean);
    Ok(ReadOutcome {
        damage: None,
        code_page,
    })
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

fn conventions_of(format: Format) -> Conventions {
    match format {
        Format::Gp1To2(_) => gp1_2::CONVENTIONS,
        Format::Gp3To5(version, _) => gp3_5::conventions(version),
        Format::Gp6To8(_) => gp6_8::CONVENTIONS,
    }
}
