//! The songs that the user has viewed lately, or has marked as favourites.

use super::entry::SongEntry;
use crate::store::Memory;
use std::collections::{HashMap, HashSet};

/// The songs go by their lasting names.
#[derive(Debug, Default)]
pub(crate) struct History {
    favourites: HashSet<String>,
    /// How many songs were viewed after each.
    ages: HashMap<String, usize>,
}

impl History {
    pub(crate) fn of(memory: &Memory) -> Self {
        Self {
            favourites: memory.favourites().map(String::from).collect(),
            ages: memory.recent_songs().map(String::from).zip(0..).collect(),
        }
    }

    pub(super) fn is_favourite(&self, entry: &SongEntry) -> bool {
        let name = entry.lasting_name.as_ref();
        name.is_some_and(|name| self.favourites.contains(name))
    }

    /// It is 0 for the song that was viewed last, and `None` for one that is not remembered.
    pub(super) fn age_of(&self, entry: &SongEntry) -> Option<usize> {
        self.ages.get(entry.lasting_name.as_ref()?).copied()
    }
}
