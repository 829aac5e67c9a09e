//! What the viewer remembers between runs.
//!
//! These types are the format of the stored file, which `docs/viewer.md` describes and promises.

use super::view_settings::ViewSettings;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::path::Path;

const MOST_SONGS: usize = 200;

#[derive(Debug, Default, Serialize)]
pub(crate) struct Memory {
    pub(super) version: u32,
    pub(crate) settings: ViewSettings,
    /// The song that was closed last comes first.
    songs: Vec<RememberedSong>,
}

#[derive(Debug, Serialize, Deserialize)]
struct RememberedSong {
    path: String,
    #[serde(flatten)]
    bookmark: Bookmark,
}

/// Where a song was left. Both numbers count from 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Bookmark {
    pub(crate) track: usize,
    pub(crate) measure: usize,
}

impl Memory {
    /// Takes each setting and each song that makes sense, so that a bad one costs no other.
    pub(super) fn from_json(json: &Value) -> Self {
        let mut memory = Self {
            settings: ViewSettings::from_json(&json["settings"]),
            ..Self::default()
        };
        if let Some(entries) = json["songs"].as_array() {
            for entry in entries {
                if let Ok(song) = RememberedSong::deserialize(entry) {
                    memory.songs.push(song);
                }
            }
        }
        memory
    }

    pub(crate) fn bookmark_in(&self, song_file: &Path) -> Option<Bookmark> {
        let path = stored_path(song_file);
        let song = self.songs.iter().find(|song| song.path == path)?;
        Some(song.bookmark)
    }

    pub(crate) fn set_bookmark(&mut self, song_file: &Path, bookmark: Bookmark) {
        let path = stored_path(song_file);
        self.songs.retain(|song| song.path != path);
        self.songs.insert(0, RememberedSong { path, bookmark });
        self.songs.truncate(MOST_SONGS);
    }
}

/// A song has one name here, by whichever path or link it is reached.
fn stored_path(song: &Path) -> String {
    let path = song.canonicalize().unwrap_or_else(|_| song.to_path_buf());
    path.to_string_lossy().into_owned()
}

#[cfg(test)]
mod tests {
    use super::{Bookmark, MOST_SONGS, Memory};
    use std::path::Path;

    #[test]
    fn the_song_that_was_closed_longest_ago_is_forgotten() {
        let bookmark = Bookmark {
            track: 1,
            measure: 2,
        };
        let mut memory = Memory::default();
        for number in 0..=MOST_SONGS {
            memory.set_bookmark(Path::new(&format!("song {number}")), bookmark);
        }

        assert_eq!(memory.bookmark_in(Path::new("song 0")), None);
        assert_eq!(memory.bookmark_in(Path::new("song 1")), Some(bookmark));
    }
}
