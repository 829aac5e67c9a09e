//! The shorthand of bars, voices and beats.

use super::super::description::{Bar, Beat, Voice};
use super::super::values::{NoteValue, Stroke, Touch};
use super::chord::chord;
use super::note::notes;
use super::word::{Word, number, numbers, with_spaces};

#[derive(Default, Clone, Copy)]
struct Rhythm {
    value: NoteValue,
    dotted: bool,
    tuplet: Option<u8>,
}

/// Reads the music of a track.
pub(crate) fn bars(music: &str) -> Vec<Bar> {
    let mut current_rhythm = Rhythm::default();
    let mut bars = Vec::new();
    for bar_text in music.split('|') {
        let mut bar = Bar::new();
        for voice_text in bar_text.split("//") {
            bar.push(voice(voice_text, &mut current_rhythm));
        }
        bars.push(bar);
    }
    bars
}

fn voice(text: &str, current_rhythm: &mut Rhythm) -> Voice {
    let mut voice = Voice::new();
    for beat_text in text.split_whitespace() {
        voice.push(beat(beat_text, current_rhythm));
    }
    voice
}

/// `RHYTHM:NOTES;EFFECT;EFFECT`. A rhythm that is given becomes the current one.
fn beat(text: &str, current_rhythm: &mut Rhythm) -> Beat {
    let mut parts = text.split(';');
    let mut notes_text = parts.next().unwrap();
    if let Some((rhythm_text, rest)) = notes_text.split_once(':') {
        *current_rhythm = rhythm(rhythm_text);
        notes_text = rest;
    }

    let mut beat = Beat {
        value: current_rhythm.value,
        dotted: current_rhythm.dotted,
        tuplet: current_rhythm.tuplet,
        ..Beat::default()
    };
    match notes_text {
        "r" => {}
        "_" => beat.placeholder = true,
        _ => beat.notes = notes(notes_text),
    }

    for effect in parts {
        add_effect(&mut beat, Word::new(effect));
    }
    beat
}

/// A letter, with perhaps a dot and a tuplet: `q`, `e.`, `s3`.
fn rhythm(text: &str) -> Rhythm {
    let (letter, rest) = text.split_at(1);
    let value = match letter {
        "w" => NoteValue::WHOLE,
        "h" => NoteValue::HALF,
        "q" => NoteValue::QUARTER,
        "e" => NoteValue::EIGHTH,
        "s" => NoteValue::SIXTEENTH,
        "t" => NoteValue::THIRTY_SECOND,
        "x" => NoteValue::SIXTY_FOURTH,
        _ => panic!("there is no rhythm {text:?}"),
    };
    let tuplet = match rest.trim_matches('.') {
        "" => None,
        digits => Some(number(digits)),
    };
    Rhythm {
        value,
        dotted: rest.contains('.'),
        tuplet,
    }
}

fn add_effect(beat: &mut Beat, word: Word) {
    let value = word.value;
    match word.name {
        "text" => beat.text = with_spaces(value),
        "chord" => beat.chord = Some(chord(value)),
        "tap" => beat.touch = Some(Touch::Tap),
        "slap" => beat.touch = Some(Touch::Slap),
        "pop" => beat.touch = Some(Touch::Pop),
        "whammy" => beat.whammy = numbers(value),
        "strum" => beat.strum = Some(stroke(value)),
        "pick" => beat.pick = Some(stroke(value)),
        "rasgueado" => beat.rasgueado = true,
        "fade" => beat.fade_in = true,
        "wide" => beat.wide_vibrato = true,
        "tempo" => beat.mix.tempo = Some(number(value)),
        "program" => beat.mix.program = Some(number(value)),
        "volume" => beat.mix.volume = Some(number(value)),
        "over" => beat.mix.over = number(value),
        "all" => beat.mix.all_tracks = true,
        _ => word.add_to(&mut beat.xml),
    }
}

fn stroke(text: &str) -> Stroke {
    match text {
        "down" => Stroke::Down,
        "up" => Stroke::Up,
        _ => panic!("a stroke goes down or up, not {text:?}"),
    }
}
