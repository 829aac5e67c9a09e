//! Finds and loads a SoundFont, or computes one.

mod drums;
mod sf2;
mod voices;

use rustysynth::SoundFont;
use std::cell::Cell;
use std::io::{Cursor, Read};
use std::panic::{self, AssertUnwindSafe};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Once};

pub type Font = Arc<SoundFont>;

const SYSTEM_FOLDERS: [&str; 2] = ["/usr/share/sounds/sf2", "/usr/share/soundfonts"];

#[derive(Debug, Clone, thiserror::Error)]
pub enum FontError {
    #[error("the SoundFont cannot be read: {0}")]
    Unreadable(String),
    #[error("the SoundFont is damaged, or is not in the sf2 format")]
    Damaged,
    #[error("the synthesizer cannot start: {0}")]
    Unusable(String),
}

/// The chosen font, or else the system's General MIDI font, or else the built-in one.
pub fn load(chosen: Option<&Path>) -> Result<Font, FontError> {
    match chosen {
        Some(path) => open(path),
        None => system_fonts()
            .iter()
            .find_map(|path| open(path).ok())
            .map_or_else(built_in, Ok),
    }
}

pub fn built_in() -> Result<Font, FontError> {
    parse(&computed())
}

/// The built-in font as a file.
pub fn computed() -> Vec<u8> {
    let mut instruments = voices::all();
    instruments.push(drums::kit());
    sf2::write(&instruments, voices::for_program)
}

/// The likeliest first.
fn system_fonts() -> Vec<PathBuf> {
    let files = SYSTEM_FOLDERS
        .iter()
        .filter_map(|folder| std::fs::read_dir(folder).ok())
        .flatten()
        .flatten();
    let rank = |path: &Path| {
        let name = path.file_name()?.to_str()?.to_lowercase();
        ["default", "gm", "general"]
            .iter()
            .position(|word| name.ends_with(".sf2") && name.contains(word))
    };
    let mut fonts: Vec<_> = files
        .map(|entry| entry.path())
        .filter_map(|path| Some((rank(&path)?, path)))
        .collect();
    fonts.sort();
    fonts.into_iter().map(|(_, path)| path).collect()
}

fn open(path: &Path) -> Result<Font, FontError> {
    let unreadable = |error: std::io::Error| FontError::Unreadable(error.to_string());
    // Opening a pipe could wait for ever, and reading a device never end.
    let size = std::fs::metadata(path).map_err(unreadable)?.len();
    let mut bytes = Vec::new();
    if size > 0 {
        std::fs::File::open(path)
            .and_then(|file| file.take(size).read_to_end(&mut bytes))
            .map_err(unreadable)?;
    }
    parse(&bytes)
}

fn parse(bytes: &[u8]) -> Result<Font, FontError> {
    if !sf2::chunks_fit(bytes) {
        return Err(FontError::Damaged);
    }
    guarded(|| SoundFont::new(&mut Cursor::new(bytes)))?
        .map(Arc::new)
        .map_err(|_| FontError::Damaged)
}

/// The synthesizer panics on some damaged fonts, when loading or only when playing them. That must be neither seen nor
/// fatal.
pub fn guarded<T>(work: impl FnOnce() -> T) -> Result<T, FontError> {
    thread_local!(static GUARDED: Cell<bool> = const { Cell::new(false) });
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !GUARDED.get() {
                usual(info);
            }
        }));
    });
    let outer = GUARDED.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    GUARDED.set(outer);
    outcome.map_err(|_| FontError::Damaged)
}
