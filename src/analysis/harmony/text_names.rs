//! Finds the chord names that an author typed as beat text.

use super::changes::{ChordChange, ChordName};
use super::pitch_class::{PitchClass, PitchClassSet};
use crate::song::Track;

/// With fewer on a track, an `A` is more likely a word or the name of a part.
const FEWEST_NAMES: usize = 3;
/// Classical guitarists write `C2` and `C5` for barres, so one root alone proves nothing.
const FEWEST_ROOTS: usize = 2;

/// The words that may follow a root. A word comes before any shorter one with which it starts.
const SUFFIX_WORDS: [&str; 9] = ["maj", "Maj", "min", "dim", "aug", "sus", "add", "m", "M"];
/// What may stand between them, besides digits.
const SUFFIX_SIGNS: &str = "#b+-()°/";

pub(super) fn names_in_text(track: &Track) -> Vec<ChordChange> {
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
    let mut first = None;
    for word in text.split_whitespace() {
        let root = root_of(word)?;
        first = first.or(Some(root));
    }
    first
}

fn root_of(name: &str) -> Option<PitchClass> {
    let (root, suffix) = PitchClass::split_from(name)?;
    let mut rest = without_bass(suffix);
    loop {
        rest = rest.trim_start_matches(is_sign);
        if rest.is_empty() {
            return Some(root);
        }
        rest = SUFFIX_WORDS
            .iter()
            .find_map(|word| rest.strip_prefix(word))?;
    }
}

fn without_bass(suffix: &str) -> &str {
    if let Some((quality, bass)) = suffix.rsplit_once('/')
        && let Some((_, "")) = PitchClass::split_from(bass)
    {
        return quality;
    }
    suffix
}

fn is_sign(letter: char) -> bool {
    letter.is_ascii_digit() || SUFFIX_SIGNS.contains(letter)
}
