//! Master bars, which hold what all tracks share in a measure.

use super::xml::{Node, look_up, parse_integer};
use crate::decode::directions::DIRECTIONS;
use crate::song::{Feel, Key, Measure, Mode, NoteValue, Passes, Swing, Ticks, TimeSignature};

const SWINGS: [(&str, Swing); 6] = [
    ("Triplet8th", swing(Feel::Triplet, NoteValue::Eighth)),
    ("Triplet16th", swing(Feel::Triplet, NoteValue::Sixteenth)),
    ("Dotted8th", swing(Feel::Dotted, NoteValue::Eighth)),
    ("Dotted16th", swing(Feel::Dotted, NoteValue::Sixteenth)),
    ("Scottish8th", swing(Feel::Scottish, NoteValue::Eighth)),
    ("Scottish16th", swing(Feel::Scottish, NoteValue::Sixteenth)),
];

const fn swing(feel: Feel, value: NoteValue) -> Swing {
    Swing { value, feel }
}

pub(super) fn read_all(master_bars: &[Node]) -> Vec<Measure> {
    let mut measures = Vec::new();
    let mut time = TimeSignature::default();
    for &master_bar in master_bars {
        time = read_time(master_bar.at("Time")).unwrap_or(time);
        measures.push(read(master_bar, time));
    }
    measures
}

fn read(master_bar: Node, time: TimeSignature) -> Measure {
    let directions = master_bar.at("Directions").children();
    Measure {
        time,
        key: read_key(master_bar.at("Key")),
        swing: look_up(&SWINGS, master_bar.at("TripletFeel").text()),
        marker: read_marker(master_bar.at("Section")),
        opens_repeat: master_bar.at("Repeat").has_true_attribute("start"),
        repeat_plays: read_repeat_plays(master_bar.at("Repeat")),
        ending: Passes::of(master_bar.at("AlternateEndings").integers().flatten()),
        directions: directions
            .filter_map(|direction| look_up(&DIRECTIONS, direction.text()))
            .collect(),
        double_bar: master_bar.at("DoubleBar").exists(),
        free_time: master_bar.at("FreeTime").exists(),
        pickup: None,
    }
}

fn read_time(time: Node) -> Option<TimeSignature> {
    let (numerator, denominator) = time.text().split_once('/')?;
    TimeSignature::new(parse_integer(numerator)?, parse_integer(denominator)?)
}

fn read_key(key: Node) -> Key {
    let sharps = key.at("AccidentalCount").integer().unwrap_or(0);
    let mode = if key.at("Mode").text().eq_ignore_ascii_case("minor") {
        Mode::Minor
    } else {
        Mode::Major
    };
    Key::new(sharps, mode)
}

/// A section may have a letter, a text or both.
fn read_marker(section: Node) -> String {
    let letter = section.at("Letter").text();
    let text = section.at("Text").text();
    if letter.is_empty() || text.is_empty() {
        format!("{letter}{text}")
    } else {
        format!("{letter}: {text}")
    }
}

fn read_repeat_plays(repeat: Node) -> Option<u16> {
    const USUAL_PLAYS: u16 = 2;

    if !repeat.has_true_attribute("end") {
        return None;
    }
    match repeat.integer_attribute("count") {
        None | Some(0) => Some(USUAL_PLAYS),
        Some(plays) => Some(plays),
    }
}

/// The moments of a measure's fermatas, in the order of time.
pub(super) fn read_fermatas(master_bar: Node) -> Vec<Ticks> {
    let fermatas = master_bar.at("Fermatas").children();
    let mut moments: Vec<Ticks> = fermatas.filter_map(read_fermata).collect();
    moments.sort();
    moments
}

/// Its offset is a fraction, which counts quarter notes.
fn read_fermata(fermata: Node) -> Option<Ticks> {
    let (numerator, denominator) = fermata.at("Offset").text().split_once('/')?;
    let numerator: u16 = parse_integer(numerator)?;
    let denominator: u16 = parse_integer(denominator)?;
    if denominator == 0 {
        return None;
    }
    Some(Ticks::QUARTER * numerator.into() / denominator.into())
}
