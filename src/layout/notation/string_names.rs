//! The names at the start of a tab's lines, and the spelling that agrees with them.

use crate::song::{MeasureIndex, Pitch, Song, Spelling, StringNumber, Track, Tuning};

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

/// How to name a track's notes. If a string has a sharp or a flat it decides, and else the key does.
pub(crate) fn spelling_at(song: &Song, track: &Track, measure: MeasureIndex) -> Spelling {
    let tuning = &track.setup().tuning;
    let has_accidental = |pitch| Spelling::Sharps.name(pitch) != Spelling::Flats.name(pitch);
    if tuning.pitches().any(has_accidental) {
        return tuning.spelling();
    }
    Spelling::of_key(song.measure(measure).key)
}

fn is_guitar(tuning: &Tuning) -> bool {
    /// No six-string bass has its top string above this E.
    const E3: Pitch = Pitch::new(52);

    let top_string = StringNumber::from_index(0);
    tuning.string_count() >= 6 && tuning.pitch_of(top_string) > E3
}
