//! Splits names and filters into words, so that case, accents and punctuation do not count.

use crate::tui::case_folding::case_folded;
use unicode_normalization::char::is_combining_mark;

/// They do not end a word, and are left out of it: `don't` is `dont`.
const APOSTROPHES: [char; 4] = ['\'', '’', '`', '´'];

/// Letters that are typed as two on a keyboard that lacks them.
const LIGATURES: [(char, &str); 3] = [('ß', "ss"), ('æ', "ae"), ('œ', "oe")];

pub(super) fn is_separator(letter: char) -> bool {
    let is_in_word =
        letter.is_alphanumeric() || APOSTROPHES.contains(&letter) || is_combining_mark(letter);
    !is_in_word
}

/// The words of a text, folded. None is empty.
pub(super) fn words_of(text: &str) -> impl Iterator<Item = String> {
    let words = text.split(is_separator).map(folded);
    words.filter(|word| !word.is_empty())
}

pub(super) fn folded(word: &str) -> String {
    let mut word = word.to_lowercase();
    word.retain(|letter| !APOSTROPHES.contains(&letter));
    if word.is_ascii() {
        return word;
    }
    for (ligature, letters) in LIGATURES {
        word = word.replace(ligature, letters);
    }
    case_folded(&word)
}

/// Roughly which letters a text has. It rules out most words without a look at them.
#[derive(Debug, Clone, Copy)]
pub(super) struct LetterSet(u64);

impl LetterSet {
    pub(super) fn of(text: &str) -> Self {
        let mut bits = 0;
        for letter in text.chars() {
            bits |= 1 << (u32::from(letter) % u64::BITS);
        }
        Self(bits)
    }

    /// At least so many of these letters are not in the other set.
    pub(super) fn count_missing_from(self, other: Self) -> usize {
        (self.0 & !other.0).count_ones() as usize
    }
}

/// A folded word, with what is needed to compare it quickly.
#[derive(Debug)]
pub(super) struct Word {
    pub(super) text: String,
    pub(super) letters: LetterSet,
    pub(super) letter_count: usize,
}

impl Word {
    pub(super) fn new(text: String) -> Self {
        Self {
            letters: LetterSet::of(&text),
            letter_count: text.chars().count(),
            text,
        }
    }
}
