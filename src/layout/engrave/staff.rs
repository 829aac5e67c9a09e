//! One staff of one system, while it is drawn. Its origin is the left end of its top line.

use super::drawing::{Drawing, Paint, Point};
use super::marking::Marking;
use super::skyline::Skyline;
use super::strokes::Vertical;
use super::type_area::TypeArea;
use std::ops::Range;

pub(super) const LINE_GAP: f32 = 9.0;
/// A fret on an outer line reaches this far beyond it.
const FRET_OVERHANG: f32 = 4.5;
/// The room between two markings over each other.
const CLEARANCE: f32 = 2.5;
/// The room between a marking and anything beside it.
const ELBOW_ROOM: f32 = 1.0;

pub(super) struct PaperStaff<'a> {
    pub(super) area: TypeArea<'a>,
    pub(super) drawing: Drawing,
    /// For each line, where it gives way to what is written on it.
    gaps: Vec<Vec<Range<f32>>>,
    above: Skyline,
    below: Skyline,
}

/// A marking, and the `x` at which it starts.
pub(super) struct PlacedMarking {
    pub(super) x: f32,
    pub(super) marking: Marking,
}

impl PlacedMarking {
    pub(super) fn centred(x: f32, marking: Marking) -> Self {
        Self {
            x: x - marking.width / 2.0,
            marking,
        }
    }

    pub(super) fn end(&self) -> f32 {
        self.x + self.marking.width
    }
}

impl<'a> PaperStaff<'a> {
    pub(super) fn new(area: TypeArea<'a>, line_count: usize) -> Self {
        Self {
            area,
            drawing: Drawing::default(),
            gaps: vec![Vec::new(); line_count.max(1)],
            above: Skyline::flat(area.width, FRET_OVERHANG),
            below: Skyline::flat(area.width, FRET_OVERHANG),
        }
    }

    pub(super) fn line_count(&self) -> usize {
        self.gaps.len()
    }

    pub(super) fn y_of(&self, line: usize) -> f32 {
        line as f32 * LINE_GAP
    }

    pub(super) fn bottom(&self) -> f32 {
        self.y_of(self.line_count() - 1)
    }

    pub(super) fn middle(&self) -> f32 {
        self.bottom() / 2.0
    }

    /// How far a bar line reaches. On a staff of one line it sticks out.
    pub(super) fn bar_line_reach(&self) -> Range<f32> {
        match self.line_count() {
            1 => -FRET_OVERHANG..FRET_OVERHANG,
            _ => 0.0..self.bottom(),
        }
    }

    /// The `y` that lies a distance beyond the outer line on one side.
    pub(super) fn y_beyond(&self, side: Vertical, distance: f32) -> f32 {
        match side {
            Vertical::Up => -distance,
            Vertical::Down => self.bottom() + distance,
        }
    }

    pub(super) fn skyline(&mut self, side: Vertical) -> &mut Skyline {
        match side {
            Vertical::Up => &mut self.above,
            Vertical::Down => &mut self.below,
        }
    }

    /// Keeps a stretch of a line free.
    pub(super) fn clear(&mut self, line: usize, x: Range<f32>) {
        self.gaps[line].push(x);
    }

    /// Keeps a box free of all lines.
    pub(super) fn clear_box(&mut self, x: Range<f32>, y: Range<f32>) {
        for line in 0..self.line_count() {
            if y.contains(&self.y_of(line)) {
                self.clear(line, x.clone());
            }
        }
    }

    /// Puts a marking as near to the staff as it can go.
    pub(super) fn stack(&mut self, side: Vertical, placed: PlacedMarking) {
        self.stack_row(side, vec![placed]);
    }

    /// Puts markings side by side, as near to the staff as they all can go.
    pub(super) fn stack_row(&mut self, side: Vertical, row: Vec<PlacedMarking>) {
        let mut distance: f32 = 0.0;
        for placed in &row {
            let taken = self
                .skyline(side)
                .highest_in(placed.x - ELBOW_ROOM..placed.end() + ELBOW_ROOM);
            distance = distance.max(taken + CLEARANCE);
        }
        for placed in row {
            let far_side = distance + placed.marking.height;
            self.skyline(side).raise(placed.x..placed.end(), far_side);
            let bottom = match side {
                Vertical::Up => self.y_beyond(side, distance),
                Vertical::Down => self.y_beyond(side, far_side),
            };
            self.drawing
                .add(placed.marking.drawing, Point::new(placed.x, bottom));
        }
    }

    /// Draws the lines, once all that stands on them is known.
    pub(super) fn draw_lines(&mut self, width: f32) {
        /// A shorter piece of line would look like a minus sign between two frets.
        const SHORTEST_PIECE: f32 = 1.5;

        for line in 0..self.line_count() {
            let y = self.y_of(line);
            let mut gaps = std::mem::take(&mut self.gaps[line]);
            gaps.sort_by(|one, other| one.start.total_cmp(&other.start));
            gaps.push(width..width);
            let mut x = 0.0;
            for gap in gaps {
                if gap.start - x >= SHORTEST_PIECE {
                    self.drawing
                        .line(Paint::HAIRLINE, Point::new(x, y), Point::new(gap.start, y));
                }
                x = gap.end.max(x);
            }
        }
    }
}
