//! Draws one line of a chord sheet: chords over words, or a grid of bars. Both wrap to any width.

use crate::layout::blocks::INDENT;
use crate::layout::chord_sheet::{
    BARS_PER_ROW, Cell, ChordMark, GridBar, LineContent, Segment, SheetLine,
};
use crate::layout::role::Role;
use crate::layout::sheet::Sheet;
use crate::layout::text::{text_width, wrap};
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
    let mut writer = RowWriter {
        room: sheet.width().saturating_sub(INDENT),
        sheet,
        chords: Vec::new(),
    };
    match &line.content {
        LineContent::Sung(segments) => draw_sung(segments, line.repeat_count(), &mut writer),
        LineContent::Grid(bars) => draw_grid(bars, line.repeat_count(), &mut writer),
    }
    DrawnLine {
        chords: writer.chords,
        rows: first_row..sheet.height(),
        title_row: first_row,
        span: line.span.clone(),
        times: line.times,
    }
}

/// A text at a column of a row.
#[derive(Debug, Clone, Copy)]
struct Piece<'a> {
    x: usize,
    text: &'a str,
    role: Role,
    /// A chord has one.
    time: Option<Ticks>,
}

impl<'a> Piece<'a> {
    fn new(text: &'a str, role: Role) -> Self {
        Self {
            x: 0,
            text,
            role,
            time: None,
        }
    }

    fn of_chord(mark: &'a ChordMark) -> Self {
        Self {
            time: Some(mark.time),
            ..Self::new(&mark.name, Role::Chord)
        }
    }

    fn at(self, x: usize) -> Self {
        Self { x, ..self }
    }

    fn end(&self) -> usize {
        self.x + text_width(self.text)
    }
}

fn end_of(row: &[Piece]) -> usize {
    row.last().map_or(0, Piece::end)
}

/// Writes rows, and remembers where the chords went.
struct RowWriter<'a> {
    sheet: &'a mut Sheet,
    room: usize,
    chords: Vec<DrawnChord>,
}

impl RowWriter<'_> {
    /// No pieces make no row.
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

/// A word or a part of one, with the chord over its start.
#[derive(Debug, Clone, Copy)]
struct Atom<'a> {
    chord: Option<&'a ChordMark>,
    /// The space after a word is part of it.
    text: &'a str,
    role: Role,
}

fn draw_sung(segments: &[Segment], count: Option<String>, writer: &mut RowWriter) {
    let count = count.map(|count| format!("  {count}"));
    let mut atoms = atoms_of(segments, writer.room);
    atoms.extend(count.as_deref().map(|text| Atom {
        chord: None,
        text,
        role: Role::Structure,
    }));

    let mut rows = SungRows::default();
    let is_one_word = |one: &Atom, next: &Atom| {
        !one.text.is_empty() && !one.text.ends_with(' ') && !next.text.starts_with(' ')
    };
    for word in atoms.chunk_by(is_one_word) {
        if rows.width_with(word) > writer.room {
            rows.flush(writer);
        }
        for atom in word {
            if rows.width_with(&[*atom]) > writer.room {
                rows.flush(writer);
            }
            rows.add(*atom);
        }
    }
    rows.flush(writer);
}

/// None is wider than `room`.
fn atoms_of(segments: &[Segment], room: usize) -> Vec<Atom<'_>> {
    let mut atoms = Vec::new();
    for segment in segments {
        let mut texts = Vec::new();
        for word in segment.words.split_inclusive(' ') {
            let mut parts = wrap(word, room);
            // The last part keeps the space.
            let last = parts.pop().unwrap_or_default();
            parts.push(&word[word.trim_end().len() - last.len()..]);
            texts.extend(parts);
        }
        if texts.is_empty() {
            texts.push("");
        }
        let mut chord = segment.chord.as_ref();
        for text in texts {
            atoms.push(Atom {
                chord: chord.take(),
                text,
                role: Role::Lyric,
            });
        }
    }
    atoms
}

