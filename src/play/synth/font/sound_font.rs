//! Chooses a font and loads it.

use super::chunks::Chunks;
use super::error::FontError;
use super::guard::guarded;
use super::stereo_pairs::part_stereo_pairs;
use super::system;
use std::fs::{self, File};
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::path::Path;
use std::sync::Arc;

/// This word in the place of a file chooses the built-in sound.
const BUILT_IN: &str = "builtin";

pub(crate) type Samples = Arc<rustysynth::SoundFont>;

/// What a song is played with. Its clones share their samples.
#[derive(Debug, Clone)]
pub(crate) enum SoundFont {
    BuiltIn,
    File(Samples),
}

impl SoundFont {
    /// The chosen font. Without one, the system's General MIDI font, or else the built-in sound.
    pub(crate) fn load(chosen: Option<&Path>) -> Result<Self, FontError> {
        match chosen {
            Some(path) if path == Path::new(BUILT_IN) => Ok(Self::BuiltIn),
            Some(path) => Self::open(path),
            None => {
                let installed = system::installed_fonts();
                let font = installed.iter().find_map(|path| Self::open(path).ok());
                Ok(font.unwrap_or(Self::BuiltIn))
            }
        }
    }

    /// The samples go straight from the file to the synthesizer, so that they are held only once.
    fn open(path: &Path) -> Result<Self, FontError> {
        // A pipe or a device has a size of zero, and opening it could wait for ever.
        let size = fs::metadata(path).map_err(unreadable)?.len();
        if size == 0 {
            return Err(FontError::Damaged);
        }
        let mut file = File::open(path).map_err(unreadable)?;
        let chunks = Chunks::read(&mut file, size).map_err(unreadable)?;
        let chunks = chunks.ok_or(FontError::Damaged)?;
        if chunks.is_compressed() {
            return Err(FontError::Compressed);
        }

        let zones = chunks.place_of(b"igen").ok_or(FontError::Damaged)?;
        let mut generators = Vec::new();
        file.seek(SeekFrom::Start(zones.start))
            .map_err(unreadable)?;
        let mut zones_in_file = (&file).take(zones.end - zones.start);
        zones_in_file
            .read_to_end(&mut generators)
            .map_err(unreadable)?;
        part_stereo_pairs(&mut generators);

        let before_zones = File::open(path).map_err(unreadable)?.take(zones.start);
        let mut patched = BufReader::new(before_zones.chain(generators.as_slice()).chain(file));
        match guarded(|| rustysynth::SoundFont::new(&mut patched))? {
            Ok(samples) => Ok(Self::File(Arc::new(samples))),
            Err(_) => Err(FontError::Damaged),
        }
    }
}

fn unreadable(error: io::Error) -> FontError {
    FontError::Unreadable(error.to_string())
}
