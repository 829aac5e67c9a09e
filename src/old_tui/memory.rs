//! What the viewer remembers between runs. `docs/viewer.md` describes the file, whose format is a promise.
//!
//! Remembering is a courtesy: when the file cannot be read or written, the viewer goes on without it.

use super::app::Settings;
use serde::{Deserialize, Serialize};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

const VERSION: u32 = 1;
const MOST_SONGS: usize = 200;
const MOST_BYTES: u64 = 1 << 20;

#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Memory {
    version: u32,
    pub settings: Settings,
    /// The latest first.
    songs: Vec<Bookmark>,
}

/// Tracks and measures count from 1.
#[derive(Debug, Clone, Serialize, Deserialize)]
struct Bookmark {
    path: String,
    track: usize,
    measure: usize,
}

fn file() -> Option<PathBuf> {
    Some(
        dirs::state_dir()
            .or_else(dirs::data_local_dir)?
            .join("gp4view")
            .join("state.json"),
    )
}

fn name_of(song: &Path) -> String {
    song.canonicalize()
        .as_deref()
        .unwrap_or(song)
        .to_string_lossy()
        .into()
}

fn stored(file: &Path) -> Option<serde_json::Value> {
    let opened = std::fs::File::open(Some(file).filter(|file| file.is_file())?).ok()?;
    serde_json::from_reader(io::BufReader::new(opened.take(MOST_BYTES))).ok()
}

impl Memory {
    pub fn recall() -> Self {
        file()
            .and_then(|file| serde_json::from_value(stored(&file)?).ok())
            .unwrap_or_default()
    }

    /// The track and the measure, from 0.
    pub fn place_in(&self, song: &Path) -> Option<(usize, usize)> {
        let path = name_of(song);
        let bookmark = self.songs.iter().find(|bookmark| bookmark.path == path)?;
        Some((
            bookmark.track.saturating_sub(1),
            bookmark.measure.saturating_sub(1),
        ))
    }

    pub fn mark(&mut self, song: &Path, track: usize, measure: usize) {
        let path = name_of(song);
        self.songs.retain(|bookmark| bookmark.path != path);
        self.songs.insert(
            0,
            Bookmark {
                path,
                track: track + 1,
                measure: measure + 1,
            },
        );
        self.songs.truncate(MOST_SONGS);
    }

    /// Changes the file as it is now, which another viewer may have written, and replaces it in one step.
    pub fn update(change: impl FnOnce(&mut Self)) -> io::Result<()> {
        let file = file().ok_or(io::ErrorKind::NotFound)?;
        let stored = stored(&file).unwrap_or_default();
        // A later release may know more than this one would keep.
        let later = stored["version"].as_u64() > Some(VERSION.into());
        if later
            || file
                .metadata()
                .is_ok_and(|found| found.permissions().readonly())
        {
            return Ok(());
        }
        let mut memory = Self {
            version: VERSION,
            ..serde_json::from_value(stored).unwrap_or_default()
        };
        change(&mut memory);
        let folder = file.parent().unwrap_or(&file);
        std::fs::create_dir_all(folder)?;
        let mut draft = tempfile::NamedTempFile::new_in(folder)?;
        io::Write::write_all(&mut draft, &serde_json::to_vec_pretty(&memory)?)?;
        draft.persist(&file)?;
        Ok(())
    }
}
