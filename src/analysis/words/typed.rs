//! Reads words as authors type them: `through_the`, `mat - ter`, `re___minds`, `far.______`.

use std::ops::RangeInclusive;

/// Kana and Chinese characters.
const UNSPACED_LETTERS: RangeInclusive<char> = '\u{3040}'..='\u{9fff}';
const VOWELS: &str = "aeiouyàáâãäåæèéêëìíîïòóôõöøùúûüőűаеёиоуыэюяαεηιουωάέήίόύώ";
const ELLIPSIS: &str = "...";

/// Whether a letter is of a script that puts no space between words. Each is a syllable.
pub(crate) fn is_unspaced(letter: char) -> bool {
    UNSPACED_LETTERS.contains(&letter)
}

/// Cuts a text into words and syllables. A piece ends in a hyphen if its word goes on.
pub(super) fn pieces_of(text: &str) -> Vec<String> {
    let mut pieces: Vec<String> = Vec::new();
    let mut gap_start = 0;
    for (offset, letter) in text.char_indices() {
        if matches!(letter, '-' | '_') || letter.is_whitespace() {
            continue;
        }
        let gap = &text[gap_start..offset];
        gap_start = offset + letter.len_utf8();

        let Some(last) = pieces.last_mut() else {
            pieces.push(letter.to_string());
            continue;
        };
        let is_own_syllable =
            is_unspaced(letter) || (last.ends_with(is_unspaced) && letter.is_alphanumeric());
        if gap.is_empty() && !is_own_syllable {
            push_letter(last, letter);
            continue;
        }
        if is_within_word(gap) {
            hyphenate(last);
        }
        pieces.push(letter.to_string());
    }

    if let Some(last) = pieces.last_mut()
        && text[gap_start..].contains('-')
    {
        hyphenate(last);
    }
    pieces
}

/// A row of dots draws a note out. Three say as much.
fn push_letter(piece: &mut String, letter: char) {
    if letter != '.' || !piece.ends_with(ELLIPSIS) {
        piece.push(letter);
    }
}

/// One underscore ties two words to a note. A row of them draws out a syllable.
fn is_within_word(gap: &str) -> bool {
    gap.contains('-') || (gap.len() > 1 && !gap.contains(char::is_whitespace))
}

/// Says that the word goes on, unless punctuation has ended it.
pub(super) fn hyphenate(piece: &mut String) {
    if piece.ends_with(|last: char| last.is_alphanumeric() || last == '\'') {
        piece.push('-');
    }
}

/// Whether a text carries on the word of the text before it, as `-lieve` does.
pub(super) fn carries_word_on(text: &str) -> bool {
    text.trim_start().starts_with('-')
}

/// Adds a piece to others that share its note.
pub(super) fn join(text: &mut String, piece: &str) {
    let is_attached = text.ends_with(|last| last == '-' || is_unspaced(last));
    if !text.is_empty() && !is_attached {
        text.push(' ');
    }
    text.push_str(piece);
}

/// The text is in lower case.
pub(super) fn has_vowel(text: &str) -> bool {
    text.contains(|letter| VOWELS.contains(letter))
}

/// An estimate: a syllable for each run of vowels, but none for a last `e`, as in English.
pub(super) fn syllable_count(piece: &str) -> usize {
    let word = piece.trim_end_matches(|last: char| !last.is_alphabetic());
    let sounded = word.strip_suffix('e').unwrap_or(word);

    let mut count = 0;
    let mut was_vowel = false;
    for letter in sounded.chars().flat_map(char::to_lowercase) {
        let is_vowel = VOWELS.contains(letter);
        if is_vowel && !was_vowel {
            count += 1;
        }
        was_vowel = is_vowel;
    }
    count.max(1)
}

#[cfg(test)]
mod tests {
    use super::pieces_of;

    #[test]
    fn pieces_read_as_words() {
        let cases = [
            ("through_the", "through the"),
            ("des-ert", "des- ert"),
            ("mat  -  ter", "mat- ter"),
            ("re___minds me__ of", "re- minds me of"),
            ("far.______", "far."),
            ("su - - -", "su-"),
            ("-lieve", "lieve"),
            ("oh........", "oh..."),
            ("大海，oh", "大 海，oh"),
            ("___", ""),
        ];
        for (typed, read) in cases {
            assert_eq!(pieces_of(typed).join(" "), read);
        }
    }
}
