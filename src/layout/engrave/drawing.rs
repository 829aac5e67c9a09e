//! Lines, curves and text, all in black.

use super::text_style::TextStyle;
use compact_str::CompactString;
use std::ops::{Add, Mul, Range};

#[derive(Debug, Default, Clone, Copy, PartialEq)]
pub(crate) struct Point {
    pub(crate) x: f32,
    pub(crate) y: f32,
}

impl Point {
    pub(crate) const ORIGIN: Self = Self::new(0.0, 0.0);

    pub(crate) const fn new(x: f32, y: f32) -> Self {
        Self { x, y }
    }

    pub(crate) fn moved(self, right: f32, down: f32) -> Self {
        self + Self::new(right, down)
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Mul<f32> for Point {
    type Output = Self;

    fn mul(self, factor: f32) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum PathStep {
    Move(Point),
    Line(Point),
    /// A cubic Bézier curve: two control points, and its end.
    Curve(Point, Point, Point),
    Close,
}

impl PathStep {
    pub(crate) fn map(self, change: impl Fn(Point) -> Point) -> Self {
        match self {
            Self::Move(to) => Self::Move(change(to)),
            Self::Line(to) => Self::Line(change(to)),
            Self::Curve(first, second, to) => {
                Self::Curve(change(first), change(second), change(to))
            }
            Self::Close => Self::Close,
        }
    }
}

/// How a path is painted.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Paint {
    /// An outline within another makes a hole.
    Fill,
    Solid {
        width: f32,
    },
    Dashed {
        width: f32,
    },
}

impl Paint {
    pub(crate) const HAIRLINE: Self = Self::Solid { width: 0.4 };
    pub(crate) const THIN: Self = Self::Solid { width: 0.65 };
    pub(crate) const FIRM: Self = Self::Solid { width: 0.9 };
    pub(crate) const DASHED: Self = Self::Dashed { width: 0.5 };
}

/// One line of text.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Lettering {
    /// The left end of its baseline.
    pub(crate) at: Point,
    pub(crate) text: CompactString,
    pub(crate) style: TextStyle,
}

#[derive(Debug, Default, Clone)]
pub(crate) struct Drawing {
    paths: Vec<PaintedPath>,
    steps: Vec<PathStep>,
    letterings: Vec<Lettering>,
}

#[derive(Debug, Clone)]
struct PaintedPath {
    paint: Paint,
    /// Its indexes among the steps of the drawing.
    steps: Range<usize>,
}

impl Drawing {
    pub(crate) fn paths(&self) -> impl Iterator<Item = (Paint, &[PathStep])> {
        let paths = self.paths.iter();
        paths.map(|path| (path.paint, &self.steps[path.steps.clone()]))
    }

    pub(crate) fn letterings(&self) -> &[Lettering] {
        &self.letterings
    }

    pub(crate) fn path(&mut self, paint: Paint, steps: impl IntoIterator<Item = PathStep>) {
        let start = self.steps.len();
        self.steps.extend(steps);
        self.paths.push(PaintedPath {
            paint,
            steps: start..self.steps.len(),
        });
    }

    pub(crate) fn line(&mut self, paint: Paint, from: Point, to: Point) {
        self.path(paint, [PathStep::Move(from), PathStep::Line(to)]);
    }

    /// Straight lines from each corner to the next.
    pub(crate) fn lines(&mut self, paint: Paint, corners: &[Point]) {
        let Some((&first, later)) = corners.split_first() else {
            return;
        };
        let lines = later.iter().map(|&corner| PathStep::Line(corner));
        self.path(paint, [PathStep::Move(first)].into_iter().chain(lines));
    }

    pub(crate) fn rectangle(&mut self, paint: Paint, x: Range<f32>, y: Range<f32>) {
        let steps = [
            PathStep::Move(Point::new(x.start, y.start)),
            PathStep::Line(Point::new(x.end, y.start)),
            PathStep::Line(Point::new(x.end, y.end)),
            PathStep::Line(Point::new(x.start, y.end)),
            PathStep::Close,
        ];
        self.path(paint, steps);
    }

    pub(crate) fn text(&mut self, at: Point, text: &str, style: TextStyle) {
        if !text.is_empty() {
            let text = text.into();
            self.letterings.push(Lettering { at, text, style });
        }
    }

    /// Adds another drawing, with its origin at a point.
    pub(crate) fn add(&mut self, other: Self, origin: Point) {
        for (paint, steps) in other.paths() {
            self.path(
                paint,
                steps.iter().map(|step| step.map(|point| point + origin)),
            );
        }
        for mut lettering in other.letterings {
            lettering.at = lettering.at + origin;
            self.letterings.push(lettering);
        }
    }
}
