//! How a song is practised, as it is remembered. The names of the fields are keys of the stored file.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;
use std::collections::BTreeMap;

/// Tracks count from 1, and speeds and volumes are percentages. A missing number has its default.
#[derive(Debug, Default, Clone, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct StoredPractice {
    #[serde(rename = "loop", deserialize_with = "or_default")]
    pub(crate) looped: Option<StoredPassage>,
    #[serde(deserialize_with = "or_default")]
    pub(crate) speed: Option<u8>,
    #[serde(deserialize_with = "or_default")]
    pub(crate) trainer: bool,
    #[serde(deserialize_with = "or_default")]
    pub(crate) trainer_step: Option<u8>,
    #[serde(deserialize_with = "or_default")]
    pub(crate) trainer_passes: Option<u8>,
    #[serde(deserialize_with = "or_default")]
    pub(crate) trainer_target: Option<u8>,
    #[serde(deserialize_with = "or_default")]
    pub(crate) metronome: bool,
    #[serde(deserialize_with = "or_default")]
    pub(crate) count_in: bool,
    #[serde(deserialize_with = "or_default")]
    pub(crate) count_in_each_pass: bool,
    #[serde(deserialize_with = "or_default")]
    pub(crate) click_volume: Option<u8>,
    #[serde(deserialize_with = "or_default")]
    pub(crate) volumes: BTreeMap<usize, u8>,
    #[serde(deserialize_with = "or_default")]
    pub(crate) muted: Vec<usize>,
    #[serde(deserialize_with = "or_default")]
    pub(crate) soloed: Vec<usize>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) struct StoredPassage {
    /// The numbers of its first and last measures.
    pub(crate) first: usize,
    pub(crate) last: usize,
    /// In quarter notes into the first measure.
    #[serde(default)]
    pub(crate) start: f64,
    /// In quarter notes into the last measure, unless it ends at the bar line.
    pub(crate) end: Option<f64>,
}

impl StoredPassage {
    /// The last digit of a number may change on its way through the file.
    pub(crate) fn is_same_as(self, other: Self) -> bool {
        let is_near = |one: f64, another: f64| (one - another).abs() < 1e-6;
        let ends_alike = match (self.end, other.end) {
            (Some(one), Some(another)) => is_near(one, another),
            (one, another) => one == another,
        };
        let has_same_measures = self.first == other.first && self.last == other.last;
        has_same_measures && is_near(self.start, other.start) && ends_alike
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct NamedLoop {
    pub(crate) name: String,
    #[serde(flatten)]
    pub(crate) passage: StoredPassage,
}

/// A bad value costs no other.
fn or_default<'de, D, T>(deserializer: D) -> Result<T, D::Error>
where
    D: Deserializer<'de>,
    T: DeserializeOwned + Default,
{
    let value = Value::deserialize(deserializer)?;
    Ok(T::deserialize(value).unwrap_or_default())
}
