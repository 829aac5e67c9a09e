//! One song of the library, as far as the start of its file tells it.

use crate::decode::SongLocation;
use crate::song::{Credits, Song};
use std::path::PathBuf;

/// Counts the entries in the order in which they were found. It stays when their rows change.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct EntryId(pub(super) usize);

#[derive(Debug, Clone)]
pub(crate) struct SongEntry {
    pub(super) location: SongLocation,
    /// Its path in what is remembered. A song from a stream has none.
    pub(super) lasting_name: Option<String>,
    /// Which argument or line of a set list has led to it, from 0.
    pub(super) input_index: usize,
    pub(super) artist: String,
    /// It may be empty.
    pub(super) title: String,
    pub(super) file_name: String,
    pub(super) fault: Option<OpenFault>,
}

/// Why a song cannot be opened.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum OpenFault {
    Missing,
    Unreadable,
}

impl SongEntry {
    /// `real_path` is that of its file, without any links.
    pub(super) fn new(
        location: SongLocation,
        real_path: Option<PathBuf>,
        input_index: usize,
        credits: Result<Credits, OpenFault>,
    ) -> Self {
        let fault = credits.as_ref().err().copied();
        let Credits { artist, title, .. } = credits.unwrap_or_default();
        let lasting_name = real_path.map(|path| location.lasting_name_at(path));
        Self {
            lasting_name: lasting_name.map(|name| name.to_string_lossy().into_owned()),
            input_index,
            artist,
            title,
            file_name: location.file_name(),
            fault,
            location,
        }
    }

    /// Whether its credits rest on a code page that was guessed from the start of the file alone.
    pub(super) fn may_be_misspelt(&self) -> bool {
        !self.artist.is_ascii() || !self.title.is_ascii()
    }

    /// Returns `None` if the whole song has the same credits.
    pub(super) fn corrected_by(&self, song: &Song) -> Option<Self> {
        if song.artist() == self.artist && song.title() == self.title {
            return None;
        }
        Some(Self {
            artist: song.artist().to_string(),
            title: song.title().to_string(),
            ..self.clone()
        })
    }

    /// A song without a title goes by the name of its file.
    pub(super) fn shown_title(&self) -> &str {
        if self.title.is_empty() {
            &self.file_name
        } else {
            &self.title
        }
    }
}

impl OpenFault {
    /// For a song that has failed to open.
    pub(super) fn of(location: &SongLocation) -> Self {
        match location.path().map(|path| path.try_exists()) {
            Some(Ok(false)) => Self::Missing,
            _ => Self::Unreadable,
        }
    }
}
