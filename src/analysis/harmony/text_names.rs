//! Finds the chord names that an author typed as beat text.

use super::changes::{ChordChange, ChordName};
use super::pitch_class::{PitchClass, PitchClassSet};
use crate::analysis::chord_text::is_only_chord_names;
use crate::song::Track;

/// With fewer on a track, an `A` is more likely a word or the name of a part.
const FEWEST_NAMES: usize = 3;
/// Classical guitarists write `C2` and `C5` for barres, so one root alone proves nothing.
const FEWEST_ROOTS: usize = 2;

pub(crate) fn names_in_text(track: &Track) -> Vec<ChordChange> {
    let mut names = Vec::new();
    let mut roots = PitchClassSet::default();
    for beat in track.beats() {
        let text = beat.text();
        if !text.is_empty()
            && let Some(root) = first_root(text)
        {
            roots = roots.with(root);
            names.push(ChordChange {
                position: beat.position(),
                name: ChordName::Written(text.trim().to_string()),
            });
        }
    }
    if names.len() < FEWEST_NAMES || roots.len() < FEWEST_ROOTS {
        return Vec::new();
    }
    names
}

/// Returns `None` unless the text is nothing but chord names.
fn first_root(text: &str) -> Option<PitchClass> {
    if !is_only_chord_names(text) {
        return None;
    }
    let (root, _) = PitchClass::split_from(text.trim_start())?;
    Some(root)
}
