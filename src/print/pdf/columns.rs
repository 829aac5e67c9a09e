//! Sets figures in two columns to a page.

use crate::layout::{Drawing, Figure, PageTurn, Point};

/// A column may end this much of its room early, to end with a section.
const MOST_WASTE: f32 = 0.15;

/// The room between the columns and what stands above them.
const GAP_ABOVE: f32 = 8.0;

#[derive(Debug, Clone, Copy)]
pub(super) struct ColumnFrame {
    /// Where the second column starts.
    pub(super) second_x: f32,
    /// The height of the columns on the first page, and on the others.
    pub(super) first_room: f32,
    pub(super) room: f32,
}

/// It includes the gap before each figure.
pub(super) fn height_of(figures: &[Figure]) -> f32 {
    figures
        .iter()
        .map(|figure| figure.gap + figure.height)
        .sum()
}

/// Returns a figure for each page.
pub(super) fn in_two_columns(figures: Vec<Figure>, frame: ColumnFrame) -> Vec<Figure> {
    let mut lengths = Vec::new();
    let mut rest = &figures[..];
    let mut room = frame.first_room - GAP_ABOVE;
    while !rest.is_empty() {
        let page = column_lengths(rest, room);
        rest = &rest[page.left + page.right..];
        lengths.push(page);
        room = frame.room;
    }

    let mut pages = Vec::new();
    let mut figures = figures.into_iter();
    for ColumnLengths { left, right } in lengths {
        let mut page = Figure {
            drawing: Drawing::default(),
            height: 0.0,
            gap: GAP_ABOVE,
            turn: if pages.is_empty() {
                PageTurn::Stranding
            } else {
                PageTurn::Easy
            },
        };
        add_column(figures.by_ref().take(left), 0.0, &mut page);
        add_column(figures.by_ref().take(right), frame.second_x, &mut page);
        pages.push(page);
    }
    pages
}

/// How many figures go in each column of a page.
struct ColumnLengths {
    left: usize,
    right: usize,
}

/// On the last page, the two columns are about as tall.
fn column_lengths(figures: &[Figure], room: f32) -> ColumnLengths {
    // If all the rest fits the second column, this is the last page.
    let mut ends = column_ends(figures, room);
    ends.retain(|end| end.index + most_that_fit(&figures[end.index..], room) == figures.len());
    let taller = |end: &ColumnEnd| end.height.max(height_of(&figures[end.index..]));
    let unevenness = |end: &ColumnEnd| match end.turn {
        PageTurn::Easy => taller(end),
        _ => taller(end) + room * MOST_WASTE,
    };
    if let Some(end) = ends
        .iter()
        .min_by(|one, other| unevenness(one).total_cmp(&unevenness(other)))
    {
        return ColumnLengths {
            left: end.index,
            right: figures.len() - end.index,
        };
    }
    let left = full_column(figures, room);
    let right = full_column(&figures[left..], room);
    ColumnLengths { left, right }
}

/// A place where a column may end.
struct ColumnEnd {
    /// The index of the first figure after it.
    index: usize,
    height: f32,
    turn: PageTurn,
}

/// The ends that strand no heading and split no line, from the top down.
fn column_ends(figures: &[Figure], room: f32) -> Vec<ColumnEnd> {
    let mut ends = Vec::new();
    let mut height = 0.0;
    for index in 1..=most_that_fit(figures, room) {
        height += height_of(&figures[index - 1..index]);
        let turn = figures.get(index).map_or(PageTurn::Easy, |next| next.turn);
        if matches!(turn, PageTurn::Easy | PageTurn::Awkward) {
            ends.push(ColumnEnd {
                index,
                height,
                turn,
            });
        }
    }
    ends
}

/// The first figure counts even if it is too tall.
fn most_that_fit(figures: &[Figure], room: f32) -> usize {
    let mut height = 0.0;
    for (index, figure) in figures.iter().enumerate() {
        height += figure.gap + figure.height;
        if height > room {
            return index.max(1);
        }
    }
    figures.len()
}

fn full_column(figures: &[Figure], room: f32) -> usize {
    let ends = column_ends(figures, room);
    let is_good =
        |end: &&ColumnEnd| end.turn == PageTurn::Easy && end.height >= room * (1.0 - MOST_WASTE);
    match ends.iter().rfind(is_good).or(ends.last()) {
        Some(end) => end.index,
        None => most_that_fit(figures, room),
    }
}

fn add_column(figures: impl Iterator<Item = Figure>, x: f32, page: &mut Figure) {
    let mut y = 0.0;
    for (index, figure) in figures.enumerate() {
        if index > 0 {
            y += figure.gap;
        }
        page.drawing.add(figure.drawing, Point::new(x, y));
        y += figure.height;
    }
    page.height = page.height.max(y);
}
