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

/// A measure of four strums for each shape.
pub(crate) fn strummed(shapes: &[&str]) -> String {
    let mut bars = Vec::new();
    for shape in shapes {
        bars.push(format!("q:{0} {0} {0} {0}", strum(shape)));
    }
    bars.join(" | ")
}
