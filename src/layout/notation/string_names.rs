//! The names at the start of a tab's lines.

use crate::song::Tuning;

/// String 1 comes first. A guitar's top string is written small, to tell it from the bottom one.
pub(crate) fn string_names(tuning: &Tuning) -> Vec<String> {
    let spelling = tuning.spelling();
    let mut names = Vec::new();
    for string in tuning.strings() {
        names.push(spelling.name(tuning.pitch_of(string)).to_string());
    }
    let is_guitar = tuning.string_count() >= 6 && !tuning.is_in_bass_range();
    if is_guitar {
        names[0].make_ascii_lowercase();
    }
    names
}
