//! The chord shapes that every guitarist knows.
//!
//! Each is written as players do: the frets of six strings from the lowest, with `x` for one that
//! is not played.

use super::cost::{self, Cost};
use super::hand::Frets;
use crate::song::{Fret, StringNumber};

const STRINGS: usize = 6;
type ShapeText = [u8; STRINGS];

/// These are played at the nut, and behind a barre at any fret.
#[rustfmt::skip]
const MOVABLE_SHAPES: [&ShapeText; 29] = [
    b"022100", b"022000", b"020100", b"020000", b"022200", b"020200", b"020130", b"020030",
    b"x02220", b"x02210", b"x02020", b"x02010", b"x02120", b"x02230", b"x02200", b"x02030",
    b"x0222x", b"x0121x", b"x0101x",
    b"xx0232", b"xx0231", b"xx0212", b"xx0211", b"xx0222", b"xx0233", b"xx0230",
    b"xx2100", b"xx2000", b"x22100",
];

#[rustfmt::skip]
const OPEN_SHAPES: [&ShapeText; 22] = [
    b"x32010", b"x32000", b"x32310", b"x32030", b"x32033", b"x32013", b"032010", b"332010",
    b"320003", b"320033", b"320001", b"x20003", b"x20033", b"x21202",
    b"200232", b"x00232", b"x54230", b"xx3210", b"x33210", b"022033", b"x02033", b"x42220",
];

/// What speaks against strumming a shape, beyond the effort of holding it.
pub(super) fn cost_of_strumming(frets: &Frets, authors: &Frets) -> Cost {
    let mut total = 0;
    if !is_usual(frets) && !is_moved_copy(frets, authors) {
        total += cost::UNUSUAL_SHAPE;
    }
    if authors.has_open_string() && !frets.has_open_string() {
        total += cost::CLOSED_SHAPE;
    }
    total
}

fn is_usual(frets: &Frets) -> bool {
    let mut lower_strings = (STRINGS..2 * STRINGS).map(StringNumber::from_index);
    if lower_strings.any(|string| frets.on(string).is_some()) {
        return false;
    }
    OPEN_SHAPES.contains(&&text_of(frets, Fret::OPEN))
        || MOVABLE_SHAPES.contains(&&text_of(frets, lowest_fret(frets)))
}

/// Whether it is the author's own shape, which has no open strings, at another fret.
fn is_moved_copy(frets: &Frets, authors: &Frets) -> bool {
    !authors.has_open_string()
        && text_of(frets, lowest_fret(frets)) == text_of(authors, lowest_fret(authors))
}

fn lowest_fret(frets: &Frets) -> Fret {
    frets.played().min().unwrap_or(Fret::OPEN)
}

/// The frets count from `nut`, which none of them is below.
fn text_of(frets: &Frets, nut: Fret) -> ShapeText {
    let mut text = [b'x'; STRINGS];
    for (index, letter) in text.iter_mut().rev().enumerate() {
        if let Some(fret) = frets.on(StringNumber::from_index(index)) {
            *letter = b'0' + (fret.number() - nut.number()).min(9);
        }
    }
    text
}
