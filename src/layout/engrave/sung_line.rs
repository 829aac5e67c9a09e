//! One line of a chord sheet that is sung: chords over the words.

use super::drawing::{Paint, Point};
use super::marking::Marking;
use super::text_style::TextStyle;
use super::type_area::TypeArea;
use crate::layout::chord_sheet::Segment;

const WORDS: TextStyle = TextStyle::LIST;
const CHORD: TextStyle = TextStyle::CHORD;
/// The least room between two chords.
const CHORD_GAP: f32 = 5.0;
/// The rest of a line that wraps stands in by this much.
const TURNOVER_INDENT: f32 = 12.0;

/// A word or a part of one, with the chord over its start. The space after a word is part of it.
#[derive(Clone, Copy)]
struct Syllables<'a> {
    chord: Option<&'a str>,
    text: &'a str,
}

/// Returns as many rows as it takes to fit `room`.
pub(super) fn engrave_sung_line(area: TypeArea, segments: &[Segment], room: f32) -> Vec<Marking> {
    /// The shares of the room in which a line that wraps is tried.
    const NARROWING: [f32; 4] = [0.6, 0.7, 0.8, 0.9];

    let pieces = pieces_of(area, segments, room - TURNOVER_INDENT);
    let rows = rows_of(area, &pieces, room);
    if rows.len() == 1 {
        return rows;
    }
    // A word or a chord should not be left alone on the last row.
    for share in NARROWING {
        let even = rows_of(area, &pieces, room * share);
        if even.len() == rows.len() {
            return even;
        }
    }
    rows
}

fn rows_of(area: TypeArea, pieces: &[Syllables], room: f32) -> Vec<Marking> {
    let is_one_word =
        |one: &Syllables, _: &Syllables| !one.text.is_empty() && !one.text.ends_with(' ');

    let mut rows = Vec::new();
    let mut row = SungRow::starting_at(0.0);
    for word in pieces.chunk_by(is_one_word) {
        for (index, &piece) in word.iter().enumerate() {
            // A word moves to the next row as a whole, unless it is too wide for that too.
            let needed = if index == 0 {
                word
            } else {
                &word[index..=index]
            };
            if !row.is_empty() && row.end_with(area, needed) > room {
                rows.push(row.finish());
                row = SungRow::starting_at(TURNOVER_INDENT);
            }
            row.add(area, piece);
        }
    }
    rows.push(row.finish());
    rows
}

/// None is wider than `room`.
fn pieces_of<'a>(area: TypeArea, segments: &'a [Segment], room: f32) -> Vec<Syllables<'a>> {
    let mut pieces = Vec::new();
    for segment in segments {
        let mut chord = segment.chord.as_ref().map(|mark| mark.name.as_str());
        for mut word in segment.words.split_inclusive(' ') {
            while let Some(cut) = area.overflow(word.trim_end(), WORDS, room) {
                let (text, rest) = word.split_at(cut);
                pieces.push(Syllables {
                    chord: chord.take(),
                    text,
                });
                word = rest;
            }
            pieces.push(Syllables {
                chord: chord.take(),
                text: word,
            });
        }
        if chord.is_some() {
            pieces.push(Syllables { chord, text: "" });
        }
    }
    pieces
}

/// Where the next chord and the next words may start.
#[derive(Clone, Copy)]
struct FreePlaces {
    chord: f32,
    words: f32,
}

impl FreePlaces {
    /// Returns where the piece starts.
    fn take(&mut self, area: TypeArea, piece: Syllables) -> f32 {
        let mut x = self.words;
        if let Some(chord) = piece.chord {
            x = x.max(self.chord);
            self.chord = x + area.width_of(chord, CHORD) + CHORD_GAP;
        }
        // The words go on after a chord that stands in a rest.
        self.words = match piece.text {
            "" => self.chord,
            text => x + area.width_of(text, WORDS),
        };
        x
    }
}

struct SungRow {
    chords: Marking,
    words: Marking,
    free: FreePlaces,
    is_within_word: bool,
}

impl SungRow {
    fn starting_at(x: f32) -> Self {
        Self {
            chords: Marking::default(),
            words: Marking::default(),
            free: FreePlaces { chord: x, words: x },
            is_within_word: false,
        }
    }

    fn is_empty(&self) -> bool {
        self.chords.height == 0.0 && self.words.height == 0.0
    }

    fn end_with(&self, area: TypeArea, pieces: &[Syllables]) -> f32 {
        let mut free = self.free;
        for &piece in pieces {
            free.take(area, piece);
        }
        free.words.max(free.chord) - CHORD_GAP / 2.0
    }

    fn add(&mut self, area: TypeArea, piece: Syllables) {
        /// A narrower gap within a word needs no hyphen.
        const NARROWEST_HYPHEN: f32 = 4.0;

        let words_end = self.free.words;
        let x = self.free.take(area, piece);
        if let Some(chord) = piece.chord {
            let name = area.shortened(chord, CHORD, area.width - TURNOVER_INDENT);
            self.chords.drawing.text(Point::new(x, -1.0), &name, CHORD);
            self.chords.height = CHORD.cap_height() + 2.0;
        }
        if piece.text.is_empty() {
            self.is_within_word = false;
            return;
        }
        if self.is_within_word && x - words_end > NARROWEST_HYPHEN {
            let y = -WORDS.descent() - WORDS.cap_height() * 0.4;
            self.words.drawing.line(
                Paint::THIN,
                Point::new(words_end + 1.0, y),
                Point::new(x - 1.0, y),
            );
        }
        self.words
            .drawing
            .text(Point::new(x, -WORDS.descent()), piece.text, WORDS);
        self.words.height = WORDS.size * 1.1;
        self.is_within_word = !piece.text.ends_with(' ');
    }

    fn finish(self) -> Marking {
        let mut row = self.words;
        row.drawing
            .add(self.chords.drawing, Point::new(0.0, -row.height));
        row.height += self.chords.height;
        row.width = self.free.words.max(self.free.chord);
        row
    }
}
