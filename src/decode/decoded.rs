//! What decoding a file gives.

use super::error::Error;
use super::format::Format;
use super::text::CodePage;
use crate::song::{Origin, Song};

/// A song, and what was learnt about its file.
#[derive(Debug)]
#[non_exhaustive]
pub struct Decoded {
    /// The song: all of it, or every whole measure before the damage.
    pub song: Song,
    /// Where and why reading stopped, if it did before the end.
    pub damage: Option<Error>,
    pub(super) format: Format,
    pub(super) code_page: CodePage,
}

impl Decoded {
    /// The code page in which the file's text was read.
    pub fn code_page(&self) -> CodePage {
        self.code_page
    }

    pub(crate) fn origin(&self) -> Origin {
        Origin {
            format: self.format.name(),
            encoding: self.code_page.name(),
            damage: self.damage.as_ref().map(Error::to_string),
        }
    }
}
