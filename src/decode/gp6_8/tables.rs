//! The tables of bars, voices, beats and notes, each by its ids.
//!
//! Each entry is read once, however often it is referred to. An id with no entry is passed over.

use super::beat::StoredBeat;
use super::note::StoredNote;
use super::rhythm::read_rhythm;
use super::xml::{Node, look_up};
use crate::song::{Simile, VoiceIndex};
use std::collections::HashMap;

const SIMILES: [(&str, Simile); 3] = [
    ("Simple", Simile::OneBack),
    ("FirstOfDouble", Simile::TwoBack),
    ("SecondOfDouble", Simile::TwoBack),
];

#[derive(Default, Clone, Copy)]
pub(super) struct StoredBar {
    pub(super) voice_ids: [Option<u32>; VoiceIndex::COUNT],
    pub(super) simile: Option<Simile>,
}

pub(super) struct ScoreTables {
    bars: HashMap<u32, StoredBar>,
    /// A voice is the ids of its beats.
    voices: HashMap<u32, Vec<u32>>,
    beats: HashMap<u32, StoredBeat>,
    notes: HashMap<u32, StoredNote>,
}

impl ScoreTables {
    pub(super) fn read(root: Node) -> Self {
        let rhythms = read_table(root.at("Rhythms"), read_rhythm);
        Self {
            bars: read_table(root.at("Bars"), read_bar),
            voices: read_table(root.at("Voices"), read_voice),
            beats: read_table(root.at("Beats"), |beat| StoredBeat::read(beat, &rhythms)),
            notes: read_table(root.at("Notes"), StoredNote::read),
        }
    }

    pub(super) fn bar(&self, id: Option<u32>) -> StoredBar {
        let bar = id.and_then(|id| self.bars.get(&id));
        bar.copied().unwrap_or_default()
    }

    /// The ids of the beats of a voice.
    pub(super) fn voice(&self, id: Option<u32>) -> &[u32] {
        let voice = id.and_then(|id| self.voices.get(&id));
        voice.map_or(&[], Vec::as_slice)
    }

    pub(super) fn beat(&self, id: u32) -> Option<&StoredBeat> {
        self.beats.get(&id)
    }

    pub(super) fn note(&self, id: u32) -> Option<&StoredNote> {
        self.notes.get(&id)
    }
}

fn read_table<T>(table: Node, read_entry: impl Fn(Node) -> T) -> HashMap<u32, T> {
    let mut entries = HashMap::new();
    for entry in table.children() {
        if let Some(id) = entry.integer_attribute("id") {
            entries.insert(id, read_entry(entry));
        }
    }
    entries
}

fn read_bar(node: Node) -> StoredBar {
    let mut bar = StoredBar {
        simile: look_up(&SIMILES, node.at("SimileMark").text()),
        ..StoredBar::default()
    };
    for (slot, id) in bar.voice_ids.iter_mut().zip(node.at("Voices").integers()) {
        *slot = id;
    }
    bar
}

fn read_voice(node: Node) -> Vec<u32> {
    node.at("Beats").integers().flatten().collect()
}
