//! The loops that the user has given a name.

use super::stored::{loop_from_stored, loop_to_stored};
use crate::decode::printable;
use crate::play::LoopedPassage;
use crate::song::Song;
use crate::store::NamedLoop;

/// They stay as they are stored, so one that a damaged or shortened song lacks is not lost.
#[derive(Debug)]
pub(crate) struct NamedLoops {
    loops: Vec<NamedLoop>,
    /// What has been named here, to do again on the file, which another viewer may have changed.
    namings: Vec<NamedLoop>,
}

impl NamedLoops {
    pub(crate) fn new(loops: Vec<NamedLoop>) -> Self {
        Self {
            loops,
            namings: Vec::new(),
        }
    }

    /// Those that the song has, in its order.
    pub(crate) fn in_song(&self, song: &Song) -> Vec<(String, LoopedPassage)> {
        let mut found = Vec::new();
        for named in &self.loops {
            if let Some(passage) = loop_from_stored(named.passage, song) {
                found.push((printable(&named.name), passage));
            }
        }
        found.sort_by_key(|(_, passage)| passage.start());
        found
    }

    /// A passage has one name. An empty one takes it off the list.
    pub(crate) fn name(&mut self, passage: LoopedPassage, name: &str) {
        let naming = NamedLoop {
            name: name.to_string(),
            passage: loop_to_stored(passage),
        };
        apply(&naming, &mut self.loops);
        self.namings.push(naming);
    }

    pub(crate) fn remember_in(&self, stored: &mut Vec<NamedLoop>) {
        for naming in &self.namings {
            apply(naming, stored);
        }
    }
}

fn apply(naming: &NamedLoop, loops: &mut Vec<NamedLoop>) {
    let known = loops
        .iter()
        .position(|named| named.passage.is_same_as(naming.passage));
    match known {
        Some(index) if naming.name.is_empty() => drop(loops.remove(index)),
        Some(index) => loops[index].name.clone_from(&naming.name),
        None if naming.name.is_empty() => {}
        None => loops.push(naming.clone()),
    }
}
