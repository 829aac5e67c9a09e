//! Carries a song's place and arrangement, and the view settings, from one run to the next.

use crate::decode::SongLocation;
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
