//! Tells whether a word that an author typed is the name of a chord.

/// The words that may follow a root. A word comes before any shorter one with which it starts.
const SUFFIX_WORDS: [&str; 10] = [
    "maj", "Maj", "min", "dim", "aug", "sus", "add", "no", "m", "M",
];
/// What may stand between them, besides digits.
const SUFFIX_SIGNS: &str = "#b+-()°";

pub(crate) fn is_only_chord_names(text: &str) -> bool {
    text.split_whitespace().all(is_chord_name)
}

pub(super) fn is_chord_name(word: &str) -> bool {
    let Some(mut rest) = word.strip_prefix(is_note_letter) else {
        return false;
    };
    loop {
        rest = rest.trim_start_matches(is_sign);
        let mut suffix_words = SUFFIX_WORDS.iter();
        if let Some(after) = suffix_words.find_map(|suffix| rest.strip_prefix(suffix)) {
            rest = after;
        } else if let Some(bass) = rest.strip_prefix('/') {
            rest = bass.strip_prefix(is_note_letter).unwrap_or(bass);
        } else {
            // `A-` and `E-` are first syllables.
            return rest.is_empty() && !word.ends_with('-');
        }
    }
}

/// Whether what follows a note's name could be the rest of a chord's, and not of a word.
pub(super) fn starts_like_suffix(text: &str) -> bool {
    !text.starts_with(char::is_alphabetic) || SUFFIX_WORDS.iter().any(|word| text.starts_with(word))
}

/// `H` is the German name of B.
fn is_note_letter(letter: char) -> bool {
    matches!(letter, 'A'..='H')
}

fn is_sign(letter: char) -> bool {
    letter.is_ascii_digit() || SUFFIX_SIGNS.contains(letter)
}
