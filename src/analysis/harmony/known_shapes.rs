//! The chord shapes that every guitarist knows.
//!
//! Each is written as players do: the frets of six strings from the lowest, with `x` for one that
//! is not played.

pub(crate) const SHAPE_STRINGS: usize = 6;
pub(crate) type ShapeText = [u8; SHAPE_STRINGS];

/// These are played at the nut, and behind a barre at any fret.
#[rustfmt::skip]
pub(crate) const MOVABLE_SHAPES: [&ShapeText; 25] = [
    b"022100", b"022000", b"020100", b"020000", b"022200", b"020200", b"020130", b"020030",
    b"x02220", b"x02210", b"x02020", b"x02010", b"x02120", b"x02230", b"x02200", b"x02030",
    b"x0121x", b"x0101x",
    b"xx0232", b"xx0231", b"xx0212", b"xx0211", b"xx0222", b"xx0233", b"xx0230",
];

/// These are parts of a barre chord. At the nut, a player strums the whole chord.
pub(crate) const SMALL_BARRES: [&ShapeText; 4] = [b"xx2100", b"xx2000", b"x22100", b"x22000"];

#[rustfmt::skip]
pub(crate) const OPEN_SHAPES: [&ShapeText; 27] = [
    b"x32010", b"x32000", b"x32310", b"x32030", b"x32033", b"x32013", b"032010", b"332010",
    b"320003", b"320033", b"320001", b"x20003", b"x20033", b"x21202",
    b"200232", b"x00232", b"x54230", b"xx3210", b"x33210", b"022033", b"x02033", b"x42220",
    b"202220", b"x00231", b"x00212", b"002220", b"002210",
];
