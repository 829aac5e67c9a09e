//! Keeps the font from one playing to the next.

use super::error::FontError;
use super::sound_font::SoundFont;
use std::path::PathBuf;
use std::sync::OnceLock;

/// A font can be large, so it is only loaded when it is first heard.
#[derive(Debug, Default)]
pub(crate) struct FontCache {
    chosen: Option<PathBuf>,
    loaded: OnceLock<Result<SoundFont, FontError>>,
}

impl FontCache {
    /// `chosen` is the file that the user named, if any.
    pub(crate) fn new(chosen: Option<PathBuf>) -> Self {
        Self {
            chosen,
            loaded: OnceLock::new(),
        }
    }

    pub(crate) fn get(&self) -> Result<SoundFont, FontError> {
        let load = || SoundFont::load(self.chosen.as_deref());
        self.loaded.get_or_init(load).clone()
    }
}
