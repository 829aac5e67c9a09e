//! Restores hyphens where an author split words with spaces: `des ert` becomes `des- ert`.
//!
//! There is no dictionary, so it only joins what is sure: the words of the title, and in English
//! the syllables that are no words by themselves, and some frequent words.

use super::typed::hyphenate;
use crate::song::{LyricLine, Syllable};
use std::collections::BTreeSet;

/// Last and middle syllables of English words. They are sorted, for a binary search.
#[rustfmt::skip]
const ENGLISH_ENDINGS: &[&str] = &[
    "ance", "ber", "bers", "ble", "bles", "bly", "ceive", "cial", "cious", "cle", "cret", "cy",
    "ded", "der", "ders", "dle", "dles", "dow", "dows", "dy", "ed", "el", "en", "ence", "ent", "ered",
    "ern", "ers", "ert", "es", "est", "fle", "ful", "ger", "gers", "gle", "ic", "ies", "ing",
    "ings", "ish", "ker", "kle", "lence", "lieve", "lin", "ling", "lion", "ly", "ment", "ments",
    "mer", "ner", "ness", "ning", "ny", "ous", "ple", "py", "ry", "self", "selves", "ses", "sion",
    "sions", "sy", "tain", "tance", "ted", "ter", "ters", "ther", "thers", "ting", "tion", "tions",
    "tle", "ture", "ty", "ven", "ver", "vers", "ving", "vy", "y", "zle", "zy",
];
/// First syllables of English words.
const ENGLISH_BEGINNINGS: &[&str] = &[
    "com", "dis", "ev", "im", "mis", "nev", "pre", "re", "sur", "un", "wel",
];
/// Frequent English words whose syllables are words too, but hardly ever follow each other as such.
#[rustfmt::skip]
const ENGLISH_WORDS: &[&str] = &[
    "about", "above", "across", "afraid", "again", "against", "ago", "ahead", "alive", "alone",
    "always", "angel", "angels", "another", "anybody", "anything", "anywhere", "around", "asleep",
    "baby", "because", "become", "before", "began", "begin", "behind", "belong", "below",
    "beneath", "beside", "between", "beyond", "childhood", "city", "darling", "daylight", "doorway",
    "enough", "everybody", "everything", "everywhere", "forever", "forget", "forgive", "forgot",
    "gonna", "goodbye", "gotta", "highway", "inside", "looking", "lucky", "making", "memories",
    "memory", "midnight", "money", "moonlight", "music", "nobody", "nothing", "nowhere", "outside",
    "quietly", "shadow", "somebody", "somehow", "someone", "something", "sometimes", "somewhere",
    "spirit", "sunlight", "sunshine", "taking", "talking", "thinking", "today", "together",
    "tomorrow", "tonight", "understand", "until", "upon", "voices", "walking", "wanna", "without",
    "woman", "yesterday",
];
/// Lyrics that have both of these are in English.
const SIGNS_OF_ENGLISH: [&str; 2] = ["the", "and"];

const MOST_SYLLABLES_IN_A_WORD: usize = 5;
/// A shorter word of the title may be two words by chance, as `into` is.
const SHORTEST_TITLE_WORD: usize = 5;

pub(super) fn restore_hyphens(syllables: &mut [Syllable], title: &str) {
    if syllables.is_empty() {
        return;
    }
    let mut title_words = BTreeSet::new();
    for word in title.split_whitespace().map(bare) {
        if word.len() >= SHORTEST_TITLE_WORD {
            title_words.insert(word);
        }
    }

    for line in LyricLine::ALL {
        let mut texts = Vec::new();
        for syllable in syllables.iter_mut() {
            if syllable.line == line {
                texts.push(&mut syllable.text);
            }
        }
        restore_in_line(&mut texts, &title_words);
    }
}

fn restore_in_line(texts: &mut [&mut String], title_words: &BTreeSet<String>) {
    let pieces: Vec<String> = texts.iter().map(|text| bare(text)).collect();
    let is_sung = |word: &&str| pieces.iter().any(|piece| piece == word);
    let is_english = SIGNS_OF_ENGLISH.iter().all(is_sung);

    if is_english {
        for next in 1..pieces.len() {
            let drops_its_g = texts[next].starts_with("in'");
            if drops_its_g || are_one_english_word(&pieces[next - 1], &pieces[next]) {
                hyphenate(texts[next - 1]);
            }
        }
    }

    let mut word = String::new();
    for first in 0..pieces.len() {
        word.clear();
        let following = pieces[first..].iter().take(MOST_SYLLABLES_IN_A_WORD);
        for (earlier_count, next) in following.enumerate() {
            word.push_str(next);
            let is_frequent = is_english && ENGLISH_WORDS.binary_search(&word.as_str()).is_ok();
            if is_frequent || title_words.contains(&word) {
                for text in &mut texts[first..first + earlier_count] {
                    hyphenate(text);
                }
                break;
            }
        }
    }
}

/// Whether the lists know these pieces, in lower case, as the syllables of an English word.
pub(super) fn is_known_split(pieces: &[&str]) -> bool {
    let is_frequent = ENGLISH_WORDS
        .binary_search(&pieces.concat().as_str())
        .is_ok();
    let mut pairs = pieces.windows(2);
    is_frequent || pairs.any(|pair| are_one_english_word(pair[0], pair[1]))
}

/// Several words may share a note, so only the two that meet count.
fn are_one_english_word(before: &str, after: &str) -> bool {
    let last = before.rsplit(' ').next().unwrap_or_default();
    let first = after.split(' ').next().unwrap_or_default();
    ENGLISH_BEGINNINGS.contains(&last) || ENGLISH_ENDINGS.binary_search(&first).is_ok()
}

/// In lower case, without the punctuation around it.
fn bare(word: &str) -> String {
    word.trim_matches(|letter: char| !letter.is_alphabetic())
        .to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::{ENGLISH_ENDINGS, ENGLISH_WORDS};

    #[test]
    fn the_lists_are_sorted() {
        assert!(ENGLISH_ENDINGS.is_sorted());
        assert!(ENGLISH_WORDS.is_sorted());
    }
}
