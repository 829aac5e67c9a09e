//! What stands in the margins of a page. The origin of each drawing is the top left of the body.

use super::page_size::{BOTTOM_MARGIN, PageSize};
use super::part::{BookPart, SongTitle};
use crate::layout::{Align, Drawing, Paint, Point, TextStyle, TypeArea};

const STYLE: TextStyle = TextStyle::SMALL_PRINT;

/// The song on the left, and the track on the right. Long names give way to the tuning and capo.
pub(super) fn running_head(area: TypeArea, song: &SongTitle, part: &BookPart) -> Drawing {
    const BASELINE: f32 = -17.0;
    const RULE: f32 = -13.0;
    const GAP: f32 = 16.0;

    let mut track = area.shortened(&part.name, STYLE, area.width / 4.0);
    if !part.setup.is_empty() {
        track += "  ·  ";
        track += &area.shortened(&part.setup, STYLE, area.width / 2.0);
    }
    let room = area.width - area.width_of(&track, STYLE) - GAP;
    let title = area.shortened(&song.with_artist(), STYLE, room);

    let mut head = Drawing::default();
    area.set(
        &mut head,
        &title,
        STYLE,
        Align::Left,
        Point::new(0.0, BASELINE),
    );
    area.set(
        &mut head,
        &track,
        STYLE,
        Align::Right,
        Point::new(area.width, BASELINE),
    );
    head.line(
        Paint::HAIRLINE,
        Point::new(0.0, RULE),
        Point::new(area.width, RULE),
    );
    head
}

pub(super) fn page_number(area: TypeArea, size: PageSize, number: usize) -> Drawing {
    let at = Point::new(area.width / 2.0, size.body_height() + BOTTOM_MARGIN / 2.0);
    let mut foot = Drawing::default();
    area.set(
        &mut foot,
        &number.to_string(),
        TextStyle::PROSE,
        Align::Centre,
        at,
    );
    foot
}
