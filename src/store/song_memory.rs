//! What is remembered of one song. The names of the fields are keys of the stored file.

use super::stored_practice::{NamedLoop, StoredPractice};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::ops::Not;

/// Each part may be missing, and each is read alone, so that a bad one costs no other.
#[derive(Debug, Default, Clone, PartialEq, Serialize)]
pub(crate) struct SongMemory {
    #[serde(flatten)]
    pub(crate) bookmark: Option<Bookmark>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) arrangement: Option<StoredArrangement>,
    #[serde(skip_serializing_if = "Not::not")]
    pub(crate) favourite: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) practice: Option<StoredPractice>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) loops: Vec<NamedLoop>,
}

/// Where a song was left. Both numbers count from 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Bookmark {
    pub(crate) track: usize,
    pub(crate) measure: usize,
}

/// The values are those of the flags with the same names.
#[derive(Debug, Default, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct StoredArrangement {
    pub(crate) transpose: i32,
    pub(crate) tuning: Option<String>,
    pub(crate) capo: Option<StoredCapo>,
    pub(crate) keep_frets: bool,
    /// They count from 1.
    pub(crate) tracks: Vec<usize>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum StoredCapo {
    #[serde(rename = "auto")]
    Auto,
    #[serde(untagged)]
    Fret(u8),
}

impl SongMemory {
    pub(super) fn from_json(entry: &Value) -> Self {
        let loops = entry["loops"].as_array().into_iter().flatten();
        Self {
            bookmark: Bookmark::deserialize(entry).ok(),
            arrangement: StoredArrangement::deserialize(&entry["arrangement"]).ok(),
            favourite: entry["favourite"] == true,
            practice: StoredPractice::deserialize(&entry["practice"]).ok(),
            loops: loops
                .filter_map(|one| NamedLoop::deserialize(one).ok())
                .collect(),
        }
    }

    /// Whether it holds something that the user has made, and not only where they were.
    pub(super) fn has_users_work(&self) -> bool {
        // The pattern names every part, so that a new one has to be judged here.
        let Self {
            bookmark: _,
            arrangement,
            favourite,
            practice,
            loops,
        } = self;
        arrangement.is_some() || *favourite || practice.is_some() || !loops.is_empty()
    }
}
