//! The signs of note values: rests, flags, heads and dots.

use super::drawing::PathStep::{self, Close, Curve, Line, Move};
use super::drawing::{Drawing, Paint, Point};
use super::strokes::{Vertical, circle, ellipse};
use crate::song::{NoteValue, Rhythm};
use std::ops::Range;

const fn at(x: f32, y: f32) -> Point {
    Point::new(x, y)
}

/// Its origin is its middle.
const QUARTER_REST: [PathStep; 10] = [
    Move(at(-1.2, -7.5)),
    Line(at(2.6, -3.0)),
    Curve(at(0.3, -0.8), at(0.2, 0.6), at(2.8, 3.7)),
    Line(at(2.5, 4.1)),
    Curve(at(0.0, 2.8), at(-1.4, 4.0), at(0.4, 7.2)),
    Line(at(0.0, 7.5)),
    Curve(at(-4.2, 3.6), at(-2.8, 0.6), at(0.7, 2.1)),
    Line(at(-2.5, -1.7)),
    Curve(at(-0.1, -3.8), at(0.1, -5.0), at(-1.6, -7.2)),
    Close,
];

/// It hangs from the end of a stem that points up.
const FLAG: [PathStep; 4] = [
    Move(at(0.0, 0.0)),
    Curve(at(0.5, 3.0), at(5.6, 3.8), at(3.5, 9.6)),
    Curve(at(4.2, 5.6), at(1.5, 4.6), at(0.0, 3.9)),
    Close,
];

/// The distance from one beam or flag to the next.
pub(super) const BEAM_STEP: f32 = 3.3;

/// How many beams or flags a value has.
pub(super) fn beam_count(value: NoteValue) -> usize {
    (value as usize).saturating_sub(NoteValue::Quarter as usize)
}

pub(super) fn draw_flags(drawing: &mut Drawing, stem_end: Point, count: usize, stem: Vertical) {
    for flag in 0..count {
        let back = flag as f32 * BEAM_STEP;
        let place = |point: Point| stem_end.moved(point.x, -stem.by(point.y + back));
        drawing.path(Paint::Fill, FLAG.map(|step| step.map(place)));
    }
}

pub(super) fn draw_dots(drawing: &mut Drawing, first: Point, count: u8) {
    for dot in 0..count {
        circle(
            drawing,
            Paint::Fill,
            first.moved(f32::from(dot) * 3.0, 0.0),
            1.0,
        );
    }
}

/// Half the width of a note's head.
pub(super) const HEAD_REACH: f32 = 3.0;

/// The head of a note: filled for a quarter or less, and with side lines for more than a whole.
pub(super) fn draw_head(drawing: &mut Drawing, centre: Point, value: NoteValue) {
    let slanted = ellipse(centre, at(2.9, -1.2), at(0.8, 1.9));
    match value {
        NoteValue::Half => {
            let hole = ellipse(centre, at(2.2, -1.3), at(0.5, 0.8));
            drawing.path(Paint::Fill, slanted.into_iter().chain(hole));
        }
        NoteValue::Whole | NoteValue::DoubleWhole | NoteValue::Long => {
            let outline = ellipse(centre, at(4.0, 0.0), at(0.0, 2.5));
            let hole = ellipse(centre, at(1.3, 1.6), at(1.2, -0.9));
            drawing.path(Paint::Fill, outline.into_iter().chain(hole));
            draw_side_lines(drawing, centre, value);
        }
        _ => drawing.path(Paint::Fill, slanted),
    }
}

/// A long is a double whole with a tail.
fn draw_side_lines(drawing: &mut Drawing, centre: Point, value: NoteValue) {
    let tail = match value {
        NoteValue::DoubleWhole => 3.5,
        NoteValue::Long => 9.0,
        _ => return,
    };
    drawing.line(
        Paint::FIRM,
        centre.moved(-4.3, -3.5),
        centre.moved(-4.3, 3.5),
    );
    drawing.line(
        Paint::FIRM,
        centre.moved(4.3, -3.5),
        centre.moved(4.3, tail),
    );
}

/// A whole rest hangs from the height of `middle`, and a half rest sits on it.
pub(super) fn draw_rest(drawing: &mut Drawing, middle: Point, rhythm: Rhythm) {
    let Point { x, y } = middle;
    let ledge = |drawing: &mut Drawing| {
        drawing.line(Paint::THIN, middle.moved(-5.0, 0.0), middle.moved(5.0, 0.0));
    };
    match rhythm.value {
        NoteValue::Long => drawing.rectangle(Paint::Fill, x - 1.5..x + 1.5, y - 7.0..y + 7.0),
        NoteValue::DoubleWhole => drawing.rectangle(Paint::Fill, x - 1.5..x + 1.5, y - 6.0..y),
        NoteValue::Whole => {
            ledge(drawing);
            drawing.rectangle(Paint::Fill, x - 3.4..x + 3.4, y..y + 3.2);
        }
        NoteValue::Half => {
            ledge(drawing);
            drawing.rectangle(Paint::Fill, x - 3.4..x + 3.4, y - 3.2..y);
        }
        NoteValue::Quarter => {
            drawing.path(
                Paint::Fill,
                QUARTER_REST.map(|step| step.map(|point| point + middle)),
            );
        }
        shorter => draw_hooked_rest(drawing, middle, beam_count(shorter)),
    }
    draw_dots(drawing, middle.moved(6.0, -3.0), rhythm.dots);
}

/// The rest of an eighth has one hook, and each shorter one has one more.
fn draw_hooked_rest(drawing: &mut Drawing, middle: Point, hooks: usize) {
    /// From one hook to the next, down the slanted stem.
    const STEP: Point = at(-1.1, 4.0);

    let length = hooks as f32 + 1.2;
    let top = middle.moved(1.2, 0.0) + STEP * (-length / 2.0);
    drawing.line(Paint::Solid { width: 0.8 }, top, top + STEP * length);
    for hook in 0..hooks {
        let joint = top + STEP * hook as f32;
        circle(drawing, Paint::Fill, joint.moved(-3.7, 0.9), 1.4);
        let curve = Curve(
            joint.moved(-1.0, 1.7),
            joint.moved(-2.4, 2.4),
            joint.moved(-3.9, 1.9),
        );
        drawing.path(Paint::THIN, [Move(joint), curve]);
    }
}

/// The thick bar of a rest of several measures.
pub(super) fn draw_long_rest(drawing: &mut Drawing, x: Range<f32>, y: f32) {
    for end in [x.start, x.end] {
        drawing.line(Paint::FIRM, at(end, y - 4.5), at(end, y + 4.5));
    }
    drawing.rectangle(Paint::Fill, x, y - 1.8..y + 1.8);
}
