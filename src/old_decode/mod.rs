//! Bytes to a song. A decoder for each family fills the model with what its files store; `text` and `resolve` then
//! finish the song alike for all.

mod code_page;
mod cursor;
mod error;
mod format;
mod gp1_2;
mod gp3_5;
mod gp6_8;
mod limits;
mod resolve;
mod source;
mod text;

pub use error::Error;
pub use source::{OpenError, is_song, open, read, read_credits};

use crate::old_song::{Measure, Origin, Song};
use cursor::Cursor;
use encoding_rs::Encoding;
use error::Cause;
use format::Format;

/// A song, and what was learnt about its file.
#[derive(Debug)]
#[non_exhaustive]
pub struct Decoded {
    /// The song: all of it, or every whole measure before the damage.
    pub song: Song,
    /// Where and why reading stopped, if it did before the end.
    pub damage: Option<Error>,
    pub(crate) format: Format,
    pub(crate) encoding: &'static Encoding,
}

impl Decoded {
    pub(crate) fn origin(&self) -> Origin {
        Origin {
            format: self.format.name(),
            encoding: self.encoding.name(),
            damage: self.damage.as_ref().map(Error::to_string),
        }
    }
}

/// Decodes a file of any generation of Guitar Pro, guessing the code page of its text.
///
/// # Errors
/// If the bytes are no Guitar Pro file, are locked or pass a limit, or are damaged before one whole measure.
pub fn decode(bytes: &[u8]) -> Result<Decoded, Error> {
    decode_as(bytes, None)
}

/// The same with a code page for the text of Guitar Pro 1 to 5. Later generations are always UTF-8.
pub fn decode_as(bytes: &[u8], encoding: Option<&'static Encoding>) -> Result<Decoded, Error> {
    let format = Format::of(bytes)?;
    format.size_limit().check(bytes.len())?;
    let mut song = Song::default();
    let (damage, encoding) = match format {
        Format::Gp1To2(version) => read_binary(bytes, &mut song, encoding, |r, song| {
            gp1_2::song(r, version, song)
        })
        .inspect(|_| gp1_2::hide_unused_tracks(&mut song))?,
        Format::Gp3To5 { version, clipboard } => {
            read_binary(bytes, &mut song, encoding, |r, song| {
                gp3_5::song(r, version, clipboard, song)
            })?
        }
        Format::Gp6 | Format::Gp7 => {
            song = gp6_8::song(bytes, format)?;
            song.edit_texts(text::clean);
            (None, encoding_rs::UTF_8)
        }
    };
    resolve::finish(&mut song, format);
    Ok(Decoded {
        song,
        damage,
        format,
        encoding,
    })
}

/// Runs a decoder of Guitar Pro 1 to 5, and keeps the measures that it finished.
fn read_binary(
    bytes: &[u8],
    song: &mut Song,
    encoding: Option<&'static Encoding>,
    decoder: impl FnOnce(&mut Cursor, &mut Song) -> Result<(), Cause>,
) -> Result<(Option<Error>, &'static Encoding), Error> {
    let mut r = Cursor::new(bytes);
    let damage = decoder(&mut r, song).err().map(|cause| r.error(cause));
    if let Some(error) = &damage {
        let whole = song
            .tracks
            .iter()
            .map(|track| track.bars.len())
            .min()
            .filter(|&whole| whole > 0);
        let whole = whole.ok_or_else(|| error.clone())?;
        song.measures.truncate(whole);
        song.tracks
            .iter_mut()
            .for_each(|track| track.truncate(whole));
        song.tempo_changes.retain(|change| change.measure < whole);
    }
    Ok((damage, text::recode(song, encoding)))
}

/// Up to Guitar Pro 4 an ending is stored as its last pass, and serves all passes after the ending before it.
#[derive(Default)]
struct EndingNumbers {
    top: u8,
}

impl EndingNumbers {
    /// To be called for every measure in turn.
    fn apply(&mut self, measure: &mut Measure, number: u8) {
        let finishes_old_repeat = number > self.top && self.top > 0;
        if (measure.opens_repeat && !finishes_old_repeat) || (1..=self.top).contains(&number) {
            self.top = 0;
        }
        if number > 0 {
            measure.ending = crate::old_song::Passes::of(u32::from(self.top) + 1..=number.into());
            self.top = if measure.opens_repeat && finishes_old_repeat {
                0
            } else {
                number
            };
        }
    }
}
