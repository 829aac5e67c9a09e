//! Finds the beat texts that are the name of a section, such as `Verse 2` or `Refrain:`.

use super::guess::sung_beats;
use super::vocabulary::{ORDINALS, SECTION_NAMES, SECTION_QUALIFIERS};
use crate::song::{MeasureIndex, Track};

/// No name is longer, so the work on a longer text is saved.
const MOST_BYTES: usize = 40;

#[derive(Debug, Clone, Copy)]
pub(crate) struct TypedSectionName<'a> {
    pub(crate) measure: MeasureIndex,
    pub(crate) name: &'a str,
}

/// They are in the order of their measures.
pub(crate) fn typed_section_names(track: &Track) -> Vec<TypedSectionName<'_>> {
    let mut names = Vec::new();
    let mut sung = None;
    for beat in track.beats() {
        if !beat.has_details() || beat.text().is_empty() {
            continue;
        }
        let Some(name) = section_name_in(beat.text()) else {
            continue;
        };
        // `Solo` and `bridge` may be words of the song.
        let position = beat.position();
        let sung = sung.get_or_insert_with(|| sung_beats(track));
        let found = sung.binary_search_by_key(&position, |beat| beat.position());
        if !found.is_ok_and(|index| sung[index].id() == beat.id()) {
            names.push(TypedSectionName {
                measure: position.measure,
                name,
            });
        }
    }
    names
}

/// The text without its brackets and colon, if it says no more than which section this is.
fn section_name_in(text: &str) -> Option<&str> {
    if text.len() > MOST_BYTES {
        return None;
    }
    let name =
        text.trim_matches(|letter: char| letter.is_whitespace() || "[]():.-*".contains(letter));
    let lowered = name.to_lowercase();
    let mut has_name = false;
    for word in lowered.split(|letter: char| !letter.is_alphabetic()) {
        if SECTION_NAMES.contains(&word) {
            has_name = true;
        } else if !only_qualifies(word) {
            return None;
        }
    }
    // Trimming would leave `Solo (2)` with half of its brackets.
    if name.contains(['(', '[']) {
        return has_name.then(|| text.trim().trim_end_matches(':'));
    }
    has_name.then_some(name)
}

/// Digits part the words, so a number leaves an empty one.
fn only_qualifies(word: &str) -> bool {
    word.is_empty() || ORDINALS.contains(&word) || SECTION_QUALIFIERS.contains(&word)
}

#[cfg(test)]
mod tests {
    use super::section_name_in;

    #[test]
    fn a_name_may_have_a_number_and_loses_its_punctuation() {
        let cases = [
            ("INTRO", "INTRO"),
            ("Verse 2:", "Verse 2"),
            ("Verse.1", "Verse.1"),
            ("2nd verse", "2nd verse"),
            ("[Pre-Chorus]", "Pre-Chorus"),
            ("Guitar Solo II", "Guitar Solo II"),
            ("Solo (2):", "Solo (2)"),
            ("REFRÃO", "REFRÃO"),
            ("1er couplet :", "1er couplet"),
            ("2. Strophe", "2. Strophe"),
        ];
        for (text, name) in cases {
            assert_eq!(section_name_in(text), Some(name));
        }
    }

    #[test]
    fn a_remark_about_a_section_is_no_name() {
        for text in ["", "2", "Guitar 2", "chorus off", "end solo", "to Coda"] {
            assert_eq!(section_name_in(text), None, "{text}");
        }
    }
}
