//! The beams, flags and dots of a group of stems.

use super::drawing::{Paint, Point};
use super::staff::PaperStaff;
use super::strokes::Vertical;
use super::values::{BEAM_STEP, draw_dots, draw_flags};
use std::ops::Range;

/// A dot stands this far to the right of its stem, and this far along it.
pub(super) const DOT_PLACE: Point = Point::new(3.2, 2.2);
/// Two flags reach the start of their stem, so the dot must stand further out.
const BEYOND_FLAGS: f32 = 3.4;

const THICKNESS: f32 = 2.1;
/// The length of a beam that has only one stem.
const STUB: f32 = 4.5;
/// A beam covers the ends of its stems.
const OVERHANG: f32 = 0.3;

#[derive(Clone, Copy)]
pub(super) struct BeamedStem {
    pub(super) x: f32,
    pub(super) beams: usize,
    pub(super) dots: u8,
    /// Only the outer beam passes over a rest.
    pub(super) is_before_rest: bool,
}

/// Where the stems of a row lie.
pub(super) struct Beams {
    pub(super) side: Vertical,
    /// How far from the staff they start.
    pub(super) foot: f32,
    pub(super) stem_length: f32,
}

impl Beams {
    pub(super) fn engrave(&self, group: &[BeamedStem], staff: &mut PaperStaff) {
        let mut to_dot = DOT_PLACE.x;
        if let [only] = group {
            let stem_end = Point::new(only.x, self.y_at(self.stem_length, staff));
            draw_flags(&mut staff.drawing, stem_end, only.beams, self.side);
            if only.beams > 1 {
                to_dot += BEYOND_FLAGS;
            }
        } else {
            let most_beams = group.iter().map(|stem| stem.beams).max().unwrap_or(0);
            for level in 0..most_beams {
                self.engrave_level(group, level, staff);
            }
        }
        for stem in group {
            let first_dot = Point::new(stem.x + to_dot, self.y_at(DOT_PLACE.y, staff));
            draw_dots(&mut staff.drawing, first_dot, stem.dots);
        }
    }

    /// A beam runs through the neighbours that have it. On a lone stem it is a stub.
    fn engrave_level(&self, group: &[BeamedStem], level: usize, staff: &mut PaperStaff) {
        let are_joined = |stem: &BeamedStem, next: &BeamedStem| {
            let both_have_it = stem.beams > level && next.beams > level;
            both_have_it && (level == 0 || !stem.is_before_rest)
        };
        for run in group.chunk_by(are_joined) {
            let x = match *run {
                [first, .., last] => first.x..last.x,
                [lone] if lone.beams > level => stub_of(lone, group),
                _ => continue,
            };
            let outer = self.stem_length - level as f32 * BEAM_STEP;
            let y = self.y_at(outer, staff)..self.y_at(outer - THICKNESS, staff);
            let covering = x.start - OVERHANG..x.end + OVERHANG;
            staff.drawing.rectangle(Paint::Fill, covering, y);
            staff
                .skyline(self.side)
                .raise(x, self.foot + self.stem_length);
        }
    }

    fn y_at(&self, along_stem: f32, staff: &PaperStaff) -> f32 {
        staff.y_beyond(self.side, self.foot + along_stem)
    }
}

/// A stub points into its group, and at the dotted note that it completes.
fn stub_of(lone: BeamedStem, group: &[BeamedStem]) -> Range<f32> {
    let before = group.iter().rfind(|stem| stem.x < lone.x);
    let after = group.iter().find(|stem| stem.x > lone.x);
    let points_right = match (before, after) {
        (Some(before), Some(after)) => after.dots > 0 && before.dots == 0,
        _ => before.is_none(),
    };
    if points_right {
        lone.x..lone.x + STUB
    } else {
        lone.x - STUB..lone.x
    }
}
