//! The frame of a staff: its clef, the names of its lines, time signatures and bar lines.

use super::drawing::PathStep::{Close, Line, Move};
use super::drawing::{Drawing, Paint, Point};
use super::spacing::{CLEF_ROOM, PaperBar, PaperSpacing, TIME_SIGNATURE_ROOM};
use super::staff::{LINE_GAP, PaperStaff};
use super::strokes::{Vertical, circle};
use super::text_style::TextStyle;
use super::type_area::Align;
use crate::layout::notation::Naming;
use crate::layout::plan::{BarLine, SystemStaff};
use crate::song::{TimeSignature, TrackKind};
use std::ops::Range;

const THICK_LINE: f32 = 2.4;
/// From the outer edge of a thick line to the thin one beside it.
const TO_THIN_LINE: f32 = 4.4;
/// A staff of fewer lines has no room for the letters of the clef, or for a large time signature.
const FEWEST_LINES_FOR_TAB: usize = 4;

/// The side of a repeat sign on which its dots are.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Facing {
    Left,
    Right,
}

pub(super) fn engrave_frame(view: &SystemStaff, spacing: &PaperSpacing, staff: &mut PaperStaff) {
    draw_names(view, staff);
    draw_clef(view, staff);
    draw_thin_line(0.0, staff);
    for (index, bar) in spacing.bars.iter().enumerate() {
        let mut x = bar.x.start;
        if bar.opening.has_time_signature {
            let measure = view.plan.bar_of(bar.columns.start).measures.start;
            draw_time_signature(view.song.measure(measure).time, x, staff);
            x += TIME_SIGNATURE_ROOM;
        }
        if bar.opening.has_repeat_sign {
            // After a closing repeat sign, the two share their thick line.
            let before = index.checked_sub(1).map(|before| &spacing.bars[before]);
            if x == bar.x.start && before.is_some_and(|before| before.end == Some(BarLine::Repeat))
            {
                x -= THICK_LINE;
            }
            draw_repeat_on_staff(x, Facing::Right, staff);
        }
        draw_closing(view, bar, staff);
    }
}

/// The thick line with two horns that joins the staves of a score.
pub(super) fn draw_bracket(drawing: &mut Drawing, y: Range<f32>) {
    const LEFT: f32 = -1.4;
    const RIGHT: f32 = 0.6;
    const HORN: Point = Point::new(5.0, 3.0);

    drawing.rectangle(Paint::Fill, LEFT..RIGHT, y.clone());
    for (end, side) in [(y.start, Vertical::Up), (y.end, Vertical::Down)] {
        let base = Point::new(LEFT, end + side.by(HORN.y / 2.0));
        let tip = Point::new(HORN.x, end + side.by(HORN.y));
        let root = Point::new(RIGHT, end);
        let corner = Point::new(LEFT, end);
        drawing.path(
            Paint::Fill,
            [Move(corner), Line(base), Line(tip), Line(root), Close],
        );
    }
}

/// They stand in the margin.
fn draw_names(view: &SystemStaff, staff: &mut PaperStaff) {
    if view.staff.naming == Naming::StackedNames {
        return;
    }
    let shown = view.shown_lines();
    let style = match view.track.kind() {
        TrackKind::Drums => TextStyle::DRUM_NAME,
        TrackKind::Strings | TrackKind::Pitched => TextStyle::TINY,
    };
    for (line, name) in view.staff.names.iter().enumerate() {
        if shown.contains(line) {
            let y = staff.y_of(shown.count_above(line)) + style.cap_height() / 2.0;
            staff.area.set(
                &mut staff.drawing,
                name,
                style,
                Align::Right,
                Point::new(-2.5, y),
            );
        }
    }
}

fn draw_clef(view: &SystemStaff, staff: &mut PaperStaff) {
    let middle = Point::new(CLEF_ROOM / 2.0, staff.middle());
    let is_tablature = view.staff.naming != Naming::StackedNames;
    if view.track.kind() == TrackKind::Drums {
        let y = middle.y - 4.5..middle.y + 4.5;
        staff
            .drawing
            .rectangle(Paint::Fill, middle.x - 3.0..middle.x - 1.0, y.clone());
        staff
            .drawing
            .rectangle(Paint::Fill, middle.x + 1.0..middle.x + 3.0, y);
    } else if is_tablature && staff.line_count() >= FEWEST_LINES_FOR_TAB {
        // On an even number of lines, each letter has a space to itself.
        let style = TextStyle::SECTION.sized(10.5);
        for (spaces, letter) in [(-1.0, "T"), (0.0, "A"), (1.0, "B")] {
            let at = middle.moved(0.0, spaces * LINE_GAP);
            staff.area.set_around(&mut staff.drawing, letter, style, at);
            staff.clear_box(2.5..CLEF_ROOM, at.y - 3.0..at.y + 3.0);
        }
    }
}