/// A row of chords and the row of words under it.
#[derive(Debug, Default, Clone)]
struct SungRows<'a> {
    chords: Vec<Piece<'a>>,
    words: Vec<Piece<'a>>,
}

impl<'a> SungRows<'a> {
    fn add(&mut self, atom: Atom<'a>) {
        let words_end = end_of(&self.words);
        let mut x = words_end;
        let mut text = Piece::new(atom.text, atom.role);
        if let Some(mark) = atom.chord {
            x = x.max(self.chords.last().map_or(0, |last| last.end() + 1));
            let chord = Piece::of_chord(mark).at(x);
            self.chords.push(chord);
            if atom.text.is_empty() {
                // The words go on after a chord that stands in a rest.
                text = Piece::new(" ", Role::Plain);
                self.words.push(text.at(chord.end()));
                return;
            }
        }
        let is_within_word = self
            .words
            .last()
            .is_some_and(|last| !last.text.ends_with(' '));
        if is_within_word {
            for gap in words_end..x {
                self.words.push(Piece::new("-", Role::Lyric).at(gap));
            }
        }
        self.words.push(text.at(x));
    }

    /// How wide the rows would be with some more atoms.
    fn width_with(&self, atoms: &[Atom<'a>]) -> usize {
        let mut trial = Self {
            chords: Vec::from_iter(self.chords.last().copied()),
            words: Vec::from_iter(self.words.last().copied()),
        };
        for atom in atoms {
            trial.add(*atom);
        }
        let last_word = trial.words.last();
        let words_end = last_word.map_or(0, |last| last.x + text_width(last.text.trim_end()));
        words_end.max(end_of(&trial.chords))
    }

    fn flush(&mut self, writer: &mut RowWriter) {
        writer.write(&self.chords);
        writer.write(&self.words);
        *self = Self::default();
    }
}

/// A repeated grid that takes several rows stands between repeat signs.
fn draw_grid(bars: &[GridBar], count: Option<String>, writer: &mut RowWriter) {
    let count = count.map(|count| format!(" {count}"));
    let count = count.as_deref();
    let mut rows = grid_rows(bars, ["|", "|"], count, writer.room);
    if count.is_some() && rows.len() > 1 {
        rows = grid_rows(bars, ["|:", ":|"], count, writer.room);
    }
    for row in rows {
        writer.write(&row);
    }
}

/// `ends` are the first bar line and the last.
fn grid_rows<'a>(
    bars: &'a [GridBar],
    ends: [&'a str; 2],
    count: Option<&'a str>,
    room: usize,
) -> Vec<Vec<Piece<'a>>> {
    let [opening, closing] = ends.map(|text| Piece::new(text, Role::BarLine));
    let bar_line = Piece::new("|", Role::BarLine);
    let mut rows = Vec::new();
    let mut row = vec![opening];
    for (index, bar) in bars.iter().enumerate() {
        let mut pieces: Vec<Piece> = bar.cells.iter().map(piece_of_cell).collect();
        if index + 1 < bars.len() {
            pieces.push(bar_line);
        } else {
            pieces.push(closing);
            pieces.extend(count.map(|count| Piece::new(count, Role::Structure)));
        }

        let width: usize = pieces.iter().map(|piece| 1 + text_width(piece.text)).sum();
        let is_full = index.is_multiple_of(BARS_PER_ROW) || end_of(&row) + width > room;
        if index > 0 && is_full {
            rows.push(std::mem::replace(&mut row, vec![bar_line]));
        }
        for piece in pieces {
            let mut piece = piece.at(end_of(&row) + 1);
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

fn piece_of_cell(cell: &Cell) -> Piece<'_> {
    match cell {
        Cell::Chord(mark) => Piece::of_chord(mark),
        Cell::Hold => Piece::new(cell.text(), Role::Faint),
    }
}
