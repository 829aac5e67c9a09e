//! Packs the labels of one lane into rows. No label overwrites another: it moves along, wraps, or takes a new row.

use super::plan::{Label, Lane, Layout, Shape};
use super::sheet::wrap;
use super::spacing::Spacing;
use super::{Glyphs, Role, Sheet, marks, text_width};
use std::ops::Range;

/// A text that wraps gets at least this width, even if it must start left of its beat for that.
const NARROWEST_WRAP: usize = 24;
/// Only so many of the last rows are searched for a gap, which bounds the work.
const SEARCHED_ROWS: usize = 8;

struct Piece {
    x: Range<usize>,
    text: Range<usize>,
    role: Role,
}

#[derive(Default)]
pub struct Lanes {
    /// Kept between lanes for their memory; only the first `used` count.
    rows: Vec<Vec<Piece>>,
    used: usize,
    texts: String,
    /// The column and the right end of the last label, if it stands at a bar line.
    last: Option<(usize, usize)>,
}

impl Lanes {
    pub fn add(&mut self, layout: &Layout, spacing: &Spacing, glyphs: Glyphs, label: &Label) {
        let (text, start) = (&layout.texts[label.text.clone()], self.texts.len());
        let (from, to) = (spacing.x_of(label.from), spacing.x_of(label.to));
        let line = |length: usize| std::iter::repeat_n(glyphs.pick('-', '─'), length);
        let x = match label.shape {
            Shape::AtBeat => from,
            Shape::AtMargin => 0,
            Shape::AtBarStart => spacing.bar_of(label.from).x.start,
            Shape::AtBarEnd => {
                let bar = spacing.bar_of(label.from);
                (bar.x.end + bar.closing().saturating_sub(1)).saturating_sub(text.len())
            }
            Shape::Line { .. } | Shape::Bracket => from,
            Shape::Ending { .. } => spacing.bar_of(label.from).x.start,
        };
        match label.shape {
            Shape::Line { open } => {
                let reach = if open { spacing.width } else { to } - from;
                let text = if reach < text.len() {
                    marks::brief(text)
                } else {
                    text
                };
                self.texts.push_str(text);
                self.texts.extend(line(reach.saturating_sub(text.len())));
                self.texts
                    .extend((!open && reach >= text.len()).then_some(glyphs.pick('|', '┤')));
            }
            Shape::Bracket if to > from + text.len() => {
                let length = to - from - 1 - text.len();
                let left = [glyphs.pick('[', '└')].into_iter().chain(line(length / 2));
                self.texts.extend(
                    left.chain(text.chars())
                        .chain(line(length.div_ceil(2)))
                        .chain([glyphs.pick(']', '┘')]),
                );
            }
            Shape::Ending { open } => {
                let length = (spacing.bar_of(label.to).x.end - x).saturating_sub(text.len() + 2);
                let end = if open {
                    glyphs.pick('-', '─')
                } else {
                    glyphs.pick(']', '┐')
                };
                self.texts.extend(
                    [glyphs.pick('[', '┌')]
                        .into_iter()
                        .chain(text.chars())
                        .chain(line(length))
                        .chain([end]),
                );
            }
            _ => self.texts.push_str(text),
        }
        self.place(start, x, label, layout.width);
    }

    /// Places the text that was just added from `start`.
    fn place(&mut self, start: usize, x: usize, label: &Label, page: usize) {
        let width = text_width(&self.texts[start..]);
        let wraps = matches!(label.lane, Lane::Text | Lane::Section)
            && x + width > page
            && width > NARROWEST_WRAP;
        if !wraps && width <= page {
            let mut x = x.min(page - width);
            // Labels of one bar line follow each other.
            let at_bar_line = matches!(label.shape, Shape::AtBarStart | Shape::AtMargin);
            if let Some((_, end)) = self
                .last
                .filter(|(column, _)| at_bar_line && *column == label.from)
            {
                let after = end + if label.lane == Lane::Section { 2 } else { 1 };
                x = if after + width <= page {
                    x.max(after)
                } else {
                    x
                };
            }
            self.last = at_bar_line.then_some((label.from, x + width));
            let row = self.free_row(x..x + width, 1);
            return self.rows[row].push(Piece {
                x: x..x + width,
                text: start..self.texts.len(),
                role: label.role,
            });
        }
        let text = self.texts.split_off(start);
        let longest_word = text.split(' ').map(text_width).max().unwrap_or(0);
        let room = page
            .saturating_sub(x)
            .max(NARROWEST_WRAP)
            .max(longest_word)
            .min(page);
        let lines: Vec<&str> = wrap(&text, room).collect();
        let first = self.free_row(page - room..page, lines.len());
        for (row, line) in (first..).zip(lines) {
            let (x, start) = (page - room, self.texts.len());
            self.texts.push_str(line);
            self.rows[row].push(Piece {
                x: x..x + text_width(line),
                text: start..self.texts.len(),
                role: label.role,
            });
        }
    }

    /// The first of `count` rows in a row that are free around `x`.
    fn free_row(&mut self, x: Range<usize>, count: usize) -> usize {
        let free = |row: &Vec<Piece>| {
            row.iter()
                .all(|piece| piece.x.end < x.start || x.end < piece.x.start)
        };
        let fits = |&first: &usize| self.rows[first..self.used].iter().take(count).all(free);
        let first = (self.used.saturating_sub(SEARCHED_ROWS)..self.used)
            .find(fits)
            .unwrap_or(self.used);
        self.used = self.used.max(first + count);
        self.rows
            .resize_with(self.used.max(self.rows.len()), Vec::new);
        first
    }

    /// Writes the rows and starts afresh. `upwards` puts the first row last, next to a staff below.
    pub fn flush(&mut self, sheet: &mut Sheet, upwards: bool) {
        let used = std::mem::take(&mut self.used);
        for index in 0..used {
            let row = &mut self.rows[if upwards { used - 1 - index } else { index }];
            row.sort_unstable_by_key(|piece| piece.x.start);
            let mut x = 0;
            for piece in row.drain(..) {
                sheet.pad(piece.x.start - x);
                sheet.push(&self.texts[piece.text], piece.role);
                x = piece.x.end;
            }
            sheet.end_row();
        }
        self.texts.clear();
        self.last = None;
    }
}
