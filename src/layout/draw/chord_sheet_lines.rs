//! Draws one line of a chord sheet, and remembers where it and its chords went.

use super::chord_sheet_grid::grid_rows;
use super::chord_sheet_piece::Piece;
use super::chord_sheet_sung::sung_rows;
use crate::layout::blocks::INDENT;
use crate::layout::chord_sheet::{LineContent, SheetLine};
use crate::layout::sheet::Sheet;
use crate::layout::text::wrap;
use crate::song::Ticks;
use std::ops::Range;

/// Where a line went on the sheet.
#[derive(Debug, Clone)]
pub(crate) struct DrawnLine {
    pub(crate) rows: Range<usize>,
    /// For the first line of a section, the row of the title. Otherwise it is the line's first.
    pub(crate) title_row: usize,
    pub(crate) span: Range<Ticks>,
    times: usize,
    pub(crate) chords: Vec<DrawnChord>,
}

impl DrawnLine {
    /// The last of its chords that has started by a time, on whichever pass that falls in.
    pub(crate) fn chord_at(&self, time: Ticks) -> Option<&DrawnChord> {
        let pass = (self.span.end - self.span.start) / self.times as u64;
        let passes_over = (time - self.span.start).count_of(pass);
        let on_first_pass = time - pass * passes_over.min(self.times as u64 - 1);
        self.chords
            .iter()
            .rfind(|chord| chord.time <= on_first_pass)
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct DrawnChord {
    /// When it is played on the line's first pass.
    pub(crate) time: Ticks,
    pub(crate) row: usize,
    pub(crate) x: Range<usize>,
}

pub(super) fn draw_line(line: &SheetLine, sheet: &mut Sheet) -> DrawnLine {
    let first_row = sheet.height();
    let room = sheet.width().saturating_sub(INDENT);
    let count = line.repeat_count();
    let rows = match &line.content {
        LineContent::Sung(segments) => sung_rows(segments, count.as_deref(), room),
        LineContent::Grid(bars) => grid_rows(bars, count.as_deref(), room),
    };
    let mut writer = RowWriter {
        sheet,
        room,
        chords: Vec::new(),
    };
    for row in rows {
        writer.write(&row);
    }
    DrawnLine {
        chords: writer.chords,
        rows: first_row..sheet.height(),
        title_row: first_row,
        span: line.span.clone(),
        times: line.times,
    }
}

/// Writes rows, and remembers where the chords went.
struct RowWriter<'a> {
    sheet: &'a mut Sheet,
    room: usize,
    chords: Vec<DrawnChord>,
}

impl RowWriter<'_> {
    /// A row with nothing to read is left out.
    fn write(&mut self, row: &[Piece]) {
        if row.iter().all(|piece| piece.text.trim().is_empty()) {
            return;
        }
        self.sheet.pad(INDENT);
        let mut x = 0;
        for piece in row {
            self.sheet.pad(piece.x - x);
            x = piece.end();
            // Only a name that is wider than the page is cut.
            let fitting = if x > self.room {
                wrap(piece.text, self.room.saturating_sub(piece.x))[0]
            } else {
                piece.text
            };
            self.sheet.push(fitting, piece.role);
            if let Some(time) = piece.time {
                self.chords.push(DrawnChord {
                    time,
                    row: self.sheet.height(),
                    x: INDENT + piece.x..INDENT + x,
                });
            }
        }
        self.sheet.end_row();
    }
}
