//! The pages that list the songs of a songbook. The origin of each is the top left of its body.

use super::bookmarks::SongPages;
use super::page_size::PageSize;
use crate::layout::{Align, Drawing, Paint, Point, TextStyle, TypeArea};
use std::ops::Range;

const HEADING_ROOM: f32 = 44.0;
const ROW_HEIGHT: f32 = 18.0;

pub(super) struct ContentsPage {
    pub(super) drawing: Drawing,
    pub(super) links: Vec<ContentsLink>,
}

/// A row that leads to a song.
pub(super) struct ContentsLink {
    pub(super) y: Range<f32>,
    /// Its index among the pages of songs.
    pub(super) page: usize,
}

pub(super) fn contents_pages(
    area: TypeArea,
    size: PageSize,
    songs: &[SongPages],
) -> Vec<ContentsPage> {
    let rows_per_page = ((size.body_height() - HEADING_ROOM) / ROW_HEIGHT) as usize;
    let own_pages = songs.len().div_ceil(rows_per_page);

    let mut pages = Vec::new();
    for listed in songs.chunks(rows_per_page) {
        let mut drawing = Drawing::default();
        let heading_at = Point::new(area.width / 2.0, TextStyle::TITLE.size);
        area.set(
            &mut drawing,
            "Contents",
            TextStyle::TITLE,
            Align::Centre,
            heading_at,
        );

        let mut links = Vec::new();
        for (row, song) in listed.iter().enumerate() {
            let top = HEADING_ROOM + row as f32 * ROW_HEIGHT;
            let number = own_pages + song.first_page + 1;
            drawing.add(
                engrave_row(area, song, number),
                Point::new(0.0, top + TextStyle::LIST.leading()),
            );
            links.push(ContentsLink {
                y: top..top + ROW_HEIGHT,
                page: song.first_page,
            });
        }
        pages.push(ContentsPage { drawing, links });
    }
    pages
}

/// The title, the artist, a leader and the page number. Its origin is on its baseline.
fn engrave_row(area: TypeArea, song: &SongPages, number: usize) -> Drawing {
    const GAP: f32 = 8.0;
    const NUMBER_ROOM: f32 = 30.0;
    const LONGEST_TITLE: f32 = 0.65;

    let mut row = Drawing::default();
    let leader_end = area.width - NUMBER_ROOM;
    let title = area.shortened(
        &song.title.title,
        TextStyle::LIST,
        area.width * LONGEST_TITLE,
    );
    row.text(Point::ORIGIN, &title, TextStyle::LIST);

    let artist_x = area.width_of(&title, TextStyle::LIST) + GAP;
    let mut remark = song.title.artist.clone();
    if song.title.is_incomplete {
        remark.insert_str(0, "(incomplete) ");
    }
    let artist = area.shortened(
        remark.trim_end(),
        TextStyle::LIST_REMARK,
        leader_end - artist_x - 2.0 * GAP,
    );
    row.text(Point::new(artist_x, 0.0), &artist, TextStyle::LIST_REMARK);

    // The leader is drawn from the right, so that the dashes of all rows line up.
    let leader_start = artist_x + area.width_of(&artist, TextStyle::LIST_REMARK) + GAP;
    row.line(
        Paint::DASHED,
        Point::new(leader_end, 0.0),
        Point::new(leader_start, 0.0),
    );
    area.set(
        &mut row,
        &number.to_string(),
        TextStyle::LIST,
        Align::Right,
        Point::new(area.width, 0.0),
    );
    row
}
