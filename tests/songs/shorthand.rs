//! Music as text, such as `e:3.5,h 3.7 q:2.8,b=0/100,v;text=slowly r | w:1.0+2.1 // h:5.3 5.2`.
//!
//! `|` parts measures, `//` voices, and spaces beats. A beat is `RHYTHM:NOTES;EFFECT;...`; the rhythm (`q`, `e.`, `s3`)
//! holds until the next. Notes are joined by `+`; each is `STRING.FRET,EFFECT,...`, with `x` for a dead note and `=` for
//! a tie. A drum is its key alone. `r` is a rest, `_` a placeholder; in a text, `_` is a space.

use super::{Beat, Chord, Measure, Note, Xml};

pub fn bars(music: &str) -> Vec<Vec<Vec<Beat>>> {
    let mut rhythm = Beat::default();
    let mut voice = |text: &str| {
        text.split_whitespace()
            .map(|word| beat(word, &mut rhythm))
            .collect()
    };
    music
        .split('|')
        .map(|bar| bar.split("//").map(&mut voice).collect())
        .collect()
}

fn setting(text: &str) -> (&str, &str) {
    text.split_once('=').unwrap_or((text, ""))
}

fn number<T: std::str::FromStr>(text: &str) -> T {
    text.parse()
        .unwrap_or_else(|_| panic!("{text:?} is no number"))
}

fn numbers<T: std::str::FromStr>(text: &str) -> Vec<T> {
    text.split('/').map(number).collect()
}

fn beat(word: &str, rhythm: &mut Beat) -> Beat {
    let mut parts = word.split(';');
    let mut notes = parts.next().unwrap();
    if let Some((written, rest)) = notes.split_once(':') {
        rhythm.value = "whqestx".find(&written[..1]).unwrap() as i8 - 2;
        rhythm.dotted = written.contains('.');
        rhythm.tuplet = written[1..].trim_matches('.').parse().ok();
        notes = rest;
    }
    let mut beat = Beat {
        placeholder: notes == "_",
        ..rhythm.clone()
    };
    if !matches!(notes, "r" | "_") {
        beat.notes = notes
            .split('+')
            .zip(1..)
            .map(|(text, row)| note(text, row))
            .collect();
        beat.notes.sort_by_key(|note| note.string);
    }
    for (name, value) in parts.map(setting) {
        match name {
            "text" => beat.text = value.replace('_', " "),
            "chord" => beat.chord = Some(chord(value)),
            "tap" => beat.touch = 1,
            "slap" => beat.touch = 2,
            "pop" => beat.touch = 3,
            "whammy" => beat.whammy = numbers(value),
            "strum" => beat.strum = Some(value == "down"),
            "pick" => beat.pick = Some(value == "down"),
            "rasgueado" => beat.rasgueado = true,
            "fade" => beat.fade_in = true,
            "wide" => beat.wide_vibrato = true,
            "tempo" => beat.tempo = Some(number(value)),
            "program" => beat.program = Some(number(value)),
            "volume" => beat.volume = Some(number(value)),
            "over" => beat.over = number(value),
            "all" => beat.all_tracks = true,
            _ => xml(&mut beat.xml, name, value),
        }
    }
    beat
}

fn note(text: &str, row: u8) -> Note {
    let mut parts = text.split(',');
    let head = parts.next().unwrap();
    let (string, fret) = head
        .split_once('.')
        .map_or((row, head), |(string, fret)| (number(string), fret));
    let mut note = Note {
        string,
        fret: fret.parse().unwrap_or(0),
        tie: fret == "=",
        dead: fret == "x",
        ..Note::default()
    };
    for (name, value) in parts.map(setting) {
        match name {
            "h" => note.hammer = true,
            "v" => note.vibrato = true,
            "pm" => note.palm_mute = true,
            "ring" => note.let_ring = true,
            "ghost" => note.ghost = true,
            "accent" => note.accent = true,
            "staccato" => note.staccato = true,
            "b" => note.bend = numbers(value),
            "dyn" => note.dynamic = Some(number(value)),
            "slide" => note.slide = Some(if value.is_empty() { 2 } else { number(value) }),
            "harmonic" => note.harmonic = Some(number(value)),
            "trill" => note.trill = Some(number(value)),
            "tremolo" => note.tremolo = Some(number(value)),
            "grace" => note.grace = Some((numbers(value)[0], numbers::<i8>(value)[1] as u8)),
            "fingers" => note.fingers = Some((numbers(value)[0], numbers(value)[1])),
            _ => xml(&mut note.xml, name, value),
        }
    }
    note
}

/// `Element=Text`, or `Property=Child/Text`.
fn xml(xml: &mut Xml, name: &str, value: &str) {
    assert!(
        name.starts_with(char::is_uppercase),
        "there is no effect {name:?}"
    );
    match value.split_once('/') {
        Some((child, text)) => xml.properties += &super::gp6_8::property(name, child, text),
        None if name == "Legato" => xml.children += r#"<Legato origin="true"/>"#,
        None => xml.children += &format!("<{name}>{value}</{name}>"),
    }
}

/// `NAME`, `NAME/FRETS` or `NAME/FRETS/FINGERS`, low string first, with frets past 9 as letters. Finger 1 on two
/// strings is a barre.
pub fn chord(text: &str) -> Chord {
    let parts: Vec<&str> = text.split('/').collect();
    let digits = |part: usize| -> Vec<i32> {
        parts
            .get(part)
            .unwrap_or(&"")
            .chars()
            .rev()
            .map(|digit| digit.to_digit(25).map_or(-1, |digit| digit as i32))
            .collect()
    };
    let (frets, fingers) = (digits(1), digits(2));
    let barred: Vec<usize> = (0..fingers.len())
        .filter(|&string| fingers[string] == 1)
        .collect();
    let barre = (barred.len() > 1).then(|| {
        (
            frets[barred[0]] as u8,
            barred[0] as u8 + 1,
            barred[barred.len() - 1] as u8 + 1,
        )
    });
    Chord {
        name: parts[0].into(),
        frets,
        fingers: fingers.iter().map(|&finger| finger as i8).collect(),
        barre,
        short: false,
    }
}

/// Words such as `3/4 [Verse] open close=3 ending=1/2 key=-2 double direction=10`.
pub fn measure(text: &str) -> Measure {
    let mut measure = Measure::default();
    for (name, value) in text.split_whitespace().map(setting) {
        match name {
            "open" => measure.opens = true,
            "close" => measure.closes = Some(if value.is_empty() { 2 } else { number(value) }),
            "ending" => measure.ending = numbers(value),
            "key" => {
                measure.key = Some((number(value.trim_end_matches('m')), value.ends_with('m')))
            }
            "double" => measure.double_bar = true,
            "direction" => measure.directions.push(number(value)),
            marker if marker.starts_with('[') => {
                measure.marker = marker[1..marker.len() - 1].replace('_', " ")
            }
            time => measure.time = Some((numbers(time)[0], numbers(time)[1])),
        }
    }
    measure
}
