//! Bars that stand for several measures: a long rest, or a reference to earlier ones.

use super::drawing::Point;
use super::spacing::PaperBar;
use super::staff::PaperStaff;
use super::strokes::Vertical;
use super::text_style::TextStyle;
use super::values::draw_long_rest;

/// A thick bar with the number of its measures above it.
pub(super) fn engrave_long_rest(bar: &PaperBar, measures: usize, staff: &mut PaperStaff) {
    const INSET: f32 = 9.0;

    let x = bar.music_start + INSET..bar.x.end - INSET;
    let y = staff.middle();
    draw_long_rest(&mut staff.drawing, x.clone(), y);
    let above_bar = Point::new(bar.middle(), y - 11.0);
    write_on_staff(&measures.to_string(), TextStyle::HEADING, above_bar, staff);
    let top = TextStyle::HEADING.cap_height() / 2.0 - above_bar.y;
    staff.skyline(Vertical::Up).raise(x, top);
}

pub(super) fn engrave_reference(bar: &PaperBar, text: &str, staff: &mut PaperStaff) {
    let middle = Point::new(bar.middle(), staff.middle());
    write_on_staff(text, TextStyle::STRUCTURE, middle, staff);
}

fn write_on_staff(text: &str, style: TextStyle, middle: Point, staff: &mut PaperStaff) {
    const MARGIN: f32 = 2.0;

    staff
        .area
        .set_around(&mut staff.drawing, text, style, middle);
    let across = staff.area.width_of(text, style) / 2.0 + MARGIN;
    let down = style.cap_height() / 2.0 + MARGIN;
    staff.clear_box(
        middle.x - across..middle.x + across,
        middle.y - down..middle.y + down,
    );
}
