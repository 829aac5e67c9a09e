//! One word of the filter, and how closely it matches a word of a song.

use super::words::Word;

/// In a shorter term, a wrong letter makes another word.
const LETTERS_FOR_ONE_TYPO: usize = 4;
const LETTERS_FOR_TWO_TYPOS: usize = 8;

/// From the closest.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Closeness {
    #[default]
    WholeWord,
    StartOfWord,
    InsideWord,
    Typo,
    /// The letters come in order, somewhere in the song's names.
    Scattered,
}

#[derive(Debug)]
pub(super) struct Term {
    pub(super) word: Word,
    allowed_typos: usize,
}

impl Term {
    pub(super) fn new(text: String) -> Self {
        let word = Word::new(text);
        // A number or an extension such as `gp5` with another digit is no typo.
        let has_digit = word.text.contains(char::is_numeric);
        let allowed_typos = match word.letter_count {
            _ if has_digit => 0,
            LETTERS_FOR_TWO_TYPOS.. => 2,
            LETTERS_FOR_ONE_TYPO.. => 1,
            _ => 0,
        };
        Self {
            word,
            allowed_typos,
        }
    }

    pub(super) fn closeness_to(&self, word: &Word) -> Option<Closeness> {
        let typed = self.word.text.as_str();
        if self.word.letters.count_missing_from(word.letters) == 0 {
            if word.text == typed {
                return Some(Closeness::WholeWord);
            }
            if word.text.starts_with(typed) {
                return Some(Closeness::StartOfWord);
            }
            if word.text.contains(typed) {
                return Some(Closeness::InsideWord);
            }
        }
        self.is_typo_of(word).then_some(Closeness::Typo)
    }

    /// How many bytes stand between its letters in a text. Returns `None` if they are not in order.
    pub(super) fn gaps_in(&self, text: &str) -> Option<usize> {
        let typed = &self.word.text;
        let mut rest = text.chars();
        for letter in typed.chars() {
            rest.find(|&other| other == letter)?;
        }
        let end = text.len() - rest.as_str().len();

        // Going back from the last letter finds the latest start.
        let mut before = text[..end].chars();
        for letter in typed.chars().rev() {
            before.rfind(|&other| other == letter)?;
        }
        Some(end - before.as_str().len() - typed.len())
    }

    /// A typo is a letter that is wrong, missing or extra, or two that are swapped.
    fn is_typo_of(&self, word: &Word) -> bool {
        let typed = &self.word;
        let allowed = self.allowed_typos;
        allowed > 0
            && typed.letter_count.abs_diff(word.letter_count) <= allowed
            && typed.letters.count_missing_from(word.letters) <= allowed
            && word.letters.count_missing_from(typed.letters) <= allowed
            && strsim::osa_distance(&typed.text, &word.text) <= allowed
    }
}
