//! Chooses a font and loads it.

use super::error::FontError;
use super::guard::guarded;
use super::{built_in, chunks, system};
use std::fs::{self, File};
use std::io::{self, Cursor, Read};
use std::path::Path;
use std::sync::Arc;

/// A loaded font. Its clones share their samples.
#[derive(Debug, Clone)]
pub(crate) struct SoundFont(Arc<rustysynth::SoundFont>);

impl SoundFont {
    /// The chosen font. Without one, the system's General MIDI font, or else the built-in one.
    pub(crate) fn load(chosen: Option<&Path>) -> Result<Self, FontError> {
        if let Some(path) = chosen {
            return Self::open(path);
        }
        for path in system::installed_fonts() {
            if let Ok(font) = Self::open(&path) {
                return Ok(font);
            }
        }
        Self::built_in()
    }

    pub(crate) fn built_in() -> Result<Self, FontError> {
        Self::parse(&built_in::sf2_file())
    }

    pub(crate) fn parsed(&self) -> &Arc<rustysynth::SoundFont> {
        &self.0
    }

    fn open(path: &Path) -> Result<Self, FontError> {
        let bytes = read(path).map_err(|error| FontError::Unreadable(error.to_string()))?;
        Self::parse(&bytes)
    }

    fn parse(bytes: &[u8]) -> Result<Self, FontError> {
        if chunks::is_compressed(bytes) {
            return Err(FontError::Compressed);
        }
        if !chunks::all_fit(bytes) {
            return Err(FontError::Damaged);
        }
        match guarded(|| rustysynth::SoundFont::new(&mut Cursor::new(bytes)))? {
            Ok(parsed) => Ok(Self(Arc::new(parsed))),
            Err(_) => Err(FontError::Damaged),
        }
    }
}

/// Reads only as much as the file's size says. A pipe or a device has a size of zero: opening the
/// one could wait for ever, and reading the other might never end.
fn read(path: &Path) -> io::Result<Vec<u8>> {
    let size = fs::metadata(path)?.len();
    let mut bytes = Vec::new();
    if size > 0 {
        File::open(path)?.take(size).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}
