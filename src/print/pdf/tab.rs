//! Adds a page of tab to a book: each track, or the score, as a part.

use super::book::{Book, PartPlace};
use super::part::{BookPart, SongTitle};
use crate::layout::{
    Block, Figure, Legend, Medium, Page, columns_in, describe_strings, engrave_block,
    engrave_title, numbered_title,
};
use crate::song::{Song, TrackIndex};
use std::io;

/// A score is not laid out for smaller print than this. A system that is still too tall shrinks alone.
const SMALLEST_SCORE: f32 = 0.5;

/// The book decides how wide the page is.
pub(crate) fn add_tab(
    book: &mut Book,
    song: &Song,
    page: &Page,
    title: &SongTitle,
) -> io::Result<()> {
    let page = &fitted(page, book, book.zoom);
    let mut part = BookPart::default();
    let mut place = PartPlace::First;
    part.add(
        engrave_title(book.area(book.zoom), song, page, &title.title),
        book.zoom,
    );

    let mut legend = Legend::default();
    let mut part_has_music = false;
    for tracks in page.tracks_by_chapter() {
        let chapter = engrave_chapter(book, song, page, tracks);
        // A track that is only named as empty needs no page of its own.
        if chapter.has_music {
            if part_has_music {
                book.add_part(title, std::mem::take(&mut part), place)?;
                place = PartPlace::Later;
            }
            name_part(song, tracks, &mut part);
            part_has_music = true;
        }
        part.add(chapter.figures, chapter.scale);
        legend.merge(chapter.legend);
    }

    for block in page.closing(song, legend) {
        part.add(engrave_block(book.area(book.zoom), song, &block), book.zoom);
    }
    book.add_part(title, part, place)
}

/// The same page, as wide as fills the paper at a scale.
fn fitted(page: &Page, book: &Book, scale: f32) -> Page {
    let mut fitted = page.clone();
    fitted.request.medium = Medium::Paper;
    fitted.request.width = columns_in(book.area(scale).width);
    fitted
}

/// As in any engraved score, the print is smaller the more staves there are.
fn usual_scale(staves: usize) -> f32 {
    match staves {
        0 | 1 => 1.0,
        2 | 3 => 0.9,
        _ => 0.78,
    }
}

fn name_part(song: &Song, tracks: &[TrackIndex], part: &mut BookPart) {
    if let [track] = *tracks {
        part.name = numbered_title(song, track);
        part.setup = describe_strings(song.track(track));
    } else {
        // Each staff of a score has its own name, strings and capo.
        part.name = "Score".to_string();
    }
}

struct EngravedChapter {
    figures: Vec<Figure>,
    scale: f32,
    has_music: bool,
    legend: Legend,
}

/// A score whose systems are taller than a page is laid out again, wider and for smaller print.
fn engrave_chapter(
    book: &Book,
    song: &Song,
    page: &Page,
    tracks: &[TrackIndex],
) -> EngravedChapter {
    /// A wider system may have more staves and labels.
    const SPARE: f32 = 0.96;

    let usual = book.zoom * usual_scale(tracks.len());
    let chapter = engrave_at(book, song, page, tracks, usual);
    let tallest = chapter
        .figures
        .iter()
        .map(|figure| figure.height)
        .fold(0.0, f32::max);
    let fitting = book.size.body_height() / (tallest * usual);
    if tracks.len() == 1 || fitting >= 1.0 {
        return chapter;
    }
    drop(chapter);

    let scale = (usual * fitting * SPARE).max(book.zoom * SMALLEST_SCORE);
    engrave_at(book, song, page, tracks, scale)
}

fn engrave_at(
    book: &Book,
    song: &Song,
    page: &Page,
    tracks: &[TrackIndex],
    scale: f32,
) -> EngravedChapter {
    let chapter = fitted(page, book, scale).chapter(song, tracks);
    let mut figures = Vec::new();
    let mut has_music = false;
    for block in chapter.blocks() {
        has_music |= matches!(block, Block::System { .. });
        figures.extend(engrave_block(book.area(scale), song, &block));
    }
    EngravedChapter {
        figures,
        scale,
        has_music,
        legend: chapter.legend,
    }
}
