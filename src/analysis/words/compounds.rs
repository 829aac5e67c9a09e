//! Tells the hyphens of `mother-in-law` from those of `to-mor-row`, in words typed on one beat.
//!
//! A hyphen that is kept by mistake is still read, so one only goes where it surely parts
//! syllables. An author who parts half of such words into syllables is taken to do so in all.

use super::hyphens::is_known_split;
use super::typed::has_vowel;
use std::collections::BTreeSet;

/// The real hyphens of one track, each with the letters on its two sides: `mother-in`, `in-law`.
#[derive(Debug, Default)]
pub(super) struct Compounds(BTreeSet<String>);

impl Compounds {
    pub(super) fn among<'a>(texts: impl Iterator<Item = &'a str>) -> Self {
        let mut whole_words = BTreeSet::new();
        let mut hyphenated = BTreeSet::new();
        for text in texts {
            let lowered = text.to_lowercase();
            for word in lowered.split(|letter: char| !letter.is_alphabetic() && letter != '-') {
                let word = word.trim_matches('-');
                if word.contains('-') {
                    hyphenated.insert(word.to_string());
                } else {
                    whole_words.insert(word.to_string());
                }
            }
        }

        let mut compounds = Vec::new();
        for word in &hyphenated {
            let parts: Vec<&str> = word.split('-').collect();
            if !are_syllables(&parts, &whole_words) {
                compounds.push(parts);
            }
        }
        if 2 * compounds.len() <= hyphenated.len() {
            return Self::default();
        }
        let pairs = compounds.iter().flat_map(|parts| parts.windows(2));
        Self(pairs.map(|pair| pair.join("-")).collect())
    }

    pub(super) fn has_hyphen_between(&self, before: &str, after: &str) -> bool {
        if self.0.is_empty() {
            return false;
        }
        let is_no_letter = |letter: char| !letter.is_alphabetic();
        let last = before.rsplit(is_no_letter).next().unwrap_or_default();
        let first = after.split(is_no_letter).next().unwrap_or_default();
        self.0.contains(&format!("{last}-{first}").to_lowercase())
    }
}

fn are_syllables(parts: &[&str], whole_words: &BTreeSet<String>) -> bool {
    // A row of hyphens draws a note out, and so does a last letter that is moved: `no-w`.
    let is_drawn_out = parts.contains(&"") || parts.last().is_some_and(|last| !has_vowel(last));
    is_drawn_out || whole_words.contains(&parts.concat()) || is_known_split(parts)
}
