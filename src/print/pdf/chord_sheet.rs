//! Adds a chord sheet to a book. It goes in two columns if that saves a page.

use super::book::{Book, PartPlace};
use super::columns::{ColumnFrame, height_of, in_two_columns};
use super::part::{BookPart, ScaledFigure, SongTitle};
use crate::layout::{ChordSheet, engrave_sheet_opening, engrave_sheet_sections};
use crate::song::Fret;
use std::io;

const COLUMN_GAP: f32 = 18.0;
/// A title and chord boxes that take more of the page than this leave no room for columns.
const TALLEST_OPENING: f32 = 0.75;
/// The sizes of print that are tried for two columns. Any smaller would be hard to sing from.
const SCALES: [f32; 3] = [1.0, 0.92, 0.85];

pub(crate) fn add_chord_sheet(
    book: &mut Book,
    sheet: &ChordSheet,
    title: &SongTitle,
) -> io::Result<()> {
    let mut part = BookPart {
        name: "Chords".to_string(),
        setup: strings_of(sheet),
        figures: Vec::new(),
    };
    let area = book.area(book.zoom);
    let opening = engrave_sheet_opening(area, sheet, &title.title);
    let opening_height = height_of(&opening) * book.zoom;
    part.add(opening, book.zoom);

    let sections = engrave_sheet_sections(area, sheet);
    let height = opening_height + height_of(&sections) * book.zoom;
    let pages = (height / book.size.body_height()).ceil() as usize;
    match columns_on_fewer_pages(book, sheet, opening_height, pages) {
        Some(columns) => part.figures.extend(columns),
        None => part.add(sections, book.zoom),
    }
    book.add_part(title, part, PartPlace::First)
}

/// The tuning, and the capo if there is one.
fn strings_of(sheet: &ChordSheet) -> String {
    let tuning = sheet.heading.tuning.describe();
    match sheet.heading.capo {
        Fret::OPEN => tuning,
        fret => format!("{tuning}, capo {fret}"),
    }
}

/// Returns a figure for each page, in the largest print that takes the fewest.
fn columns_on_fewer_pages(
    book: &Book,
    sheet: &ChordSheet,
    opening_height: f32,
    mut pages: usize,
) -> Option<Vec<ScaledFigure>> {
    let page_height = book.size.body_height();
    if opening_height > page_height * TALLEST_OPENING {
        return None;
    }
    let mut best = None;
    for scale in SCALES.map(|scale| scale * book.zoom) {
        if pages == 1 {
            break;
        }
        let mut area = book.area(scale);
        area.width = (area.width - COLUMN_GAP) / 2.0;
        let frame = ColumnFrame {
            second_x: area.width + COLUMN_GAP,
            first_room: (page_height - opening_height) / scale,
            room: page_height / scale,
        };
        let columns = in_two_columns(engrave_sheet_sections(area, sheet), frame);
        if columns.len() < pages {
            pages = columns.len();
            best = Some(
                columns
                    .into_iter()
                    .map(|figure| ScaledFigure { figure, scale })
                    .collect(),
            );
        }
    }
    best
}
