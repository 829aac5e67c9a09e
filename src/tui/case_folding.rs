//! Makes text fit for a search that ignores case and accents.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// The text in small letters, without accents.
pub(crate) fn case_folded(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let without_accents = text.nfd().filter(|&letter| !is_combining_mark(letter));
    let in_small_letters = without_accents.nfc().flat_map(char::to_lowercase);
    // The stroke of letters such as ł and ø is no separate mark, so it is still there.
    in_small_letters
        .map(nucleo_matcher::chars::normalize)
        .collect()
}
