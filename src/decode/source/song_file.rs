//! An open file that is a song, or a zip of songs.

use super::credits::peek_credits;
use super::input::{InputFile, ReadAndSeek, read_start};
use super::location::SongLocation;
use super::open_error::OpenError;
use crate::decode::decoded::Decoded;
use crate::decode::error::Cause;
use crate::decode::format::{Container, Format};
use crate::decode::options::DecodeOptions;
use crate::decode::pipeline::{decode_member, decode_with};
use crate::decode::song_zip::{SongZip, list_songs};
use crate::song::Credits;
use std::io::{Cursor, Read, Seek, SeekFrom};

/// Decodes one song. For all songs of a zip, keep a [`SongFile`], which reads its directory once.
pub(crate) fn open(location: &SongLocation, options: &DecodeOptions) -> Result<Decoded, OpenError> {
    SongFile::open(&location.file)?.decode(location, options)
}

/// The bytes of one song, unpacked if it is in a zip.
pub(crate) fn read_bytes(location: &SongLocation) -> Result<Vec<u8>, OpenError> {
    let mut file = SongFile::open(&location.file)?;
    match file.unpack(location)? {
        Some(bytes) => Ok(bytes),
        None => file.read_whole(),
    }
}

pub(crate) struct SongFile {
    input: InputFile,
    reader: Box<dyn ReadAndSeek>,
    /// Its first bytes.
    start: Vec<u8>,
    size: usize,
    /// There is none if the file is itself a song.
    zip: Option<SongZip<Box<dyn ReadAndSeek>>>,
}

impl SongFile {
    /// Refuses anything that is not a song or a zip, before the rest of it is read.
    pub(crate) fn open(input: &InputFile) -> Result<Self, OpenError> {
        let mut reader = input.reader()?;
        let start = read_start(&mut reader)?;
        let format = Format::of(&start)?;
        let size = usize::try_from(reader.seek(SeekFrom::End(0))?).unwrap_or(usize::MAX);
        format.size_limit().check(size).map_err(Cause::from)?;

        let zip = match format {
            Format::Gp6To8(Container::Zip) => SongZip::open(input.reader()?)?,
            _ => None,
        };
        Ok(Self {
            input: input.clone(),
            reader,
            start,
            size,
            zip,
        })
    }

    /// There is at least one.
    pub(crate) fn songs(
        &mut self,
        options: &DecodeOptions,
    ) -> Result<Vec<SongLocation>, OpenError> {
        let Some(zip) = &mut self.zip else {
            return Ok(vec![SongLocation::whole(self.input.clone())]);
        };
        let mut songs = Vec::new();
        for member in list_songs(zip, options)? {
            songs.push(SongLocation {
                file: self.input.clone(),
                member: Some(member),
            });
        }
        Ok(songs)
    }

    pub(crate) fn decode(
        &mut self,
        song: &SongLocation,
        options: &DecodeOptions,
    ) -> Result<Decoded, OpenError> {
        if let Some(bytes) = self.unpack(song)? {
            return Ok(decode_member(&bytes, options)?);
        }
        Ok(decode_with(&self.read_whole()?, options)?)
    }

    /// Reads a song's credits, if it can from its start alone.
    ///
    /// A title and an artist in ASCII are those that [`Self::decode`] gives. Other letters may
    /// differ, since that guesses their code page from all the text of the song.
    pub(crate) fn credits(
        &mut self,
        song: &SongLocation,
        options: &DecodeOptions,
    ) -> Result<Credits, OpenError> {
        let peeked = match self.unpack(song)? {
            Some(bytes) => {
                peek_credits(&read_start(bytes.as_slice())?, Cursor::new(&bytes), options)
            }
            None => peek_credits(&self.start, &mut self.reader, options),
        };
        match peeked {
            Some(credits) => Ok(credits),
            None => Ok(self.decode(song, options)?.song.credits().clone()),
        }
    }

    fn read_whole(&mut self) -> Result<Vec<u8>, OpenError> {
        let mut bytes = Vec::with_capacity(self.size);
        self.reader.rewind()?;
        let mut whole = self.reader.by_ref().take(self.size as u64);
        whole.read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    /// Returns `None` if the song is the whole file.
    fn unpack(&mut self, song: &SongLocation) -> Result<Option<Vec<u8>>, Cause> {
        let Some(member) = &song.member else {
            return Ok(None);
        };
        let zip = self.zip.as_mut().ok_or(Cause::GoneFromZip)?;
        Ok(Some(zip.unpack(&member.stored_name)?))
    }
}
