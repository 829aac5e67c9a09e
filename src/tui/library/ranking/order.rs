//! The order of all songs when nothing is typed.

use crate::tui::case_folding::case_folded;
use crate::tui::library::entry::{EntryId, SongEntry};
use crate::tui::library::facts::{Finding, SongFacts};
use crate::tui::library::history::History;
use crate::tui::library::sorting::{SortOrder, Sorting, TableColumn};
use std::cmp::Reverse;
use std::sync::Arc;

/// More recent songs than these would push the favourites off a small screen.
const RECENT_SONGS_ON_TOP: usize = 5;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum LibraryKind {
    /// Folders or a zip. Recent songs and favourites come first.
    Collection,
    /// The songs keep the order in which they were named.
    SetList,
}

struct SortedSong {
    entry: Arc<SongEntry>,
    names: SortNames,
    facts: Option<SongFacts>,
}

/// The names are case-folded. Unreadable files and songs without an artist come last.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct SortNames {
    has_fault: bool,
    lacks_artist: bool,
    artist: String,
    title: String,
    file_name: String,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum SortKey<'a> {
    Text(&'a str),
    Number(u64),
}

/// Why a song is at the top of a collection, from the strongest reason.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Prominence {
    Recent { age: usize },
    Favourite,
    None,
}

/// All songs, and those of them that the user has viewed lately.
pub(super) struct Order {
    pub(super) ids: Vec<EntryId>,
    pub(super) recent: Vec<EntryId>,
}

#[derive(Default)]
pub(super) struct Sorter {
    songs: Vec<SortedSong>,
    /// It is kept, since sorting a list that is nearly in order is quick.
    by_name: Vec<EntryId>,
}

impl Sorter {
    pub(super) fn add(&mut self, entry: Arc<SongEntry>) {
        let names = SortNames::of(&entry);
        self.by_name.push(EntryId(self.songs.len()));
        self.songs.push(SortedSong {
            entry,
            names,
            facts: None,
        });
    }

    pub(super) fn learn(&mut self, finding: &Finding) {
        let song = &mut self.songs[finding.id.0];
        song.facts = finding.facts.clone().ok();
        if let Some(entry) = &finding.corrected {
            song.names = SortNames::of(entry);
        }
    }

    pub(super) fn order(
        &mut self,
        kind: LibraryKind,
        sorting: Option<Sorting>,
        history: &History,
    ) -> Order {
        self.by_name.sort_by_key(|id| &self.songs[id.0].names);

        // These sorts are stable, so equal songs stay in the order of their names.
        let mut ids = self.by_name.clone();
        let mut recent = Vec::new();
        match (sorting, kind) {
            (Some(sorting), _) => self.sort_by_column(&mut ids, sorting),
            (None, LibraryKind::SetList) => {
                ids.sort_by_cached_key(|id| self.songs[id.0].entry.input_index);
            }
            (None, LibraryKind::Collection) => {
                recent = self.most_recent(history);
                // In the order of their ids, the songs lie side by side in memory.
                let all = (0..self.songs.len()).map(EntryId);
                let prominences: Vec<Prominence> = all
                    .map(|id| self.prominence(id, &recent, history))
                    .collect();
                ids.sort_by_key(|id| &prominences[id.0]);
            }
        }
        Order { ids, recent }
    }

    /// Songs with nothing in the column come last, whichever way it is sorted.
    fn sort_by_column(&self, ids: &mut [EntryId], sorting: Sorting) {
        let key_of = |id: &EntryId| self.songs[id.0].key_in(sorting.column);
        match sorting.order {
            SortOrder::Ascending => ids.sort_by_cached_key(|id| {
                let key = key_of(id);
                (key.is_none(), key)
            }),
            SortOrder::Descending => ids.sort_by_cached_key(|id| Reverse(key_of(id))),
        }
    }

    fn most_recent(&self, history: &History) -> Vec<EntryId> {
        let mut viewed = Vec::new();
        for (number, song) in self.songs.iter().enumerate() {
            if let Some(age) = history.age_of(&song.entry) {
                viewed.push((age, EntryId(number)));
            }
        }
        viewed.sort_unstable();
        viewed.truncate(RECENT_SONGS_ON_TOP);
        viewed.into_iter().map(|(_age, id)| id).collect()
    }

    fn prominence(&self, id: EntryId, recent: &[EntryId], history: &History) -> Prominence {
        if let Some(age) = recent.iter().position(|&other| other == id) {
            Prominence::Recent { age }
        } else if history.is_favourite(&self.songs[id.0].entry) {
            Prominence::Favourite
        } else {
            Prominence::None
        }
    }
}

impl SortNames {
    fn of(entry: &SongEntry) -> Self {
        Self {
            has_fault: entry.fault.is_some(),
            lacks_artist: entry.artist.is_empty(),
            artist: case_folded(&entry.artist),
            title: case_folded(entry.shown_title()),
            file_name: case_folded(&entry.file_name),
        }
    }
}

impl SortedSong {
    fn key_in(&self, column: TableColumn) -> Option<SortKey<'_>> {
        let facts = self.facts.as_ref();
        Some(match column {
            TableColumn::Artist if self.names.lacks_artist => return None,
            TableColumn::Artist => SortKey::Text(&self.names.artist),
            TableColumn::Title => SortKey::Text(&self.names.title),
            TableColumn::File => SortKey::Text(&self.names.file_name),
            TableColumn::Tracks => SortKey::Number(facts?.track_count as u64),
            TableColumn::Length => SortKey::Number(facts?.length?.as_millis() as u64),
            TableColumn::Tuning => SortKey::Text(facts?.tuning.as_ref()?),
            TableColumn::Drums => SortKey::Number(facts?.has_drums.into()),
            TableColumn::Words => SortKey::Number(facts?.has_words.into()),
        })
    }
}
