//! The names at the start of a tab's lines.

use crate::song::{Pitch, StringNumber, Tuning};

/// String 1 comes first. A guitar's top string is written small, to tell it from the bottom one.
pub(crate) fn string_names(tuning: &Tuning) -> Vec<String> {
    let spelling = tuning.spelling();
    let mut names = Vec::new();
    for string in tuning.strings() {
        names.push(spelling.name(tuning.pitch_of(string)).to_string());
    }
    if is_guitar(tuning) {
        names[0].make_ascii_lowercase();
    }
    names
}

fn is_guitar(tuning: &Tuning) -> bool {
    /// No six-string bass has its top string above this E.
    const E3: Pitch = Pitch::new(52);

    let top_string = StringNumber::from_index(0);
    tuning.string_count() >= 6 && tuning.pitch_of(top_string) > E3
}
