//! Chord shapes as music in shorthand.

/// The notes of a shape such as `x32010`, as one beat. The highest string comes first.
pub(crate) fn strum(shape: &str) -> String {
    let mut notes = Vec::new();
    for (index, fret) in shape.chars().rev().enumerate() {
        if fret != 'x' {
            notes.push(format!("{}.{fret}", index + 1));
        }
    }
    notes.join("+")
}
