//! Where a song is.

use super::input::InputFile;
use crate::decode::song_zip::ZipMember;
use std::fmt;
use std::path::{Path, PathBuf};

/// A whole file, or one member of a zip. It prints as `tabs.zip/album/song.gp5`, and safely.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct SongLocation {
    pub(super) file: InputFile,
    pub(super) member: Option<ZipMember>,
}

impl SongLocation {
    pub(crate) fn whole(file: InputFile) -> Self {
        Self { file, member: None }
    }

    /// The file on disk that holds the song. A song from a stream has none.
    pub(crate) fn path(&self) -> Option<&Path> {
        self.file.path()
    }

    /// The song's own name, without folders or zip.
    pub(crate) fn file_name(&self) -> String {
        let name = match &self.member {
            // Some zips from Windows have its separator.
            Some(member) => member.name.replace('\\', "/"),
            None => self.file.name(),
        };
        let file_name = Path::new(&name).file_name().unwrap_or_default();
        file_name.to_string_lossy().into_owned()
    }

    /// A name that is the same in every run, by whichever link the file is reached.
    ///
    /// A member is named as if its zip were a folder, so this path cannot be opened.
    pub(crate) fn lasting_name(&self) -> Option<PathBuf> {
        let path = self.path()?;
        let real_path = path.canonicalize().unwrap_or_else(|_| path.into());
        Some(self.lasting_name_at(real_path))
    }

    /// The same, for a caller who knows the file's path without any links.
    pub(crate) fn lasting_name_at(&self, real_path: PathBuf) -> PathBuf {
        let Some(member) = &self.member else {
            return real_path;
        };

        // `join` would drop the zip's path if the member's name starts with a slash.
        let mut name = real_path.into_os_string();
        name.push("/");
        match str::from_utf8(&member.stored_name) {
            Ok(text) => name.push(text),
            Err(_) => name.push(member.stored_name.escape_ascii().to_string()),
        }
        name.into()
    }
}

impl fmt::Display for SongLocation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.member {
            Some(member) => write!(f, "{}/{}", self.file.name(), member.name),
            None => write!(f, "{}", self.file.name()),
        }
    }
}
