//! Lists of chord changes, in which the author's names win over guesses.

use super::pitch_class::PitchClass;
use super::symbol::SpelledChord;
use crate::analysis::guessing::Source;
use crate::song::{Bar, Position};
use std::fmt;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct ChordChange {
    pub(crate) position: Position,
    pub(crate) name: ChordName,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum ChordName {
    /// The author's own text, whatever it says.
    Written(String),
    Guessed(SpelledChord),
    NoChord,
}

impl ChordName {
    pub(crate) fn source(&self) -> Source {
        match self {
            Self::Written(_) => Source::Author,
            Self::Guessed(_) | Self::NoChord => Source::Guess,
        }
    }

    fn root(&self) -> Option<PitchClass> {
        match self {
            Self::Written(text) => PitchClass::split_from(text).map(|(root, _)| root),
            Self::Guessed(chord) => Some(chord.symbol.root),
            Self::NoChord => None,
        }
    }
}

impl fmt::Display for ChordName {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Written(text) => f.write_str(text),
            Self::Guessed(chord) => chord.fmt(f),
            Self::NoChord => f.write_str("N.C."),
        }
    }
}

/// The change whose chord holds at a position, out of a list in written order.
pub(crate) fn change_at(changes: &[ChordChange], position: Position) -> Option<&ChordChange> {
    let started = changes.partition_point(|change| change.position <= position);
    changes[..started].last()
}

/// The chords that the author named in a bar, in the order of time.
pub(super) fn author_names(bar: Bar) -> Vec<ChordChange> {
    let mut names = Vec::new();
    for beat in bar.beats() {
        let name = beat.chord_name().trim();
        if !name.is_empty() {
            names.push(ChordChange {
                position: beat.position(),
                name: ChordName::Written(name.to_string()),
            });
        }
    }
    names.sort_by_key(|change| change.position);
    names.dedup_by_key(|change| change.position);
    names
}

/// Joins two lists that are in written order, and leaves out what is no change.
///
/// No guess is made in a measure in which the author names a chord, nor between two names that
/// are near. Otherwise the author's name holds until the guess moves to another root.
pub(super) fn merge_with_author(
    mut guesses: Vec<ChordChange>,
    written: Vec<ChordChange>,
) -> Vec<ChordChange> {
    guesses.dedup_by(|next, one| next.name == one.name);

    let mut merged: Vec<ChordChange> = Vec::with_capacity(guesses.len() + written.len());
    let mut written = written.into_iter().peekable();
    let mut root_before = None;
    for guess in guesses {
        let measure = guess.position.measure;
        while let Some(name) = written.next_if(|name| name.position.measure <= measure) {
            merged.push(name);
        }

        let root = guess.name.root();
        let author_holds = match merged.last() {
            Some(last) if last.name.source() == Source::Author => {
                let has_same_root = root == root_before || root == last.name.root();
                let next_is_near = written.peek().is_some_and(|next| are_near(last, next));
                last.position.measure == measure || has_same_root || next_is_near
            }
            _ => false,
        };
        if !author_holds {
            merged.push(guess);
        }
        root_before = root;
    }
    merged.extend(written);
    merged.dedup_by(|next, one| next.name == one.name);
    merged
}

/// Whether the author would have named any change between these two.
pub(super) fn are_near(one: &ChordChange, next: &ChordChange) -> bool {
    const MOST_MEASURES_APART: usize = 4;

    next.position.measure.index() <= one.position.measure.index() + MOST_MEASURES_APART
}
