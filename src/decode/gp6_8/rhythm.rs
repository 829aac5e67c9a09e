//! An entry of the table of rhythms.

use super::xml::{Node, look_up};
use crate::song::{NoteValue, Rhythm, Tuplet};

const NOTE_VALUES: [(&str, NoteValue); 11] = [
    ("Long", NoteValue::Long),
    ("DoubleWhole", NoteValue::DoubleWhole),
    ("Whole", NoteValue::Whole),
    ("Half", NoteValue::Half),
    ("Quarter", NoteValue::Quarter),
    ("Eighth", NoteValue::Eighth),
    ("16th", NoteValue::Sixteenth),
    ("32nd", NoteValue::ThirtySecond),
    ("64th", NoteValue::SixtyFourth),
    ("128th", NoteValue::OneTwentyEighth),
    ("256th", NoteValue::TwoFiftySixth),
];

pub(super) fn read_rhythm(rhythm: Node) -> Rhythm {
    let dots = rhythm.at("AugmentationDot").integer_attribute("count");
    Rhythm {
        value: look_up(&NOTE_VALUES, rhythm.at("NoteValue").text()).unwrap_or_default(),
        dots: dots.unwrap_or(0).min(Rhythm::MOST_DOTS),
        tuplet: Tuplet::new(tuplet_number(rhythm, "num"), tuplet_number(rhythm, "den")),
    }
}

/// One of the two numbers of a tuplet. Those of a tuplet within a tuplet multiply.
fn tuplet_number(rhythm: Node, attribute: &str) -> u8 {
    let mut product: u8 = 1;
    for level in ["PrimaryTuplet", "SecondaryTuplet"] {
        if let Some(factor @ 1..) = rhythm.at(level).integer_attribute(attribute) {
            product = product.saturating_mul(factor);
        }
    }
    product
}
