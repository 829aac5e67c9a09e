//! The shorthand of a song's form: time signatures, repeats, markers and keys.

use super::super::description::Measure;
use super::super::values::{Direction, Key, TimeSignature};
use super::word::{Word, number, numbers, pair, with_spaces};

pub(crate) fn measures(form: &str) -> Vec<Measure> {
    form.split('|').map(measure).collect()
}

fn measure(text: &str) -> Measure {
    let mut measure = Measure::default();
    for word in text.split_whitespace() {
        let Word { name, value } = Word::new(word);
        match name {
            "open" => measure.opens_repeat = true,
            "close" if value.is_empty() => measure.repeat_plays = Some(2),
            "close" => measure.repeat_plays = Some(number(value)),
            "ending" => measure.ending = numbers(value),
            "key" => measure.key = Some(key(value)),
            "double" => measure.double_bar = true,
            "direction" => measure.directions.push(direction(value)),
            _ if name.starts_with('[') => measure.marker = marker(name),
            _ => measure.time = Some(time_signature(name)),
        }
    }
    measure
}

fn key(text: &str) -> Key {
    Key {
        sharps: number(text.trim_end_matches('m')),
        minor: text.ends_with('m'),
    }
}

fn direction(text: &str) -> Direction {
    for direction in Direction::ALL {
        if format!("{direction:?}") == text {
            return direction;
        }
    }
    panic!("there is no direction {text:?}");
}

fn marker(text: &str) -> String {
    let inside_brackets = &text[1..text.len() - 1];
    with_spaces(inside_brackets)
}

fn time_signature(text: &str) -> TimeSignature {
    let [beats, unit] = pair(text);
    TimeSignature { beats, unit }
}
