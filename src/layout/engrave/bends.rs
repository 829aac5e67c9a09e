//! Bends, as arrows that rise above the staff and say how far: `½`, `full`, `1½`.

use super::drawing::PathStep::{Curve, Move};
use super::drawing::{Drawing, Paint, Point};
use super::heads::Head;
use super::staff::PaperStaff;
use super::strokes::{ARROWHEAD_LENGTH, Vertical, arrowhead};
use crate::layout::notation::QuarterTones;
use compact_str::{CompactString, format_compact};

/// A bend is followed for so many moves.
const MOST_MOVES: usize = 4;
const WIDEST_MOVE: f32 = 13.0;
const NARROWEST_MOVE: f32 = 4.0;
/// The length of the line of a bend that is held from the system before.
const LOOSE_HOLD: f32 = 14.0;
/// From the middle of a fret to the foot of its pre-bend.
const ABOVE_FRET: f32 = 4.5;

/// The bend of one note.
pub(super) struct BendArrows<'a> {
    pub(super) turns: &'a [QuarterTones],
    pub(super) head: Head,
    pub(super) approach: BendApproach,
    /// Where its room starts and ends. The notes of a chord share it, so that their arrows meet.
    pub(super) start_x: f32,
    pub(super) end_x: f32,
    /// How far above the staff the arrows end at least.
    pub(super) clearance: f32,
}

/// How a string gets to the height at which its bend starts.
#[derive(Debug, Clone, Copy)]
pub(super) enum BendApproach {
    /// It is bent for this note.
    Afresh,
    /// The note that it is tied to left it there.
    HeldFrom(Point),
    HeldFromEarlierSystem,
}

/// The tip of an arrow, and the size to write over it.
#[derive(PartialEq)]
pub(super) struct BendSize {
    pub(super) x: f32,
    pub(super) text: CompactString,
}

impl BendArrows<'_> {
    /// Adds the sizes that are yet to be written. Returns where the bend is left, unless it is released.
    pub(super) fn draw(&self, staff: &mut PaperStaff, sizes: &mut Vec<BendSize>) -> Option<Point> {
        let (&start, moves) = self.turns.split_first()?;
        let moves = &moves[..moves.len().min(MOST_MOVES)];
        let mut at = self.draw_start(start, staff, sizes);

        let room = self.end_x - self.start_x;
        let step = (room / moves.len().max(1) as f32).clamp(NARROWEST_MOVE, WIDEST_MOVE);
        let mut height = start;
        for (index, &goal) in moves.iter().enumerate() {
            let x = self.start_x + step * (index + 1) as f32;
            let tip = Point::new(x.max(at.x + 2.0), self.y_of(goal));
            draw_arrow(&mut staff.drawing, at, tip);
            self.reserve(at, tip, staff);
            if goal != QuarterTones::ZERO {
                add_size(tip.x, size_in_tones(goal), sizes);
            }
            at = tip;
            height = goal;
        }
        (height != QuarterTones::ZERO).then_some(at)
    }

    /// A bend that is made before the note is struck rises straight up. Returns where the moves start.
    fn draw_start(
        &self,
        start: QuarterTones,
        staff: &mut PaperStaff,
        sizes: &mut Vec<BendSize>,
    ) -> Point {
        if start == QuarterTones::ZERO {
            return self.head.right().moved(1.0, -0.8);
        }
        let tip = Point::new(self.head.middle.x, self.y_of(start));
        let size = size_in_tones(start);
        match self.approach {
            BendApproach::HeldFrom(from) => self.draw_hold(from, staff),
            BendApproach::HeldFromEarlierSystem => {
                add_size(tip.x, format_compact!("({size})"), sizes);
                self.draw_hold(tip.moved(-LOOSE_HOLD, 0.0), staff)
            }
            BendApproach::Afresh => {
                let foot = self.head.middle.moved(0.0, -ABOVE_FRET);
                draw_arrow(&mut staff.drawing, foot, tip);
                self.reserve(foot, tip, staff);
                add_size(tip.x, size, sizes);
                tip
            }
        }
    }

    /// Draws a dashed line up to the note, and returns its end.
    fn draw_hold(&self, from: Point, staff: &mut PaperStaff) -> Point {
        let to = Point::new(self.head.middle.x.max(from.x), from.y);
        staff.drawing.line(Paint::DASHED, from, to);
        self.reserve(from, to, staff);
        to
    }

    /// A larger bend ends higher, so that one from a half to a whole tone still rises.
    fn y_of(&self, height: QuarterTones) -> f32 {
        const MOST_QUARTER_TONES: i32 = 8;
        const RISE_FOR_EACH: f32 = 2.2;

        if height == QuarterTones::ZERO {
            return self.head.middle.y - 1.0;
        }
        -self.clearance - RISE_FOR_EACH * height.0.abs().min(MOST_QUARTER_TONES) as f32
    }

    fn reserve(&self, from: Point, to: Point, staff: &mut PaperStaff) {
        let top = from.y.min(to.y);
        staff.skyline(Vertical::Up).raise(from.x..to.x, -top - 1.5);
    }
}

/// Two strings that are bent alike get one size.
fn add_size(x: f32, text: CompactString, sizes: &mut Vec<BendSize>) {
    let size = BendSize { x, text };
    if !sizes.contains(&size) {
        sizes.push(size);
    }
}

pub(super) fn size_in_tones(height: QuarterTones) -> CompactString {
    const FRACTIONS: [&str; 4] = ["", "¼", "½", "¾"];

    let minus = if height.0 < 0 { "−" } else { "" };
    let quarters = height.0.unsigned_abs() as usize;
    let fraction = FRACTIONS[quarters % 4];
    match quarters / 4 {
        _ if height.0 == 4 => "full".into(),
        0 => format_compact!("{minus}{fraction}"),
        tones => format_compact!("{minus}{tones}{fraction}"),
    }
}

/// It leaves level, and arrives upright.
fn draw_arrow(drawing: &mut Drawing, from: Point, tip: Point) {
    let pointing = if tip.y < from.y {
        Vertical::Up
    } else {
        Vertical::Down
    };
    let neck = tip.moved(0.0, -pointing.by(ARROWHEAD_LENGTH - 0.5));
    let leaving = from.moved((tip.x - from.x) * 0.8, 0.0);
    let arriving = Point::new(tip.x, from.y + (neck.y - from.y) * 0.3);
    drawing.path(Paint::THIN, [Move(from), Curve(leaving, arriving, neck)]);
    arrowhead(drawing, tip, pointing);
}

/// The bend of a grace note up to its main note, whose fret says how far.
pub(super) fn draw_small_bend(drawing: &mut Drawing, head: Head) {
    let from = head.right().moved(0.5, -0.8);
    draw_arrow(drawing, from, from.moved(4.0, -8.0));
}

#[cfg(test)]
mod tests {
    use super::{QuarterTones, size_in_tones};

    #[test]
    fn a_bend_is_measured_in_tones() {
        let sizes = [1, 2, 4, 6, 8, -4].map(|quarters| size_in_tones(QuarterTones(quarters)));
        assert_eq!(sizes, ["¼", "½", "full", "1½", "2", "−1"]);
    }
}
