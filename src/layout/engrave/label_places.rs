//! Where along its staff a label would like to stand, and how far it reaches.

use super::drawing::{Paint, Point};
use super::label_markings::{marking_of, words_with_line};
use super::marking::Marking;
use super::spacing::PaperSpacing;
use super::staff::PlacedMarking;
use super::strokes::Vertical;
use super::symbols::{Swell, hairpin};
use super::text_style::TextStyle;
use super::type_area::TypeArea;
use crate::layout::labels::{Anchor, Label, LabelKind, Lane, LineEnd};
use crate::layout::notation::StaffMark;

/// Words start over the left edge of a fret.
const HALF_FRET: f32 = 3.0;
/// A text that wraps gets at least this width, even if it must start left of its beat for that.
const NARROWEST_WRAP: f32 = 160.0;

pub(super) fn place_label(area: TypeArea, label: &Label, spacing: &PaperSpacing) -> PlacedMarking {
    let bar = spacing.bar_of(label.first);
    let beat_x = spacing.x_of(label.first);
    let words = |x: f32| {
        let room = (area.width - x).max(NARROWEST_WRAP).min(area.width);
        marking_of(area, &label.text, label.role, label.kind, room)
    };
    let starting_at = |x: f32| PlacedMarking {
        x,
        marking: words(x),
    };

    let mut placed = match label.anchor {
        Anchor::Span(line_end) => span(area, label, line_end, spacing),
        Anchor::Ending(line_end) => ending(area, label, line_end, spacing),
        Anchor::AtMargin if label.first == spacing.columns.start => starting_at(0.0),
        Anchor::AtMargin | Anchor::AtBarStart | Anchor::Caption => starting_at(bar.x.start),
        Anchor::AtBarEnd => {
            let marking = words(0.0);
            let x = bar.x.end - marking.width;
            PlacedMarking { x, marking }
        }
        Anchor::AtBeat | Anchor::Bracket => {
            let placed = starting_at(beat_x - HALF_FRET);
            if is_centred(label, placed.marking.width) {
                PlacedMarking::centred(beat_x, placed.marking)
            } else {
                placed
            }
        }
    };
    placed.x = placed.x.min(area.width - placed.marking.width).max(0.0);
    placed
}

/// A short mark stands over the middle of its fret.
fn is_centred(label: &Label, width: f32) -> bool {
    const WIDEST_CENTRED: f32 = 15.0;

    matches!(label.lane, Lane::Technique | Lane::Under) && width <= WIDEST_CENTRED
}

/// Words, and a dashed line to the last beat that they hold for. A swell is a hairpin.
fn span(area: TypeArea, label: &Label, line_end: LineEnd, spacing: &PaperSpacing) -> PlacedMarking {
    const SHORTEST_HAIRPIN: f32 = 12.0;

    let x = spacing.x_of(label.first) - HALF_FRET;
    let end = match line_end {
        LineEnd::Hooked => spacing.x_of(label.last) + HALF_FRET,
        LineEnd::Open => spacing.width,
    };
    let length = end - x;
    let marking = match label.kind {
        LabelKind::Mark(StaffMark::Crescendo) => {
            hairpin(length.max(SHORTEST_HAIRPIN), Swell::Louder)
        }
        LabelKind::Mark(StaffMark::Decrescendo) => {
            hairpin(length.max(SHORTEST_HAIRPIN), Swell::Softer)
        }
        _ => words_with_line(area, &label.text, length, line_end),
    };
    PlacedMarking { x, marking }
}

/// The bracket of an ending, from bar line to bar line.
fn ending(
    area: TypeArea,
    label: &Label,
    line_end: LineEnd,
    spacing: &PaperSpacing,
) -> PlacedMarking {
    const HEIGHT: f32 = 12.0;
    /// It keeps two endings apart, and in one row.
    const SHORTFALL: f32 = 4.0;

    let x = spacing.bar_of(label.first).x.start;
    let length = spacing.bar_of(label.last).x.end - x - SHORTFALL;
    let mut marking = Marking::blank(length, HEIGHT);
    let mut corners = vec![
        Point::ORIGIN,
        Point::new(0.0, -HEIGHT),
        Point::new(length, -HEIGHT),
    ];
    if line_end == LineEnd::Hooked {
        corners.push(Point::new(length, 0.0));
    }
    marking.drawing.lines(Paint::THIN, &corners);
    let passes = Marking::text(area, &label.text, TextStyle::STRUCTURE);
    marking.drawing.add(passes.drawing, Point::new(3.0, -1.0));
    PlacedMarking { x, marking }
}

/// A number in a bracket whose hooks point at the staff.
pub(super) fn tuplet_bracket(
    area: TypeArea,
    label: &Label,
    spacing: &PaperSpacing,
    side: Vertical,
) -> PlacedMarking {
    const OVERHANG: f32 = 1.5;
    const HOOK: f32 = 2.8;

    let style = TextStyle::REMARK.sized(8.0);
    let x = spacing.x_of(label.first) - OVERHANG;
    let length = spacing.x_of(label.last) + OVERHANG - x;
    let mut marking = Marking::blank(length, style.cap_height());
    let middle = Point::new(length / 2.0, -style.cap_height() / 2.0);
    area.set_around(&mut marking.drawing, &label.text, style, middle);

    let clear_of_number = area.width_of(&label.text, style) / 2.0 + 2.0;
    if middle.x > clear_of_number {
        for direction in [-1.0, 1.0] {
            let end = middle.moved(direction * middle.x, 0.0);
            let inner = middle.moved(direction * clear_of_number, 0.0);
            marking.drawing.lines(
                Paint::HAIRLINE,
                &[inner, end, end.moved(0.0, -side.by(HOOK))],
            );
        }
    }
    PlacedMarking { x, marking }
}
