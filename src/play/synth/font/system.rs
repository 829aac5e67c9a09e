//! Finds the General MIDI fonts that are installed on the system.

use std::fs;
use std::path::{Path, PathBuf};

const FOLDERS: [&str; 2] = ["/usr/share/sounds/sf2", "/usr/share/soundfonts"];

/// Words in the name of a General MIDI font, the most telling first.
const NAME_HINTS: [&str; 3] = ["default", "gm", "general"];

/// The likeliest come first.
pub(super) fn installed_fonts() -> Vec<PathBuf> {
    let mut fonts = Vec::new();
    for folder in FOLDERS {
        let Ok(entries) = fs::read_dir(folder) else {
            continue;
        };
        fonts.extend(entries.flatten().map(|entry| entry.path()));
    }
    fonts.retain(|path| rank(path).is_some());
    fonts.sort_by_key(|path| (rank(path), path.clone()));
    fonts
}

/// Lower is likelier. Returns `None` for a file that does not look like a General MIDI font.
fn rank(path: &Path) -> Option<usize> {
    let name = path.file_name()?.to_str()?.to_lowercase();
    if !name.ends_with(".sf2") {
        return None;
    }
    NAME_HINTS.iter().position(|hint| name.contains(hint))
}
