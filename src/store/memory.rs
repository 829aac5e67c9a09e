//! What the viewer remembers between runs.
//!
//! These types are the format of the stored file, which `docs/viewer.md` describes and promises.

use super::fingerprint::Fingerprint;
use super::song_memory::SongMemory;
use super::view_settings::ViewSettings;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::io::ErrorKind;
use std::path::Path;

/// Of the songs before these, only those that hold the user's work are kept.
const RECENT_SONGS: usize = 200;

#[derive(Debug, Default, Serialize)]
pub(crate) struct Memory {
    pub(super) version: u32,
    pub(crate) settings: ViewSettings,
    /// The song that was closed last comes first.
    songs: Vec<RememberedSong>,
}

#[derive(Debug, Clone, Serialize)]
struct RememberedSong {
    path: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    hash: Option<Fingerprint>,
    #[serde(flatten)]
    memory: SongMemory,
}

impl Memory {
    /// Takes each setting and each song that makes sense, so that a bad one costs no other.
    pub(super) fn from_json(json: &Value) -> Self {
        let mut songs = Vec::new();
        if let Some(entries) = json["songs"].as_array() {
            songs.extend(entries.iter().filter_map(RememberedSong::from_json));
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
        match self.find(&path) {
            Some(song) => song.memory.clone(),
            None => SongMemory::default(),
        }
    }

    /// Notes a song's bytes, and gives it the entry of a file with the same bytes that is gone.
    ///
    /// A song that holds the user's work under its present name keeps that.
    pub(crate) fn recognise(&mut self, song_file: &Path, hash: &Fingerprint) {
        let path = stored_path(song_file);
        if let Some(old_path) = self.path_before_move(song_file, hash) {
            self.songs.retain(|song| song.path != path);
            if let Some(song) = self.find_mut(&old_path) {
                song.path.clone_from(&path);
            }
        }
        match self.find_mut(&path) {
            Some(song) => song.hash = Some(hash.clone()),
            None => self.songs.push(RememberedSong {
                hash: Some(hash.clone()),
                ..RememberedSong::new(path)
            }),
        }
    }

    /// Makes a song the most recent one, and returns what is remembered of it for changing.
    pub(crate) fn touch_song(&mut self, song_file: &Path) -> &mut SongMemory {
        let path = stored_path(song_file);
        let entry = match self.find(&path) {
            Some(known) => known.clone(),
            None => RememberedSong::new(path),
        };
        self.songs.retain(|song| song.path != entry.path);
        self.songs.insert(0, entry);
        self.forget_old_places();
        &mut self.songs[0].memory
    }

    /// The song does not become a recent one by this.
    pub(crate) fn set_favourite(&mut self, song_file: &Path, is_favourite: bool) {
        let path = stored_path(song_file);
        if let Some(song) = self.find_mut(&path) {
            song.memory.favourite = is_favourite;
        } else {
            let mut song = RememberedSong::new(path);
            song.memory.favourite = is_favourite;
            self.songs.push(song);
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

    fn find(&self, path: &str) -> Option<&RememberedSong> {
        self.songs.iter().find(|song| song.path == path)
    }

    fn find_mut(&mut self, path: &str) -> Option<&mut RememberedSong> {
        self.songs.iter_mut().find(|song| song.path == path)
    }

    /// Only the user's work is worth following.
    fn path_before_move(&self, song_file: &Path, hash: &Fingerprint) -> Option<String> {
        if self.song(song_file).has_users_work() {
            return None;
        }
        let same_songs = self
            .songs
            .iter()
            .filter(|song| song.hash.as_ref() == Some(hash));
        let mut with_work = same_songs.filter(|song| song.memory.has_users_work());
        let moved = with_work.find(|song| is_gone(Path::new(&song.path)))?;
        Some(moved.path.clone())
    }

    fn forget_old_places(&mut self) {
        let mut older = self.songs.split_off(self.songs.len().min(RECENT_SONGS));
        older.retain(|song| song.memory.has_users_work());
        self.songs.append(&mut older);
    }
}

impl RememberedSong {
    fn new(path: String) -> Self {
        Self {
            path,
            hash: None,
            memory: SongMemory::default(),
        }
    }

    /// Returns `None` if no part of it makes sense.
    fn from_json(entry: &Value) -> Option<Self> {
        let path = entry["path"].as_str()?.to_string();
        let memory = SongMemory::from_json(entry);
        if memory == SongMemory::default() {
            return None;
        }
        let hash = Fingerprint::deserialize(&entry["hash"]).ok();
        Some(Self { path, hash, memory })
    }
}

/// The path of a song in a zip leads through a file. That song is gone when the zip is.
fn is_gone(path: &Path) -> bool {
    let is_missing = path
        .metadata()
        .is_err_and(|error| error.kind() == ErrorKind::NotFound);
    is_missing && !path.ancestors().any(Path::is_file)
}

/// A song has one name here, by whichever path or link it is reached.
fn stored_path(song: &Path) -> String {
    let path = song.canonicalize().unwrap_or_else(|_| song.to_path_buf());
    path.to_string_lossy().into_owned()
}

#[cfg(test)]
mod tests {
    use super::{Memory, RECENT_SONGS};
    use crate::store::{Bookmark, Fingerprint, SongMemory, StoredArrangement, StoredPractice};
    use serde_json::json;
    use std::fs;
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
    fn a_practice_is_never_forgotten_and_a_bad_value_costs_no_other() {
        let json = json!({"songs": [
            {"path": "slow", "practice": {"speed": 70, "muted": "all", "volumes": {"2": 30}}},
            {"path": "named", "loops": [{"name": 5}, {"name": "Riff", "first": 1, "last": 2}]},
        ]});
        let mut memory = Memory::from_json(&json);
        close_more_songs_than_are_kept(&mut memory);

        let expected = StoredPractice {
            speed: Some(70),
            volumes: [(2, 30)].into(),
            ..StoredPractice::default()
        };
        assert_eq!(memory.song(Path::new("slow")).practice, Some(expected));
        assert_eq!(memory.song(Path::new("named")).loops[0].name, "Riff");
    }

    #[test]
    fn work_follows_a_move_but_not_a_copy_or_another_song() {
        let folder = tempfile::tempdir().unwrap();
        let zip = folder.path().canonicalize().unwrap().join("tabs.zip");
        fs::write(&zip, "").unwrap();
        let old = zip.join("song.gp5");
        let hash = Fingerprint::of(b"song");
        let mut memory = Memory::default();
        memory.recognise(&old, &hash);
        memory.set_favourite(&old, true);

        memory.recognise(Path::new("new"), &hash);
        assert_eq!(memory.song(Path::new("new")), SongMemory::default());

        fs::remove_file(&zip).unwrap();
        memory.recognise(Path::new("other"), &Fingerprint::of(b"other"));
        memory.recognise(Path::new("new"), &hash);
        assert_eq!(Vec::from_iter(memory.favourites()), ["new"]);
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
