//! The shorthand of chords.

use super::super::description::Chord;
use super::super::values::Barre;

/// Frets 10 to 24 are the letters `a` to `o`.
const RADIX: u32 = 25;

const INDEX_FINGER: i32 = 1;

/// `NAME`, `NAME/FRETS` or `NAME/FRETS/FINGERS`.
pub(crate) fn chord(text: &str) -> Chord {
    let mut parts = text.split('/');
    let name = parts.next().unwrap();
    let frets = digits_by_string(parts.next().unwrap_or_default());
    let fingers = digits_by_string(parts.next().unwrap_or_default());

    Chord {
        name: name.into(),
        barre: barre(&frets, &fingers),
        frets,
        fingers,
        short: false,
    }
}

/// The text starts with the lowest string, and the result with the highest.
fn digits_by_string(text: &str) -> Vec<i32> {
    let mut digits = Vec::new();
    for character in text.chars().rev() {
        match character.to_digit(RADIX) {
            Some(digit) => digits.push(digit as i32),
            None => digits.push(Chord::UNUSED),
        }
    }
    digits
}

/// The index finger makes a barre if it is on more than one string.
fn barre(frets: &[i32], fingers: &[i32]) -> Option<Barre> {
    let first = fingers.iter().position(|&finger| finger == INDEX_FINGER)?;
    let last = fingers.iter().rposition(|&finger| finger == INDEX_FINGER)?;
    if first == last {
        return None;
    }
    Some(Barre {
        fret: frets[first] as u8,
        first_string: first as u8 + 1,
        last_string: last as u8 + 1,
    })
}
