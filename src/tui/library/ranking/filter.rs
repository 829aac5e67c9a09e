//! What the user has typed, as terms that must all match.

use super::term::{Closeness, Term};
use super::words::{Word, folded, is_separator, words_of};
use std::ops::Range;

/// A shorter term is inside so many words that marking it there would only distract.
const FEWEST_LETTERS_MARKED_INSIDE: usize = 3;
/// Names have `&`, `N'` or `O'` for these, so they need not match.
const OFTEN_SHORTENED: [&str; 2] = ["and", "of"];

#[derive(Debug, Default)]
pub(crate) struct Filter {
    pub(super) terms: Vec<Term>,
}

impl Filter {
    pub(crate) fn new(text: &str) -> Self {
        let mut words: Vec<String> = words_of(text).collect();
        let is_spelled_out = |word: &String| !OFTEN_SHORTENED.contains(&word.as_str());
        if words.iter().any(is_spelled_out) {
            words.retain(is_spelled_out);
        }
        // The longest word rules out the most songs, so it is tried first.
        words.sort_by(|one, other| other.len().cmp(&one.len()).then(one.cmp(other)));
        words.dedup();
        Self {
            terms: words.into_iter().map(Term::new).collect(),
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.terms.is_empty()
    }

    /// The bytes of a name that show why it matches. Scattered letters are not among them.
    pub(crate) fn matches_in(&self, name: &str) -> Vec<Range<usize>> {
        let mut matches = Vec::new();
        let mut start = 0;
        for piece in name.split_inclusive(is_separator) {
            let shown = piece.trim_end_matches(is_separator);
            let word = Word::new(folded(shown));
            for term in &self.terms {
                if let Some(found) = match_in_word(term, &word, shown) {
                    matches.push(start + found.start..start + found.end);
                }
            }
            start += piece.len();
        }
        matches
    }
}

/// `word` is `shown`, folded. The range is of the bytes of `shown`.
fn match_in_word(term: &Term, word: &Word, shown: &str) -> Option<Range<usize>> {
    let closeness = term.closeness_to(word)?;
    if closeness == Closeness::InsideWord && term.word.letter_count < FEWEST_LETTERS_MARKED_INSIDE {
        return None;
    }
    let Some(start) = word.text.find(&term.word.text) else {
        return Some(0..shown.len());
    };
    let end = start + term.word.text.len();

    // Folding changes the length of a letter, so each is measured.
    let mut found = 0..0;
    let mut folded_bytes = 0;
    for (index, letter) in shown.char_indices() {
        let next = index + letter.len_utf8();
        if folded_bytes <= start {
            found.start = index;
        }
        if folded_bytes < end {
            found.end = next;
        }
        folded_bytes += folded(&shown[index..next]).len();
    }
    Some(found)
}

#[cfg(test)]
mod tests {
    use super::Filter;

    #[test]
    fn a_word_that_names_often_shorten_is_no_term_unless_it_stands_alone() {
        assert_eq!(Filter::new("guns and roses").terms.len(), 2);
        assert_eq!(Filter::new("and").terms.len(), 1);
    }
}