fn draw_time_signature(time: TimeSignature, left: f32, staff: &mut PaperStaff) {
    let numerator = time.numerator().to_string();
    let denominator = time.denominator().to_string();
    let mut style = TextStyle::SECTION.sized(17.0);
    if staff.line_count() < FEWEST_LINES_FOR_TAB || numerator.len().max(denominator.len()) > 1 {
        style = style.sized(12.0);
    }

    let middle = Point::new(left + TIME_SIGNATURE_ROOM / 2.0 + 1.0, staff.middle());
    let reach = style.cap_height() + 1.0;
    let offset = reach - style.cap_height() / 2.0;
    staff.area.set_around(
        &mut staff.drawing,
        &numerator,
        style,
        middle.moved(0.0, -offset),
    );
    staff.area.set_around(
        &mut staff.drawing,
        &denominator,
        style,
        middle.moved(0.0, offset),
    );
    for side in [Vertical::Up, Vertical::Down] {
        staff
            .skyline(side)
            .raise(left..left + TIME_SIGNATURE_ROOM, reach - middle.y);
    }
}

fn draw_closing(view: &SystemStaff, bar: &PaperBar, staff: &mut PaperStaff) {
    let x = bar.x.end;
    let measures = view.plan.bar_of(bar.columns.start).measures;
    let ends_page = bar.columns.end.index() == view.plan.column_count();
    let ends_song = ends_page && measures.end.index() == view.song.measure_count();
    match bar.end {
        None => {}
        Some(BarLine::Repeat) => draw_repeat_on_staff(x, Facing::Left, staff),
        Some(_) if ends_song => {
            let reach = staff.bar_line_reach();
            staff
                .drawing
                .rectangle(Paint::Fill, x - THICK_LINE..x, reach);
            draw_thin_line(x - TO_THIN_LINE, staff);
        }
        Some(BarLine::Double) => {
            draw_thin_line(x - 2.5, staff);
            draw_thin_line(x, staff);
        }
        Some(BarLine::Single) => draw_thin_line(x, staff),
    }
}

fn draw_thin_line(x: f32, staff: &mut PaperStaff) {
    let reach = staff.bar_line_reach();
    staff.drawing.line(
        Paint::THIN,
        Point::new(x, reach.start),
        Point::new(x, reach.end),
    );
}

/// The dots lie in the two spaces nearest to the middle, or around the middle one.
fn draw_repeat_on_staff(x: f32, facing: Facing, staff: &mut PaperStaff) {
    let dot_offset = match staff.line_count() {
        1 | 2 => LINE_GAP / 4.0,
        count if count % 2 == 0 => LINE_GAP,
        _ => LINE_GAP / 2.0,
    };
    let reach = staff.bar_line_reach();
    draw_repeat_sign(&mut staff.drawing, x, reach, facing, dot_offset);
}

/// `x` is the outer edge of its thick line. Its dots lie `dot_offset` above and below its middle.
pub(super) fn draw_repeat_sign(
    drawing: &mut Drawing,
    x: f32,
    y: Range<f32>,
    facing: Facing,
    dot_offset: f32,
) {
    let inwards = |distance: f32| match facing {
        Facing::Left => x - distance,
        Facing::Right => x + distance,
    };
    drawing.rectangle(Paint::Fill, x..inwards(THICK_LINE), y.clone());
    let thin = inwards(TO_THIN_LINE);
    drawing.line(
        Paint::THIN,
        Point::new(thin, y.start),
        Point::new(thin, y.end),
    );
    let between_dots = Point::new(inwards(7.5), (y.start + y.end) / 2.0);
    circle(
        drawing,
        Paint::Fill,
        between_dots.moved(0.0, -dot_offset),
        1.4,
    );
    circle(
        drawing,
        Paint::Fill,
        between_dots.moved(0.0, dot_offset),
        1.4,
    );
}
