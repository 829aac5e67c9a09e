//! What one beat text seems to be, taken by itself.

use super::vocabulary::{CHORDS_THAT_ARE_WORDS, EVERYDAY_TERMS, TRADE_TERMS};
use crate::analysis::chord_text::{is_chord_name, is_only_chord_names};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum TextKind {
    /// Nothing speaks against singing it.
    Words,
    /// Words, of which one may be about the playing: `hold me`, `hold the bend`.
    Doubtful,
    /// Only dashes, underscores or dots, which draw out the syllable before.
    Extender,
    Chord,
    /// `A` or `Am`.
    ChordOrWord,
    /// An instruction, the name of a section, or an aside in brackets.
    Remark,
}

pub(super) fn kind_of(text: &str) -> TextKind {
    let text = text.trim();
    if text.chars().all(|letter| "-_. ".contains(letter)) {
        return TextKind::Extender;
    }
    if CHORDS_THAT_ARE_WORDS.contains(&text) {
        return TextKind::ChordOrWord;
    }
    if is_only_chord_names(text) {
        return TextKind::Chord;
    }
    if has_shape_of_remark(text) {
        return TextKind::Remark;
    }
    kind_by_vocabulary(text)
}

fn has_shape_of_remark(text: &str) -> bool {
    let is_aside = text.starts_with(['(', '[', '*']) && text.ends_with([')', ']', '*']);
    let has_letters = text.chars().any(char::is_alphabetic);
    let is_short_form = text.starts_with("w/") || text.starts_with("W/");
    let is_address = text.contains('@') || text.contains("www.");
    let first_word = text.split(' ').next().unwrap_or_default();
    let explains_chord = is_chord_name(first_word) && !CHORDS_THAT_ARE_WORDS.contains(&first_word);
    is_aside || !has_letters || is_short_form || explains_chord || is_address || text.contains('=')
}

fn kind_by_vocabulary(text: &str) -> TextKind {
    // `P.M.` is one word.
    let mut lowered = text.to_lowercase();
    lowered.retain(|letter| letter != '.');

    let mut word_count = 0;
    let mut term_count = 0;
    for word in lowered.split(|letter: char| !letter.is_alphabetic()) {
        if word.is_empty() {
            continue;
        }
        if TRADE_TERMS.contains(&word) {
            return TextKind::Remark;
        }
        word_count += 1;
        if EVERYDAY_TERMS.contains(&word) {
            term_count += 1;
        }
    }

    // As in `Solo 2`, `Bridge:` and `guitar solo`.
    let is_numbered = text.ends_with(|last: char| last.is_ascii_digit() || last == ':');
    let is_all_terms = term_count == word_count && word_count > 1;
    if term_count == 0 {
        TextKind::Words
    } else if is_numbered || is_all_terms || lowered == "let ring" {
        TextKind::Remark
    } else {
        TextKind::Doubtful
    }
}

#[cfg(test)]
mod tests {
    use super::{TextKind, kind_of};

    #[test]
    fn each_text_has_its_kind() {
        let cases: [(TextKind, &[&str]); 6] = [
            (TextKind::Words, &["Nets are in", "Be-", "A-", "Dad", "海"]),
            (TextKind::Doubtful, &["hold me", "solo", "slide"]),
            (TextKind::Extender, &["-", "____", "- - -"]),
            (TextKind::Chord, &["F#m7", "Hm", "D/F#", "Cadd9 G", "E7M"]),
            (TextKind::ChordOrWord, &["A", "Am"]),
            (
                TextKind::Remark,
                &[
                    "P.M....",
                    "Verse",
                    "Solo 2",
                    "(softer)",
                    "3",
                    "Let ring",
                    "F#m barred",
                    "A lydian",
                    "me@example.org",
                ],
            ),
        ];
        for (kind, texts) in cases {
            for text in texts {
                assert_eq!(kind_of(text), kind, "{text}");
            }
        }
    }
}
