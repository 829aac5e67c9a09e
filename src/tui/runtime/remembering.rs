//! Carries what is remembered of songs, and the view settings, from one run to the next.

use crate::decode::{self, SongLocation, printable};
use crate::store::{Fingerprint, Memory, MemoryFile, SongMemory, ViewSettings};
use crate::tui::viewer::Viewer;
use std::path::PathBuf;

/// What a song is known by: its name, and its bytes in case that changes.
pub(super) struct SongIdentity {
    name: PathBuf,
    hash: Option<Fingerprint>,
}

impl SongIdentity {
    /// A song from a stream has none.
    pub(super) fn of(location: &SongLocation) -> Option<Self> {
        Some(Self {
            name: location.lasting_name()?,
            hash: fingerprint_of(location),
        })
    }

    /// Takes in a change of the file. If that is gone, the song is known as it was.
    pub(super) fn refresh(&mut self, location: &SongLocation) {
        if let Some(hash) = fingerprint_of(location) {
            self.hash = Some(hash);
        }
    }

    /// What is remembered of the song, under this name or the one that it had before a move.
    pub(super) fn look_up(&self, memory: &mut Memory) -> SongMemory {
        self.introduce_to(memory);
        memory.song(&self.name)
    }

    fn introduce_to(&self, memory: &mut Memory) {
        if let Some(hash) = &self.hash {
            memory.recognise(&self.name, hash);
        }
    }
}

fn fingerprint_of(location: &SongLocation) -> Option<Fingerprint> {
    let bytes = decode::read_bytes(location).ok()?;
    Some(Fingerprint::of(&bytes))
}

/// What is remembered now. Another viewer may have added to it since the last call.
pub(super) fn recall() -> Memory {
    match MemoryFile::of_user() {
        Some(file) => file.read(),
        None => Memory::default(),
    }
}

/// Remembers how a song is left, and the settings that were changed since it was opened.
///
/// A setting that a flag switched on has not changed since then, so it holds for this run only.
/// The error is a sentence for the user.
pub(super) fn remember(
    viewer: &mut Viewer,
    song: Option<&SongIdentity>,
    settings_at_opening: ViewSettings,
) -> Result<(), String> {
    let settings = viewer.settings();
    if song.is_none() && settings == settings_at_opening {
        return Ok(());
    }
    let outcome = save("changes", |memory| {
        memory.settings.take_changes(settings_at_opening, settings);
        if let Some(song) = song {
            song.introduce_to(memory);
            viewer.remember_in(memory.touch_song(&song.name));
        }
    });
    if outcome.is_ok() {
        viewer.note_saved();
    } else if song.is_some_and(|song| has_unsaved_work(viewer, song)) {
        return outcome;
    }
    // Failing to save only the place is not worth an error.
    Ok(())
}

/// Saves at once that a song is a favourite, or is none. The error is a sentence for the screen.
pub(super) fn save_favourite(location: &SongLocation, is_favourite: bool) -> Result<(), String> {
    let Some(song) = SongIdentity::of(location) else {
        return Err("only a song in a file can be a favourite".to_string());
    };
    save("favourite", |memory| {
        song.introduce_to(memory);
        memory.set_favourite(&song.name, is_favourite);
    })
}

fn has_unsaved_work(viewer: &Viewer, song: &SongIdentity) -> bool {
    let saved = song.look_up(&mut recall());
    let mut current = saved.clone();
    viewer.remember_in(&mut current);
    current.bookmark = saved.bookmark;
    current != saved
}

/// `subject` is what the error calls the change.
fn save(subject: &str, change: impl FnOnce(&mut Memory)) -> Result<(), String> {
    let Some(file) = MemoryFile::of_user() else {
        return Err(format!("{subject} not saved: there is no home folder"));
    };
    file.update(change).map_err(|error| {
        // The path comes last, since a narrow window cuts the end.
        let path = printable(&file.path().to_string_lossy());
        format!("{subject} not saved in state.json: {error} ({path})")
    })
}
