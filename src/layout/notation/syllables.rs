//! Syllables that stand under no notes, written as running text.

use crate::analysis::is_unspaced;

/// Joins `des-` and `ert` into `desert`. A last word that is not finished keeps its hyphen.
pub(crate) fn running_text(syllables: &[&str]) -> String {
    let mut text = String::new();
    let mut word_goes_on = false;
    for syllable in syllables {
        let needs_no_space = text.ends_with(is_unspaced) && syllable.starts_with(is_unspaced);
        if word_goes_on {
            text.pop();
        } else if !text.is_empty() && !needs_no_space {
            text.push(' ');
        }
        text += syllable;
        word_goes_on = syllable.ends_with('-') && *syllable != "-";
    }
    text
}

#[cfg(test)]
mod tests {
    use super::running_text;

    #[test]
    fn only_an_unfinished_word_keeps_its_hyphen() {
        let text = running_text(&["har-", "bour", "-", "lan-"]);
        assert_eq!(text, "harbour - lan-");
    }

    #[test]
    fn a_script_without_spaces_gets_none() {
        assert_eq!(running_text(&["つ", "き", "oh"]), "つき oh");
    }
}
