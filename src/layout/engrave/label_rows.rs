//! Stacks the labels of a staff around it, lane by lane from the staff outwards.

use super::drawing::Point;
use super::folds::{engrave_long_rest, engrave_reference};
use super::label_markings::with_times_sign;
use super::label_places::place_label;
use super::marking::Marking;
use super::spacing::PaperSpacing;
use super::staff::{PaperStaff, PlacedMarking};
use super::strokes::Vertical;
use super::text_style::TextStyle;
use crate::layout::labels::{Anchor, Label, LabelKind, Lane};
use crate::layout::plan::Plan;
use crate::song::LyricLine;

/// Only so many of the last rows are searched for a gap, which bounds the work.
const SEARCHED_ROWS: usize = 8;
/// What stands at either end of a bar keeps this far from the number over the bar line.
const CLEAR_OF_NUMBER: f32 = 9.0;

/// How labels share a row.
struct Packing {
    gap: f32,
    /// How far a label moves to the right before it takes another row.
    leeway: f32,
}

fn packing_of(lane: Lane) -> Packing {
    match lane {
        Lane::Section => Packing {
            gap: 9.0,
            leeway: 150.0,
        },
        Lane::Text => Packing {
            gap: 6.0,
            leeway: 40.0,
        },
        Lane::Chord => Packing {
            gap: 4.0,
            leeway: 16.0,
        },
        Lane::Lyric(_) => Packing {
            gap: 2.5,
            leeway: 24.0,
        },
        _ => Packing {
            gap: 2.0,
            leeway: 4.0,
        },
    }
}

/// Draws the labels that stand on the staff itself. Every staff of a score gets them.
pub(super) fn engrave_folds(
    plan: &Plan,
    shared: &[&Label],
    spacing: &PaperSpacing,
    staff: &mut PaperStaff,
) {
    for label in shared {
        let bar = spacing.bar_of(label.first);
        match label.kind {
            LabelKind::RestLength => {
                engrave_long_rest(bar, plan.bar_of(label.first).measures.len(), staff)
            }
            LabelKind::Reference => engrave_reference(bar, &with_times_sign(&label.text), staff),
            _ => {}
        }
    }
}

/// A measure's number stands over its bar line, out of the way of the first beat's marks.
pub(super) fn engrave_numbers(shared: &[&Label], spacing: &PaperSpacing, staff: &mut PaperStaff) {
    for label in shared
        .iter()
        .filter(|label| label.kind == LabelKind::MeasureNumber)
    {
        let width = staff.area.width_of(&label.text, TextStyle::TINY);
        let mut number = Marking::blank(width, TextStyle::TINY.cap_height());
        number
            .drawing
            .text(Point::ORIGIN, &label.text, TextStyle::TINY);
        let is_first = label.first == spacing.columns.start;
        let placed = if is_first {
            PlacedMarking {
                x: 0.0,
                marking: number,
            }
        } else {
            PlacedMarking::centred(spacing.bar_of(label.first).x.start, number)
        };
        staff.stack(Vertical::Up, placed);
    }
}

/// The labels that belong to one staff, but for its tuplets.
pub(super) fn engrave_own_labels(
    labels: &[&Label],
    spacing: &PaperSpacing,
    staff: &mut PaperStaff,
) {
    // What is meant for one beat goes nearer to the staff than the spans.
    let is_span = |label: &Label| matches!(label.anchor, Anchor::Span(_));
    for label in labels {
        if label.lane == Lane::Technique && !is_span(label) {
            staff.stack(Vertical::Up, place_label(staff.area, label, spacing));
        }
    }
    let spans: Vec<&Label> = labels
        .iter()
        .copied()
        .filter(|label| is_span(label))
        .collect();
    engrave_lane(&spans, Lane::Technique, Vertical::Up, spacing, staff);
    engrave_lane(labels, Lane::Chord, Vertical::Up, spacing, staff);
    engrave_lane(labels, Lane::Text, Vertical::Up, spacing, staff);

    engrave_lane(labels, Lane::Under, Vertical::Down, spacing, staff);
    for line in LyricLine::ALL {
        // Words would be misread with a dynamic in a gap of their row.
        staff.skyline(Vertical::Down).level();
        engrave_lane(labels, Lane::Lyric(line), Vertical::Down, spacing, staff);
    }
}

/// The labels that stand over a whole system.
pub(super) fn engrave_shared_labels(
    shared: &[&Label],
    spacing: &PaperSpacing,
    staff: &mut PaperStaff,
) {
    let is_drawn_elsewhere = |label: &Label| {
        matches!(
            label.kind,
            LabelKind::MeasureNumber
                | LabelKind::TimeSignature
                | LabelKind::RestLength
                | LabelKind::Reference
        )
    };
    let labels: Vec<&Label> = shared
        .iter()
        .copied()
        .filter(|label| !is_drawn_elsewhere(label))
        .collect();
    for label in labels.iter().filter(|label| label.lane == Lane::Number) {
        let mut placed = place_label(staff.area, label, spacing);
        placed.x += if label.anchor == Anchor::AtBarEnd {
            -CLEAR_OF_NUMBER
        } else {
            CLEAR_OF_NUMBER
        };
        staff.stack(Vertical::Up, placed);
    }
    engrave_lane(&labels, Lane::Ending, Vertical::Up, spacing, staff);
    engrave_lane(&labels, Lane::Section, Vertical::Up, spacing, staff);
}

/// The labels of a lane stand level, in as few rows as they fit.
fn engrave_lane(
    labels: &[&Label],
    lane: Lane,
    side: Vertical,
    spacing: &PaperSpacing,
    staff: &mut PaperStaff,
) {
    let packing = packing_of(lane);
    let mut rows: Vec<Vec<PlacedMarking>> = Vec::new();
    for label in labels.iter().filter(|label| label.lane == lane) {
        let mut placed = place_label(staff.area, label, spacing);
        let last_x = (placed.x + packing.leeway).min(staff.area.width - placed.marking.width);
        let free_x =
            |row: &[PlacedMarking]| row.last().map_or(0.0, |last| last.end() + packing.gap);

        let first_searched = rows.len().saturating_sub(SEARCHED_ROWS);
        let mut searched = rows[first_searched..].iter_mut();
        match searched.find(|row| free_x(row) <= last_x) {
            Some(row) => {
                placed.x = placed.x.max(free_x(row));
                row.push(placed);
            }
            None => rows.push(vec![placed]),
        }
    }
    // Words are read from the top down.
    if matches!(lane, Lane::Section | Lane::Text) {
        rows.reverse();
    }
    for row in rows {
        staff.stack_row(side, row);
    }
}
