//! A tuning that is given by its notes, from low to high.

use super::names::{TuningScope, with_more_strings};
use crate::arrange::instrument::Instrument;
use crate::song::{FOURTH, OCTAVE, Pitch, STANDARD_BASS, STANDARD_GUITAR, Track, Tuning};
use std::ops::RangeInclusive;

const STRING_COUNTS: RangeInclusive<usize> = 3..=10;
/// How many semitones each letter from A to G is above C.
const LETTERS: [(char, i32); 7] = [
    ('a', 9),
    ('b', 11),
    ('c', 0),
    ('d', 2),
    ('e', 4),
    ('f', 5),
    ('g', 7),
];
const SEPARATORS: [char; 3] = [' ', ',', '-'];

/// The bottom line of the tab comes first.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct TuningNotes(Vec<StringNote>);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
struct StringNote {
    above_c: i32,
    /// Middle C is in octave 4.
    octave: Option<i32>,
}

/// One way to read the start of a text as a note.
struct NoteReading<'a> {
    note: StringNote,
    rest: &'a str,
}

impl TuningNotes {
    /// In `eadgbe` a `b` may be a note or a flat. The reading nearest to a row of fourths wins.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let mut readings = Vec::new();
        read_all(&text.to_lowercase(), &mut Vec::new(), &mut readings);
        // Where each note is a word of its own, `Bb` is one note and not two.
        let word_count = text
            .split(SEPARATORS)
            .filter(|word| !word.is_empty())
            .count();
        if readings.iter().any(|notes| notes.len() == word_count) {
            readings.retain(|notes| notes.len() == word_count);
        }
        // Failing that, a capital `B` is a note wherever it can be.
        let capitals = text.chars().filter(char::is_ascii_uppercase).count();
        if readings.iter().any(|notes| notes.len() >= capitals) {
            readings.retain(|notes| notes.len() >= capitals);
        }
        let likeliest = readings.into_iter().min_by_key(|notes| oddness(notes))?;
        Some(Self(likeliest))
    }

    pub(super) fn for_track(&self, track: &Track, scope: TuningScope) -> Option<Tuning> {
        let has_as_many_strings =
            Instrument::of(track).is_fretted() && track.tuning().len() == self.0.len();
        if scope == TuningScope::WhereItFits && !has_as_many_strings {
            return None;
        }

        let standards = standard_tunings(self.0.len(), Instrument::of(track));
        let standard = standards.into_iter().min_by_key(|standard| {
            if has_as_many_strings {
                distance(standard, &track.setup().tuning)
            } else {
                distance(standard, &self.near(standard))
            }
        })?;
        Some(self.near(&standard))
    }

    /// Each note without an octave lies as near as it can to its string in a standard tuning.
    fn near(&self, standard: &Tuning) -> Tuning {
        let mut pitches: Vec<Pitch> = Vec::new();
        let mut usual_above = None;
        for (note, usual) in self.0.iter().rev().zip(standard.pitches()) {
            let mut pitch = note.pitch_near(usual);
            // The low A of drop A is nearer to the A above E, but no string passes its neighbour.
            let should_be_lower = usual_above.is_some_and(|above| usual < above);
            let passes_neighbour = pitches.last().is_some_and(|&above| pitch > above);
            if note.octave.is_none() && should_be_lower && passes_neighbour {
                pitch = pitch.transposed(-OCTAVE);
            }
            pitches.push(pitch);
            usual_above = Some(usual);
        }
        Tuning::new(pitches)
    }
}

impl StringNote {
    /// Of two that are equally near, it is the lower: a slack string does not snap.
    fn pitch_near(self, usual: Pitch) -> Pitch {
        match self.octave {
            Some(octave) => Pitch::new(0).transposed((octave + 1) * OCTAVE + self.above_c),
            None => {
                let up = self.above_c - i32::from(usual.class());
                usual.transposed((up + OCTAVE / 2).rem_euclid(OCTAVE) - OCTAVE / 2)
            }
        }
    }
}

/// Adds to `found` every way to read a text that follows some notes.
fn read_all(text: &str, notes: &mut Vec<StringNote>, found: &mut Vec<Vec<StringNote>>) {
    let text = text.trim_start_matches(SEPARATORS);
    if text.is_empty() && STRING_COUNTS.contains(&notes.len()) {
        found.push(notes.clone());
    }
    if notes.len() == *STRING_COUNTS.end() {
        return;
    }
    for reading in read_note(text) {
        notes.push(reading.note);
        read_all(reading.rest, notes, found);
        notes.pop();
    }
}

fn read_note(text: &str) -> Vec<NoteReading<'_>> {
    const ACCIDENTALS: [(&str, i32); 3] = [("", 0), ("#", 1), ("b", -1)];

    let mut readings = Vec::new();
    for (letter, above_c) in LETTERS {
        let Some(after_letter) = text.strip_prefix(letter) else {
            continue;
        };
        for (accidental, semitones) in ACCIDENTALS {
            if let Some(rest) = after_letter.strip_prefix(accidental) {
                readings.push(with_octave(above_c + semitones, rest));
            }
        }
    }
    readings
}

fn with_octave(above_c: i32, text: &str) -> NoteReading<'_> {
    /// No string is tuned in this octave or a higher one, so such a digit is not read.
    const OCTAVE_COUNT: u32 = 8;

    let octave = text
        .chars()
        .next()
        .and_then(|first| first.to_digit(OCTAVE_COUNT));
    NoteReading {
        note: StringNote {
            above_c,
            octave: octave.map(|octave| octave as i32),
        },
        rest: if octave.is_some() { &text[1..] } else { text },
    }
}

/// How far the step from string to string is from a fourth, on average, in hundredths.
fn oddness(notes: &[StringNote]) -> usize {
    let mut semitones = 0;
    for pair in notes.windows(2) {
        let step = (pair[1].above_c - pair[0].above_c).rem_euclid(OCTAVE);
        semitones += step.abs_diff(FOURTH) as usize;
    }
    100 * semitones / (notes.len() - 1)
}

/// Those of the instruments that have so many strings.
fn standard_tunings(string_count: usize, instrument: Instrument) -> Vec<Tuning> {
    let guitar = Tuning::of_keys(&STANDARD_GUITAR);
    let mut standards = Vec::new();
    let is_bass_size = (STANDARD_BASS.len()..STANDARD_GUITAR.len()).contains(&string_count);
    if is_bass_size || (instrument == Instrument::Bass && string_count == STANDARD_GUITAR.len()) {
        standards.push(with_more_strings(
            Tuning::of_keys(&STANDARD_BASS),
            string_count,
        ));
    }
    if string_count < STANDARD_GUITAR.len() {
        let others = Tuning::named().map(|(tuning, _)| tuning);
        standards.extend(others.filter(|tuning| tuning.string_count() == string_count));
        standards.push(Tuning::new(guitar.pitches().take(string_count)));
    } else {
        standards.push(with_more_strings(guitar, string_count));
    }
    standards
}

/// In semitones, over all strings.
fn distance(one: &Tuning, other: &Tuning) -> i32 {
    let strings = one.pitches().zip(other.pitches());
    strings.map(|(a, b)| a.semitones_above(b).abs()).sum()
}
