//! A chord of a staff's collection: a name, and perhaps a diagram.

use super::xml::{Node, look_up};
use crate::decode::limits;
use crate::song::{Barre, Chord, ChordString, Finger, Fret, StringNumber};

const FINGERS: [(&str, Finger); 5] = [
    ("Thumb", Finger::Thumb),
    ("Index", Finger::Index),
    ("Middle", Finger::Middle),
    ("Ring", Finger::Ring),
    ("Pinky", Finger::Little),
];

// Together these keep a fret within 127.
const HIGHEST_OFFSET: u8 = 100;
const HIGHEST_FRET_OF_DIAGRAM: u8 = 27;

/// The chord has as many strings as its track, unless its diagram says otherwise.
pub(super) fn read_chord(item: Node, track_strings: usize) -> Chord {
    let diagram = item.at("Diagram");
    // The diagram's frets are counted from this one.
    let offset = diagram.integer_attribute("baseFret").unwrap_or(0);
    let offset = HIGHEST_OFFSET.min(offset);
    let string_count = diagram.integer_attribute("stringCount");
    let string_count = string_count.unwrap_or(track_strings);

    let mut strings = vec![ChordString::default(); string_count.min(limits::STRINGS.most)];
    for node in diagram.children_named("Fret") {
        if let Some(string) = string_of(node, &mut strings) {
            string.fret = read_fret(node, offset);
        }
    }
    for node in diagram.at("Fingering").children() {
        if let Some(string) = string_of(node, &mut strings)
            && string.is_pressed()
        {
            string.finger = look_up(&FINGERS, &node.attribute("finger"));
        }
    }

    let mut barres = Vec::new();
    for (_name, finger) in FINGERS {
        barres.extend(barre_of(finger, &strings));
    }
    Chord {
        name: item.attribute("name").into_owned(),
        base_fret: Fret::new(offset + 1),
        strings,
        barres,
    }
}

/// The file counts strings from the bottom line of the tab up.
fn string_of<'a>(node: Node, strings: &'a mut [ChordString]) -> Option<&'a mut ChordString> {
    let above_bottom = node.integer_attribute("string")?;
    strings.iter_mut().nth_back(above_bottom)
}

fn read_fret(node: Node, offset: u8) -> Option<Fret> {
    match node.integer_attribute::<u8>("fret")? {
        // An open string is open wherever the diagram starts.
        0 => Some(Fret::OPEN),
        fret => Some(Fret::new(offset + fret.min(HIGHEST_FRET_OF_DIAGRAM))),
    }
}

/// A finger that holds several strings at one fret makes a barre.
fn barre_of(finger: Finger, strings: &[ChordString]) -> Option<Barre> {
    let first = strings
        .iter()
        .position(|string| string.finger == Some(finger))?;
    let last = strings
        .iter()
        .rposition(|string| *string == strings[first])?;
    if last == first {
        return None;
    }
    Some(Barre {
        fret: strings[first].fret?,
        first: StringNumber::from_index(first),
        last: StringNumber::from_index(last),
    })
}
