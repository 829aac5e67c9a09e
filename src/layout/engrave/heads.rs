//! What stands on a line for one note: its fret or name, or the head of a drum's hit.

use super::drawing::{Paint, Point};
use super::staff::PaperStaff;
use super::strokes::{circle, cross};
use super::text_style::TextStyle;
use super::values::{HEAD_REACH, draw_head};
use crate::layout::notation::StringMark;
use crate::layout::plan::{HitKind, PlacedHit};
use crate::song::{NoteHead, NoteValue};
use compact_str::{CompactString, format_compact};
use enumset::EnumSet;

/// The line stops this far short of a fret.
const MARGIN: f32 = 0.7;
const RING_RADIUS: f32 = 2.7;

/// Where a note stands.
#[derive(Debug, Clone, Copy)]
pub(super) struct Head {
    pub(super) middle: Point,
    /// Half its width.
    pub(super) reach: f32,
}

impl Head {
    /// A place on a line at which nothing is written.
    pub(super) fn unwritten(middle: Point) -> Self {
        Self { middle, reach: 0.0 }
    }

    pub(super) fn left(self) -> Point {
        self.middle.moved(-self.reach, 0.0)
    }

    pub(super) fn right(self) -> Point {
        self.middle.moved(self.reach, 0.0)
    }
}

/// A fret or a name, in the brackets of its marks.
pub(super) fn head_text(fret: CompactString, marks: EnumSet<StringMark>) -> CompactString {
    let mut text = fret;
    if marks.contains(StringMark::Dead) {
        text = "x".into();
    }
    if marks.contains(StringMark::FrettedHarmonic) {
        text = format_compact!("[{text}]");
    }
    if marks.contains(StringMark::NaturalHarmonic) {
        text = format_compact!("‹{text}›");
    }
    if !marks.is_disjoint(StringMark::Ghost | StringMark::Tie) {
        text = format_compact!("({text})");
    }
    text
}

pub(super) fn write_head(
    text: &str,
    style: TextStyle,
    x: f32,
    line: usize,
    staff: &mut PaperStaff,
) -> Head {
    let middle = Point::new(x, staff.y_of(line));
    let reach = staff.area.width_of(text, style) / 2.0;
    let baseline = middle.moved(-reach, style.cap_height() / 2.0);
    staff.drawing.text(baseline, text, style);
    staff.clear(line, x - reach - MARGIN..x + reach + MARGIN);
    Head { middle, reach }
}

/// `row` is its line among those that show.
pub(super) fn engrave_hit(hit: PlacedHit, x: f32, row: usize, staff: &mut PaperStaff) {
    let middle = Point::new(x, staff.y_of(row));
    match hit.head {
        NoteHead::Cross => cross(&mut staff.drawing, Paint::FIRM, middle, 2.5),
        NoteHead::Round => draw_head(&mut staff.drawing, middle, NoteValue::Quarter),
        NoteHead::Ring => {
            circle(&mut staff.drawing, Paint::FIRM, middle, RING_RADIUS);
            staff.clear(row, x - RING_RADIUS..x + RING_RADIUS);
        }
    }

    let mut reach = HEAD_REACH;
    match hit.kind {
        HitKind::Plain => {}
        HitKind::Ghost => {
            reach += 1.5;
            let style = TextStyle::TIED_FRET;
            staff
                .area
                .set_around(&mut staff.drawing, "(", style, middle.moved(-reach, -0.6));
            staff
                .area
                .set_around(&mut staff.drawing, ")", style, middle.moved(reach, -0.6));
        }
        HitKind::Flam => {
            let grace = middle.moved(-5.4, 0.0);
            circle(&mut staff.drawing, Paint::Fill, grace, 1.3);
            staff
                .drawing
                .line(Paint::THIN, grace.moved(1.0, 0.0), grace.moved(1.0, -5.5));
        }
    }
    if hit.is_accented {
        // Each piece has its own accents, so the wedge stays by its head.
        let tip = middle.moved(reach + 4.2, -3.6);
        staff.drawing.lines(
            Paint::THIN,
            &[tip.moved(-4.2, -1.4), tip, tip.moved(-4.2, 1.4)],
        );
    }
}
