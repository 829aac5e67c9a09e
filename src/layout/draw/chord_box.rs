//! The box of a chord diagram: the low string on the left, and a row for each fret.

use crate::layout::blocks::frets_shown;
use crate::layout::glyphs::Glyphs;
use crate::layout::notation::left_hand_letter;
use crate::song::{Chord, Fret, StringNumber};

/// The glyphs of the line at the top of a box.
struct Edge {
    left: char,
    middle: char,
    right: char,
    between: char,
}

impl Edge {
    const NUT: Self = Self {
        left: '╒',
        middle: '╤',
        right: '╕',
        between: '═',
    };
    const FRET: Self = Self {
        left: '┌',
        middle: '┬',
        right: '┐',
        between: '─',
    };

    const fn all(glyph: char) -> Self {
        Self {
            left: glyph,
            middle: glyph,
            right: glyph,
            between: glyph,
        }
    }
}

pub(super) fn chord_box(chord: &Chord, glyphs: Glyphs) -> Vec<String> {
    let frets = frets_shown(chord);
    let first_fret = *frets.start();
    let edge = match first_fret {
        1 => glyphs.pick(Edge::all('='), Edge::NUT),
        _ => glyphs.pick(Edge::all('-'), Edge::FRET),
    };

    let mut rows = vec![open_strings_row(chord), edge_row(chord, &edge)];
    for fret in frets {
        let mut row = fret_row(chord, Fret::new(fret), glyphs);
        if fret == first_fret && first_fret > 1 {
            row += &format!(" {fret}fr");
        }
        rows.push(row);
    }
    rows
}

/// An `o` stands over each open string, and an `x` over each that is not played.
fn open_strings_row(chord: &Chord) -> String {
    let mut signs = Vec::new();
    for string in chord.strings.iter().rev() {
        signs.push(match string.fret {
            None => "x",
            Some(Fret::OPEN) => "o",
            Some(_) => " ",
        });
    }
    signs.join(" ")
}

fn edge_row(chord: &Chord, edge: &Edge) -> String {
    let count = chord.strings.len();
    let mut row = String::from(edge.left);
    for from_left in 1..count {
        let is_last = from_left + 1 == count;
        row.push(edge.between);
        row.push(if is_last { edge.right } else { edge.middle });
    }
    row
}

fn fret_row(chord: &Chord, fret: Fret, glyphs: Glyphs) -> String {
    let dot = glyphs.pick('O', '●');
    let barre = glyphs.pick('=', '━');
    let string_line = glyphs.pick('|', '│');

    let mut row = String::new();
    for (index, string) in chord.strings.iter().enumerate().rev() {
        let number = StringNumber::from_index(index);
        if string.fret == Some(fret) {
            row.push(string.finger.map_or(dot, left_hand_letter));
        } else if is_barred(chord, fret, number, number) {
            row.push(barre);
        } else {
            row.push(string_line);
        }
        if index > 0 {
            let to_the_right = StringNumber::from_index(index - 1);
            let is_joined = is_barred(chord, fret, to_the_right, number);
            row.push(if is_joined { barre } else { ' ' });
        }
    }
    row
}

/// Whether one barre at a fret covers all the strings from `first` to `last`.
fn is_barred(chord: &Chord, fret: Fret, first: StringNumber, last: StringNumber) -> bool {
    let mut barres = chord.barres.iter();
    barres.any(|barre| barre.fret == fret && barre.first <= first && last <= barre.last)
}
