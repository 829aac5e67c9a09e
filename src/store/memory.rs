//! What the viewer remembers between runs.
//!
//! These types are the format of the stored file, which `docs/viewer.md` describes and promises.

use super::song_memory::SongMemory;
use super::view_settings::ViewSettings;
use serde::Serialize;
use serde_json::Value;
use std::path::Path;

/// Of the songs before these, only those that hold the user's work are kept.
const RECENT_SONGS: usize = 200;

#[derive(Debug, Default, Serialize)]
pub(crate) struct Memory {
    pub(super) version: u32,
    pub(crate) settings: ViewSettings,
    /// The song that was closed last comes first.
    songs: Vec<SongEntry>,
}

#[derive(Debug, Serialize)]
struct SongEntry {
    path: String,
    #[serde(flatten)]
    memory: SongMemory,
}

impl Memory {
    /// Takes each setting and each song that makes sense, so that a bad one costs no other.
    pub(super) fn from_json(json: &Value) -> Self {
        let mut songs = Vec::new();
        if let Some(entries) = json["songs"].as_array() {
            songs.extend(entries.iter().filter_map(SongEntry::from_json));
        }
        Self {
            settings: ViewSettings::from_json(&json["settings"]),
            songs,
            ..Self::default()
        }
    }

    /// It is empty for a song that is not known.
    pub(crate) fn song(&self, song_file: &Path) -> SongMemory {
        let path = stored_path(song_file);
        match self.songs.iter().find(|song| song.path == path) {
            Some(song) => song.memory.clone(),
            None => SongMemory::default(),
        }
    }

    /// Makes a song the most recent one, and returns what is remembered of it for changing.
    pub(crate) fn touch_song(&mut self, song_file: &Path) -> &mut SongMemory {
        let memory = self.song(song_file);
        let path = stored_path(song_file);
        self.songs.retain(|song| song.path != path);
        self.songs.insert(0, SongEntry { path, memory });
        self.forget_old_places();
        &mut self.songs[0].memory
    }

    /// The song does not become a recent one by this.
    pub(crate) fn set_favourite(&mut self, song_file: &Path, is_favourite: bool) {
        let path = stored_path(song_file);
        if let Some(song) = self.songs.iter_mut().find(|song| song.path == path) {
            song.memory.favourite = is_favourite;
        } else {
            let memory = SongMemory {
                favourite: is_favourite,
                ..SongMemory::default()
            };
            self.songs.push(SongEntry { path, memory });
        }
        self.songs
            .retain(|song| song.memory != SongMemory::default());
    }

    /// The paths of the favourite songs.
    pub(crate) fn favourites(&self) -> impl Iterator<Item = &str> {
        let favourites = self.songs.iter().filter(|song| song.memory.favourite);
        favourites.map(|song| song.path.as_str())
    }

    /// The paths of the songs that have been viewed, the latest first.
    pub(crate) fn recent_songs(&self) -> impl Iterator<Item = &str> {
        let songs = self.songs.iter();
        let viewed = songs.filter(|song| song.memory.bookmark.is_some());
        viewed.map(|song| song.path.as_str())
    }

    fn forget_old_places(&mut self) {
        let mut older = self.songs.split_off(self.songs.len().min(RECENT_SONGS));
        older.retain(|song| song.memory.has_users_work());
        self.songs.append(&mut older);
    }
}

impl SongEntry {
    /// Returns `None` if no part of it makes sense.
    fn from_json(entry: &Value) -> Option<Self> {
        let path = entry["path"].as_str()?.to_string();
        let memory = SongMemory::from_json(entry);
        if memory == SongMemory::default() {
            return None;
        }
        Some(Self { path, memory })
    }
}

/// A song has one name here, by whichever path or link it is reached.
fn stored_path(song: &Path) -> String {
    let path = song.canonicalize().unwrap_or_else(|_| song.to_path_buf());
    path.to_string_lossy().into_owned()
}

#[cfg(test)]
mod tests {
    use super::{Memory, RECENT_SONGS};
    use crate::store::{Bookmark, StoredArrangement};
    use std::path::Path;

    const BOOKMARK: Option<Bookmark> = Some(Bookmark {
        track: 1,
        measure: 2,
    });

    fn close_more_songs_than_are_kept(memory: &mut Memory) {
        for number in 0..=RECENT_SONGS {
            let name = format!("song {number}");
            memory.touch_song(Path::new(&name)).bookmark = BOOKMARK;
        }
    }

    #[test]
    fn the_song_that_was_closed_longest_ago_is_forgotten() {
        let mut memory = Memory::default();
        close_more_songs_than_are_kept(&mut memory);

        assert_eq!(memory.song(Path::new("song 0")).bookmark, None);
        assert_eq!(memory.song(Path::new("song 1")).bookmark, BOOKMARK);
    }

    #[test]
    fn a_favourite_is_never_forgotten_and_marking_it_is_not_viewing_it() {
        let mut memory = Memory::default();
        memory.set_favourite(Path::new("loved"), true);
        assert_eq!(memory.recent_songs().count(), 0);

        close_more_songs_than_are_kept(&mut memory);
        assert_eq!(Vec::from_iter(memory.favourites()), ["loved"]);
        assert_eq!(memory.recent_songs().count(), RECENT_SONGS);

        memory.set_favourite(Path::new("loved"), false);
        assert_eq!(memory.songs.len(), RECENT_SONGS);
    }

    #[test]
    fn an_arranged_song_is_never_forgotten_and_pushes_no_other_out() {
        let arranged = Path::new("arranged");
        let arrangement = Some(StoredArrangement {
            transpose: -2,
            ..StoredArrangement::default()
        });
        let mut memory = Memory::default();
        memory.touch_song(arranged).arrangement = arrangement.clone();

        close_more_songs_than_are_kept(&mut memory);

        assert_eq!(memory.song(arranged).arrangement, arrangement);
        assert_eq!(memory.song(Path::new("song 1")).bookmark, BOOKMARK);
    }
}
