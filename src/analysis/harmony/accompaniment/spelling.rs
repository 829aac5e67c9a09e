//! Writes a guess as the author writes that chord or its root, so that a sheet has one name for it.

use super::symbols::symbol_of;
use crate::analysis::harmony::changes::{ChordChange, ChordName};
use crate::analysis::harmony::pitch_class::PitchClass;
use crate::analysis::harmony::scale::Scale;
use crate::analysis::harmony::symbol::SpelledChord;
use crate::analysis::harmony::written::WrittenName;
use std::collections::BTreeMap;

/// Where the author has several ways to write a thing, the first counts.
#[derive(Default)]
pub(super) struct AuthorSpelling {
    /// The author's name for each of ours: `C7M` for `Cmaj7`.
    chords: BTreeMap<String, String>,
    roots: BTreeMap<PitchClass, String>,
}

impl AuthorSpelling {
    /// `scale` is the one that the guesses among `changes` are spelled for.
    pub(super) fn of(changes: &[ChordChange], scale: Scale) -> Self {
        let mut spelling = Self::default();
        for change in changes {
            let ChordName::Written(text) = &change.name else {
                continue;
            };
            if let Some(written) = WrittenName::parse(text) {
                let root = spelling.roots.entry(written.root);
                root.or_insert_with(|| written.root_name.to_string());
            }
            if let Some(symbol) = symbol_of(&change.name) {
                let ours = SpelledChord { symbol, scale }.to_string();
                spelling.chords.entry(ours).or_insert_with(|| text.clone());
            }
        }
        spelling
    }

    pub(super) fn text_of(&self, name: &ChordName) -> String {
        match name {
            ChordName::Guessed(chord) => self.spell(*chord),
            ChordName::Written(_) | ChordName::NoChord => name.to_string(),
        }
    }

    pub(super) fn spell(&self, chord: SpelledChord) -> String {
        let ours = chord.to_string();
        if let Some(authors) = self.chords.get(&ours) {
            return authors.clone();
        }
        match self.roots.get(&chord.symbol.root) {
            Some(root) => ours.replacen(chord.root_name(), root, 1),
            None => ours,
        }
    }
}
