//! The symbols that stand for marks and signs which a text page spells out.

use super::drawing::PathStep::{Curve, Move};
use super::drawing::{Paint, Point};
use super::marking::Marking;
use super::strokes::{circle, ellipse, wave};
use super::text_style::TextStyle;
use super::type_area::TypeArea;
use super::values::{HEAD_REACH, draw_head};
use crate::layout::notation::StaffMark;
use crate::song::NoteValue;

const FADE_LENGTH: f32 = 13.0;

/// It is `None` for a mark that engravers write as words too.
pub(super) fn symbol_of(mark: StaffMark) -> Option<Marking> {
    Some(match mark {
        StaffMark::Staccato => staccato(),
        StaffMark::Tenuto => tenuto(),
        StaffMark::Accent => accent(),
        StaffMark::HeavyAccent => heavy_accent(),
        StaffMark::StrumDown | StaffMark::PickDown => downstroke(),
        StaffMark::StrumUp | StaffMark::PickUp => upstroke(),
        StaffMark::FadeIn => hairpin(FADE_LENGTH, Swell::Louder),
        StaffMark::FadeOut => hairpin(FADE_LENGTH, Swell::Softer),
        StaffMark::Fermata => fermata(),
        StaffMark::WideVibrato => wide_vibrato(),
        _ => return None,
    })
}

fn staccato() -> Marking {
    let mut symbol = Marking::blank(2.4, 2.4);
    circle(&mut symbol.drawing, Paint::Fill, Point::new(1.2, -1.2), 1.2);
    symbol
}

fn tenuto() -> Marking {
    let mut symbol = Marking::blank(6.0, 1.5);
    symbol.drawing.rectangle(Paint::Fill, 0.0..6.0, -1.2..-0.2);
    symbol
}

fn accent() -> Marking {
    let mut symbol = Marking::blank(6.4, 4.2);
    let corners = [Point::new(0.0, -4.2), Point::new(6.4, -2.1), Point::ORIGIN];
    symbol.drawing.lines(Paint::THIN, &corners);
    symbol
}

fn heavy_accent() -> Marking {
    let mut symbol = Marking::blank(5.0, 5.5);
    let corners = [Point::ORIGIN, Point::new(2.5, -5.0), Point::new(5.0, 0.0)];
    symbol.drawing.lines(Paint::FIRM, &corners);
    symbol
}

fn downstroke() -> Marking {
    let mut symbol = Marking::blank(5.0, 6.0);
    let corners = [
        Point::new(0.3, 0.0),
        Point::new(0.3, -5.6),
        Point::new(4.7, -5.6),
        Point::new(4.7, 0.0),
    ];
    symbol.drawing.lines(Paint::THIN, &corners);
    symbol.drawing.rectangle(Paint::Fill, 0.0..5.0, -6.0..-4.0);
    symbol
}

fn upstroke() -> Marking {
    let mut symbol = Marking::blank(4.6, 6.0);
    let corners = [
        Point::new(0.0, -6.0),
        Point::new(2.3, 0.0),
        Point::new(4.6, -6.0),
    ];
    symbol.drawing.lines(Paint::THIN, &corners);
    symbol
}

fn fermata() -> Marking {
    let mut symbol = Marking::blank(12.0, 7.0);
    let right = Point::new(12.0, 0.0);
    let steps = [
        Move(Point::ORIGIN),
        Curve(Point::new(0.3, -9.0), Point::new(11.7, -9.0), right),
        Curve(Point::new(11.0, -7.2), Point::new(1.0, -7.2), Point::ORIGIN),
    ];
    symbol.drawing.path(Paint::Fill, steps);
    circle(&mut symbol.drawing, Paint::Fill, Point::new(6.0, -1.2), 1.1);
    symbol
}

pub(super) fn vibrato(length: f32) -> Marking {
    wavy_line(length, 1.0)
}

fn wide_vibrato() -> Marking {
    wavy_line(14.0, 2.2)
}

fn wavy_line(length: f32, swing: f32) -> Marking {
    let mut symbol = Marking::blank(length, 2.0 * swing + 1.0);
    wave(
        &mut symbol.drawing,
        Point::new(0.0, -swing - 0.5),
        length,
        swing,
    );
    symbol
}

/// Whether a hairpin opens or closes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Swell {
    Louder,
    Softer,
}

pub(super) fn hairpin(length: f32, swell: Swell) -> Marking {
    const OPENING: f32 = 6.0;

    let mut symbol = Marking::blank(length, OPENING);
    let open_end = if swell == Swell::Louder { length } else { 0.0 };
    let corners = [
        Point::new(open_end, -OPENING),
        Point::new(length - open_end, -OPENING / 2.0),
        Point::new(open_end, 0.0),
    ];
    symbol.drawing.lines(Paint::THIN, &corners);
    symbol
}

/// The note of a metronome mark.
pub(super) fn quarter_note() -> Marking {
    let mut symbol = Marking::blank(2.0 * HEAD_REACH, 13.0);
    let head = Point::new(HEAD_REACH, -3.6);
    draw_head(&mut symbol.drawing, head, NoteValue::Quarter);
    let stem = head.moved(HEAD_REACH - 0.3, -0.8);
    symbol
        .drawing
        .line(Paint::THIN, stem, Point::new(stem.x, -13.0));
    symbol
}

pub(super) fn segno(area: TypeArea) -> Marking {
    let mut symbol = Marking::blank(13.0, 13.0);
    let middle = Point::new(6.5, -6.5);
    area.set_around(
        &mut symbol.drawing,
        "S",
        TextStyle::DIRECTION.sized(15.0),
        middle,
    );
    symbol.drawing.line(
        Paint::FIRM,
        middle.moved(-5.5, 6.0),
        middle.moved(5.5, -6.0),
    );
    circle(
        &mut symbol.drawing,
        Paint::Fill,
        middle.moved(-5.4, 0.6),
        1.1,
    );
    circle(
        &mut symbol.drawing,
        Paint::Fill,
        middle.moved(5.4, -0.6),
        1.1,
    );
    symbol
}

pub(super) fn coda() -> Marking {
    let mut symbol = Marking::blank(13.0, 14.0);
    let middle = Point::new(6.5, -7.0);
    let outline = ellipse(middle, Point::new(4.2, 0.0), Point::new(0.0, 5.0));
    let hole = ellipse(middle, Point::new(2.5, 0.0), Point::new(0.0, 4.4));
    symbol
        .drawing
        .path(Paint::Fill, outline.into_iter().chain(hole));
    symbol
        .drawing
        .line(Paint::THIN, middle.moved(-6.5, 0.0), middle.moved(6.5, 0.0));
    symbol
        .drawing
        .line(Paint::THIN, middle.moved(0.0, -7.0), middle.moved(0.0, 7.0));
    symbol
}
