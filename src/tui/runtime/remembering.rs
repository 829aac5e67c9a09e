//! Carries a song's place and arrangement, the favourites and the view settings, from one run to the next.

use crate::decode::{SongLocation, printable};
use crate::store::{Memory, MemoryFile, ViewSettings};
use crate::tui::viewer::Viewer;

/// What is remembered now. Another viewer may have added to it since the last call.
pub(super) fn recall() -> Memory {
    match MemoryFile::of_user() {
        Some(file) => file.read(),
        None => Memory::default(),
    }
}

/// Remembers how a song was left, and the settings that were changed since it was opened.
///
/// A setting that a flag switched on has not changed since then, so it holds for this run only.
pub(super) fn remember(viewer: &Viewer, settings_at_opening: ViewSettings) {
    let settings = viewer.settings();
    let name = viewer.location().and_then(SongLocation::lasting_name);
    if name.is_none() && settings == settings_at_opening {
        return;
    }
    let Some(file) = MemoryFile::of_user() else {
        return;
    };

    let outcome = file.update(|memory| {
        memory.settings.take_changes(settings_at_opening, settings);
        if let Some(name) = &name {
            viewer.remember_in(memory.touch_song(name));
        }
    });
    // Failing to save the place is not worth an error on quitting.
    outcome.ok();
}

/// Saves at once that a song is a favourite, or is none. The error is a sentence for the screen.
pub(super) fn save_favourite(location: &SongLocation, is_favourite: bool) -> Result<(), String> {
    let Some(name) = location.lasting_name() else {
        return Err("only a song in a file can be a favourite".to_string());
    };
    let Some(file) = MemoryFile::of_user() else {
        return Err("favourite not saved: there is no home folder".to_string());
    };
    let outcome = file.update(|memory| memory.set_favourite(&name, is_favourite));
    outcome.map_err(|error| {
        // The path comes last, since a narrow window cuts the end.
        let path = printable(&file.path().to_string_lossy());
        format!("favourite not saved in state.json: {error} ({path})")
    })
}
