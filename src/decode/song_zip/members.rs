//! Reads single files out of a zip, and never more of one than it declares.

use crate::decode::error::Cause;
use crate::decode::format::{Format, IDENTIFYING_BYTES};
use crate::decode::names::NameHint;
use crate::decode::{gp6_8, limits};
use std::io::{Read, Seek};
use zip::read::ZipFile;
use zip::{CompressionMethod, ZipArchive};

const KNOWN_METHODS: [CompressionMethod; 2] =
    [CompressionMethod::Stored, CompressionMethod::Deflated];

pub(in crate::decode) struct SongZip<R> {
    pub(super) archive: ZipArchive<R>,
}

impl<R: Read + Seek> SongZip<R> {
    /// Returns `None` if the zip is itself a song of Guitar Pro 7 or 8.
    pub(in crate::decode) fn open(file: R) -> Result<Option<Self>, Cause> {
        let archive = gp6_8::open_zip(file)?;
        if gp6_8::holds_score(&archive) {
            return Ok(None);
        }
        Ok(Some(Self { archive }))
    }

    /// Whether any member is named like a song.
    pub(in crate::decode) fn names_a_song(&self) -> bool {
        let mut hints = self.archive.file_names_raw().map(NameHint::of);
        hints.any(|hint| hint == NameHint::Song)
    }

    /// Enough of a member to tell what it is.
    pub(super) fn start_of(&mut self, stored_name: &[u8]) -> Result<Vec<u8>, Cause> {
        read_up_to(self.member(stored_name)?, IDENTIFYING_BYTES)
    }

    /// How large a member is when unpacked. It fails if that is too large for its format.
    pub(super) fn size_of(&self, stored_name: &[u8], format: Format) -> Result<usize, Cause> {
        let entry = self.archive.by_index_data(self.index_of(stored_name)?);
        let size = entry.map_err(|_| does_not_unpack())?.size();
        let size = usize::try_from(size).unwrap_or(usize::MAX);
        format.size_limit().check(size)?;
        limits::EXPANDED_BYTES.check(size)?;
        Ok(size)
    }

    /// All of a member, unless it does not start like a song.
    pub(in crate::decode) fn unpack(&mut self, stored_name: &[u8]) -> Result<Vec<u8>, Cause> {
        let format = Format::of(&self.start_of(stored_name)?)?;
        let size = self.size_of(stored_name, format)?;

        // Asking for one byte more reaches the checksum, and shows if the size was a lie.
        let bytes = read_up_to(self.member(stored_name)?, size + 1)?;
        if bytes.len() > size {
            return Err(does_not_unpack());
        }
        Ok(bytes)
    }

    fn index_of(&self, stored_name: &[u8]) -> Result<usize, Cause> {
        let index = self.archive.index_for_name_raw(stored_name);
        index.ok_or(Cause::GoneFromZip)
    }

    fn member(&mut self, stored_name: &[u8]) -> Result<ZipFile<'_, R>, Cause> {
        let index = self.index_of(stored_name)?;
        let entry = self
            .archive
            .by_index_data(index)
            .map_err(|_| does_not_unpack())?;
        if entry.encrypted() {
            return Err(Cause::EncryptedInZip);
        }
        if !KNOWN_METHODS.contains(&entry.compression()) {
            return Err(Cause::UnknownCompression);
        }
        self.archive.by_index(index).map_err(|_| does_not_unpack())
    }
}

fn read_up_to(member: impl Read, most: usize) -> Result<Vec<u8>, Cause> {
    let mut bytes = Vec::new();
    match member.take(most as u64).read_to_end(&mut bytes) {
        Ok(_) => Ok(bytes),
        Err(_) => Err(does_not_unpack()),
    }
}

fn does_not_unpack() -> Cause {
    Cause::broken("it does not unpack from its zip")
}
