//! Adds a chord sheet to a book. It goes in two columns if that brings it onto one page.

use super::book::{Book, PartPlace};
use super::part::{BookPart, ScaledFigure, SongTitle};
use crate::layout::{
    ChordSheet, Drawing, Figure, PageTurn, Point, engrave_sheet_opening, engrave_sheet_sections,
};
use crate::song::Fret;
use std::io;

const COLUMN_GAP: f32 = 18.0;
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
    let room = book.size.body_height() - height_of(&opening) * book.zoom;
    part.add(opening, book.zoom);

    let sections = engrave_sheet_sections(area, sheet);
    let is_too_long = height_of(&sections) * book.zoom > room;
    let mut scales = SCALES.into_iter().map(|scale| scale * book.zoom);
    if is_too_long
        && let Some(columns) = scales.find_map(|scale| in_two_columns(book, sheet, scale, room))
    {
        part.figures.push(columns);
    } else {
        part.add(sections, book.zoom);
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

/// With the gap before each.
fn height_of(figures: &[Figure]) -> f32 {
    figures
        .iter()
        .map(|figure| figure.gap + figure.height)
        .sum()
}

/// It is `None` if the columns would be taller than `room`.
fn in_two_columns(book: &Book, sheet: &ChordSheet, scale: f32, room: f32) -> Option<ScaledFigure> {
    let mut area = book.area(scale);
    area.width = (area.width - COLUMN_GAP) / 2.0;
    let mut left = engrave_sheet_sections(area, sheet);
    let right = left.split_off(best_split(&left, room / scale)?);

    let mut columns = Figure {
        drawing: Drawing::default(),
        height: 0.0,
        gap: left.first()?.gap,
        turn: PageTurn::Stranding,
    };
    add_column(left, 0.0, &mut columns);
    add_column(right, area.width + COLUMN_GAP, &mut columns);
    Some(ScaledFigure {
        figure: columns,
        scale,
    })
}

/// The index of the figure that starts the second column: at a section if it can be, and near the middle.
fn best_split(figures: &[Figure], room: f32) -> Option<usize> {
    let total = height_of(figures);
    let mut splits = Vec::new();
    let mut left = 0.0;
    for (index, figure) in figures.iter().enumerate() {
        let taller = f32::max(left, total - left - figure.gap + figures[0].gap);
        if taller <= room && figure.turn <= PageTurn::Awkward {
            splits.push(Split {
                index,
                turn: figure.turn,
                taller,
            });
        }
        left += figure.gap + figure.height;
    }
    let best = splits
        .into_iter()
        .min_by_key(|split| (split.turn, split.taller as u32))?;
    Some(best.index)
}

struct Split {
    index: usize,
    turn: PageTurn,
    /// The height of the taller column.
    taller: f32,
}

fn add_column(figures: Vec<Figure>, x: f32, columns: &mut Figure) {
    let mut y = 0.0;
    for (index, figure) in figures.into_iter().enumerate() {
        if index > 0 {
            y += figure.gap;
        }
        columns.drawing.add(figure.drawing, Point::new(x, y));
        y += figure.height;
    }
    columns.height = columns.height.max(y);
}
