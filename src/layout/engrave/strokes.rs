//! Curves that many signs are made of.

use super::drawing::PathStep::{self, Close, Curve, Move};
use super::drawing::{Drawing, Paint, Point};

/// Up or down the page.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Vertical {
    Up,
    Down,
}

impl Vertical {
    /// What `y` changes by in a distance.
    pub(super) fn by(self, distance: f32) -> f32 {
        match self {
            Self::Up => -distance,
            Self::Down => distance,
        }
    }
}

/// The outline of an ellipse, given by two half axes.
pub(super) fn ellipse(centre: Point, first_axis: Point, second_axis: Point) -> [PathStep; 6] {
    /// How far the control points of a quarter circle lie along its tangents.
    const BULGE: f32 = 0.5523;

    let quarter = |from: Point, to: Point| {
        Curve(
            centre + from + to * BULGE,
            centre + to + from * BULGE,
            centre + to,
        )
    };
    let first_opposite = first_axis * -1.0;
    let second_opposite = second_axis * -1.0;
    [
        Move(centre + first_axis),
        quarter(first_axis, second_axis),
        quarter(second_axis, first_opposite),
        quarter(first_opposite, second_opposite),
        quarter(second_opposite, first_axis),
        Close,
    ]
}

pub(super) fn circle(drawing: &mut Drawing, paint: Paint, centre: Point, radius: f32) {
    let outline = ellipse(centre, Point::new(radius, 0.0), Point::new(0.0, radius));
    drawing.path(paint, outline);
}

pub(super) fn cross(drawing: &mut Drawing, paint: Paint, centre: Point, reach: f32) {
    drawing.line(
        paint,
        centre.moved(-reach, -reach),
        centre.moved(reach, reach),
    );
    drawing.line(
        paint,
        centre.moved(-reach, reach),
        centre.moved(reach, -reach),
    );
}

/// The arc of a slur or a tie, which is thick in the middle and pointed at its ends.
pub(super) fn arc(drawing: &mut Drawing, from: Point, to: Point, bulging: Vertical) {
    const THICKNESS: f32 = 1.2;
    const LOWEST: f32 = 2.6;
    const HIGHEST: f32 = 4.6;

    let length = to.x - from.x;
    let outer = (length * 0.2).clamp(LOWEST, HIGHEST);
    let inset = length * 0.25;
    let near_start = |height: f32| from.moved(inset, bulging.by(height));
    let near_end = |height: f32| to.moved(-inset, bulging.by(height));
    let inner = outer - THICKNESS;
    let steps = [
        Move(from),
        Curve(near_start(outer), near_end(outer), to),
        Curve(near_end(inner), near_start(inner), from),
    ];
    drawing.path(Paint::Fill, steps);
}

pub(super) const ARROWHEAD_LENGTH: f32 = 4.0;

pub(super) fn arrowhead(drawing: &mut Drawing, tip: Point, pointing: Vertical) {
    const HALF_WIDTH: f32 = 1.8;

    let back = -pointing.by(ARROWHEAD_LENGTH);
    let corners = [
        tip,
        tip.moved(HALF_WIDTH, back),
        tip.moved(-HALF_WIDTH, back),
    ];
    drawing.lines(Paint::Fill, &corners);
}

/// A wavy line to the right, which swings `swing` to either side. It has whole waves.
pub(super) fn wave(drawing: &mut Drawing, start: Point, length: f32, swing: f32) {
    /// A curve gets three quarters of the way to its control points.
    const PULL: f32 = 4.0 / 3.0;

    let half_wave = 1.2 + swing;
    let halves = 2 * ((length / half_wave / 2.0) as usize).max(1);
    let mut steps = vec![Move(start)];
    let mut pull = -swing * PULL;
    for half in 0..halves {
        let from = start.moved(half as f32 * half_wave, 0.0);
        let to = from.moved(half_wave, 0.0);
        steps.push(Curve(
            from.moved(half_wave * 0.4, pull),
            to.moved(-half_wave * 0.4, pull),
            to,
        ));
        pull = -pull;
    }
    drawing.path(Paint::FIRM, steps);
}
