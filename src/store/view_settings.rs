//! How the viewer shows songs.

use serde::{Deserialize, Serialize};

/// The names of its fields are keys of the stored file.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct ViewSettings {
    pub(crate) unicode: bool,
    pub(crate) stacked: bool,
    pub(crate) fretboard: bool,
    pub(crate) left_handed: bool,
}

impl ViewSettings {
    /// Takes over each setting that differs between `before` and `after`, and keeps the others.
    pub(crate) fn take_changes(&mut self, before: Self, after: Self) {
        if before.unicode != after.unicode {
            self.unicode = after.unicode;
        }
        if before.stacked != after.stacked {
            self.stacked = after.stacked;
        }
        if before.fretboard != after.fretboard {
            self.fretboard = after.fretboard;
        }
        if before.left_handed != after.left_handed {
            self.left_handed = after.left_handed;
        }
    }
}
