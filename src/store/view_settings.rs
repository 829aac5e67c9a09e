//! How the viewer shows songs.

use serde::Serialize;
use serde_json::Value;

/// The names of its fields are keys of the stored file.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Serialize)]
pub(crate) struct ViewSettings {
    pub(crate) unicode: bool,
    pub(crate) stacked: bool,
    pub(crate) fretboard: bool,
    pub(crate) left_handed: bool,
}

impl ViewSettings {
    /// A setting that is missing or makes no sense is off.
    pub(super) fn from_json(json: &Value) -> Self {
        let is_on = |key: &str| json[key].as_bool().unwrap_or_default();
        Self {
            unicode: is_on("unicode"),
            stacked: is_on("stacked"),
            fretboard: is_on("fretboard"),
            left_handed: is_on("left_handed"),
        }
    }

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
