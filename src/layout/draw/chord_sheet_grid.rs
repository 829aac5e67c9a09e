//! A line of a chord sheet that nobody sings, as rows of bars.

use super::chord_sheet_piece::{COUNT_GAP, Piece, end_of};
use crate::layout::chord_sheet::{BARS_PER_ROW, Cell, GridBar};
use crate::layout::role::Role;
use crate::layout::text::text_width;

/// The first bar line of a grid, and its last.
#[derive(Clone, Copy)]
struct Ends {
    opening: &'static str,
    closing: &'static str,
}

const BAR_LINE: &str = "|";
const PLAIN: Ends = Ends {
    opening: BAR_LINE,
    closing: BAR_LINE,
};
const REPEAT_SIGNS: Ends = Ends {
    opening: "|:",
    closing: ":|",
};

/// A repeated grid that takes several rows stands between repeat signs.
pub(super) fn grid_rows<'a>(
    bars: &'a [GridBar],
    count: Option<&'a str>,
    room: usize,
) -> Vec<Vec<Piece<'a>>> {
    let rows = rows_between(PLAIN, bars, count, room);
    if count.is_some() && rows.len() > 1 {
        return rows_between(REPEAT_SIGNS, bars, count, room);
    }
    rows
}

fn rows_between<'a>(
    ends: Ends,
    bars: &'a [GridBar],
    count: Option<&'a str>,
    room: usize,
) -> Vec<Vec<Piece<'a>>> {
    let bar_line = Piece::new(BAR_LINE, Role::BarLine);
    let mut rows = Vec::new();
    let mut row = vec![Piece::new(ends.opening, Role::BarLine)];
    for (index, bar) in bars.iter().enumerate() {
        let mut pieces: Vec<Piece> = bar.cells.iter().map(piece_of_cell).collect();
        if index + 1 < bars.len() {
            pieces.push(bar_line);
        } else {
            pieces.push(Piece::new(ends.closing, Role::BarLine));
            pieces.extend(count.map(|count| Piece::new(count, Role::Structure)));
        }

        let width: usize = pieces
            .iter()
            .map(|piece| gap_before(piece) + text_width(piece.text))
            .sum();
        let is_full = index.is_multiple_of(BARS_PER_ROW) || end_of(&row) + width > room;
        if index > 0 && is_full {
            rows.push(std::mem::replace(&mut row, vec![bar_line]));
        }
        for piece in pieces {
            let mut piece = piece.at(end_of(&row) + gap_before(&piece));
            if piece.end() > room {
                rows.push(std::mem::take(&mut row));
                piece.x = 0;
            }
            row.push(piece);
        }
    }
    rows.push(row);
    rows
}

fn gap_before(piece: &Piece) -> usize {
    if piece.role == Role::Structure {
        COUNT_GAP
    } else {
        1
    }
}

fn piece_of_cell(cell: &Cell) -> Piece<'_> {
    match cell {
        Cell::Chord(mark) => Piece::of_chord(mark),
        Cell::Hold => Piece::new(cell.text(), Role::Faint),
    }
}
