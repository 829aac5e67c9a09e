//! What joins a note to its neighbours on a line: ties, slurs and slides.

use super::bends::draw_small_bend;
use super::drawing::{Drawing, Paint};
use super::heads::Head;
use super::strokes::{Vertical, arc};
use crate::layout::notation::StringMark;
use enumset::{EnumSet, enum_set};

const SLURRED: EnumSet<StringMark> = enum_set!(
    StringMark::HammerOn
        | StringMark::PullOff
        | StringMark::Slur
        | StringMark::SlideUp
        | StringMark::SlideDown
);
const SLIDES_UP: EnumSet<StringMark> = enum_set!(StringMark::SlideUp | StringMark::ShiftSlideUp);
const SLIDES_DOWN: EnumSet<StringMark> =
    enum_set!(StringMark::SlideDown | StringMark::ShiftSlideDown);

/// The room between a fret and the line of a slide.
const CLEARANCE: f32 = 1.0;
/// The length of a slide that has no note at one end.
const LOOSE_SLIDE: f32 = 5.0;
/// A slide starts and ends this far off its line.
const SLIDE_RISE: f32 = 2.6;

/// The marks of a note that lead to the next one.
pub(super) fn links_among(marks: EnumSet<StringMark>) -> EnumSet<StringMark> {
    marks & (SLURRED | SLIDES_UP | SLIDES_DOWN)
}

pub(super) fn draw_tie(drawing: &mut Drawing, from: Head, to: Head) {
    const BELOW_LINE: f32 = 1.8;

    let start = from.right().moved(0.5, BELOW_LINE);
    let end = to.left().moved(-0.5, BELOW_LINE);
    arc(drawing, start, end, Vertical::Down);
}

pub(super) fn has_slide(links: EnumSet<StringMark>) -> bool {
    !links.is_disjoint(SLIDES_UP | SLIDES_DOWN)
}

pub(super) fn has_slur(links: EnumSet<StringMark>) -> bool {
    !links.is_disjoint(SLURRED)
}

pub(super) fn draw_slur(drawing: &mut Drawing, from: Head, to: Head, side: Vertical) {
    const BEYOND_FRET: f32 = 4.6;

    let start = from.middle.moved(from.reach / 2.0, side.by(BEYOND_FRET));
    let end = to.middle.moved(-to.reach / 2.0, side.by(BEYOND_FRET));
    arc(drawing, start, end, side);
}

pub(super) fn draw_slides(drawing: &mut Drawing, links: EnumSet<StringMark>, from: Head, to: Head) {
    if !links.is_disjoint(SLIDES_UP) {
        draw_slide(drawing, from, to, Vertical::Up);
    }
    if !links.is_disjoint(SLIDES_DOWN) {
        draw_slide(drawing, from, to, Vertical::Down);
    }
}

/// Draws the marks that need no other note: slides in and out, and the bend of a grace note.
pub(super) fn draw_loose_ends(drawing: &mut Drawing, marks: EnumSet<StringMark>, head: Head) {
    let away = LOOSE_SLIDE + 2.0 * CLEARANCE;
    let before = Head::unwritten(head.left().moved(-away, 0.0));
    let after = Head::unwritten(head.right().moved(away, 0.0));
    for mark in marks {
        match mark {
            StringMark::SlideInFromBelow => draw_slide(drawing, before, head, Vertical::Up),
            StringMark::SlideInFromAbove => draw_slide(drawing, before, head, Vertical::Down),
            StringMark::SlideOutUp => draw_slide(drawing, head, after, Vertical::Up),
            StringMark::SlideOutDown => draw_slide(drawing, head, after, Vertical::Down),
            StringMark::BendToNext => draw_small_bend(drawing, head),
            _ => {}
        }
    }
}

fn draw_slide(drawing: &mut Drawing, from: Head, to: Head, slope: Vertical) {
    let rise = slope.by(SLIDE_RISE);
    let start = from.right().moved(CLEARANCE, -rise);
    let end = to.left().moved(-CLEARANCE, rise);
    drawing.line(Paint::THIN, start, end);
}
