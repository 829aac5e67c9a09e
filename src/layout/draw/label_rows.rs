//! Packs labels into rows. No label overwrites another: it moves along, wraps, or takes a new row.

use super::label_text::{drawn_text, leeway, wanted_x};
use crate::layout::glyphs::Glyphs;
use crate::layout::labels::{Anchor, Label, Lane};
use crate::layout::plan::{ColumnIndex, Spacing};
use crate::layout::role::Role;
use crate::layout::sheet::Sheet;
use crate::layout::text::{text_width, wrap};
use std::borrow::Cow;
use std::ops::Range;

/// A text that wraps gets at least this width, even if it must start left of its beat for that.
const NARROWEST_WRAP: usize = 24;
/// Only so many of the last rows are searched for a gap, which bounds the work.
const SEARCHED_ROWS: usize = 8;

/// The spaces between two labels at the start of a bar.
const GAP: usize = 1;
const SECTION_GAP: usize = 2;

/// The rows of one lane in one system.
pub(super) struct LabelRows<'a> {
    page_width: usize,
    /// A label goes in the first row that has room for it.
    rows: Vec<Vec<LabelPiece<'a>>>,
    /// The last label, if it stands at the start of a bar.
    at_bar_start: Option<Predecessor>,
}

/// A label, or one line of a label that wraps.
struct LabelPiece<'a> {
    x: Range<usize>,
    text: Cow<'a, str>,
    role: Role,
}

#[derive(Clone, Copy)]
struct Predecessor {
    column: ColumnIndex,
    end_x: usize,
}

impl<'a> LabelRows<'a> {
    pub(super) fn new(page_width: usize) -> Self {
        Self {
            page_width,
            rows: Vec::new(),
            at_bar_start: None,
        }
    }

    pub(super) fn add(&mut self, label: &'a Label, spacing: &Spacing, glyphs: Glyphs) {
        let text = drawn_text(label, spacing, glyphs);
        let x = wanted_x(label, spacing);
        let leeway = leeway(label, spacing);
        let width = text_width(&text);

        let is_prose = matches!(label.lane, Lane::Text | Lane::Section) && width > NARROWEST_WRAP;
        let room = if is_prose {
            self.page_width.saturating_sub(*leeway.start())
        } else {
            self.page_width
        };
        if width > room {
            self.add_wrapped(&text, x, label.role);
            return;
        }

        let x = self.after_predecessor(label, x.min(self.page_width - width), width);
        let x = self.moved_along(x, *leeway.end(), width);
        let row = self.find_or_add_rows(x..x + width, 1);
        self.rows[row].push(LabelPiece {
            x: x..x + width,
            text,
            role: label.role,
        });
    }

    /// Puts the first row last, so that it is next to a staff below.
    pub(super) fn turn_upside_down(&mut self) {
        self.rows.reverse();
    }

    pub(super) fn draw(self, sheet: &mut Sheet) {
        for mut row in self.rows {
            row.sort_unstable_by_key(|piece| piece.x.start);
            let mut x = 0;
            for piece in row {
                sheet.pad(piece.x.start - x);
                sheet.push(&piece.text, piece.role);
                x = piece.x.end;
            }
            sheet.end_row();
        }
    }

    /// Labels at the start of one bar follow each other, as far as the page allows.
    fn after_predecessor(&mut self, label: &Label, wanted_x: usize, width: usize) -> usize {
        let predecessor = self.at_bar_start.take();
        if !matches!(
            label.anchor,
            Anchor::AtBarStart | Anchor::Caption | Anchor::AtMargin
        ) {
            return wanted_x;
        }

        let mut x = wanted_x;
        if let Some(predecessor) = predecessor
            && predecessor.column == label.first
        {
            let gap = match label.lane {
                Lane::Section => SECTION_GAP,
                _ => GAP,
            };
            let following = predecessor.end_x + gap;
            if following + width <= self.page_width {
                x = x.max(following);
            }
        }
        self.at_bar_start = Some(Predecessor {
            column: label.first,
            end_x: x + width,
        });
        x
    }

    /// Moves a label to the right, up to `last_x`, if that saves a new row.
    fn moved_along(&self, x: usize, last_x: usize, width: usize) -> usize {
        if last_x <= x {
            return x;
        }
        let searched = &self.rows[self.rows.len().saturating_sub(SEARCHED_ROWS)..];
        let has_place = |xs: Range<usize>| searched.iter().any(|row| is_free(row, &xs));
        if has_place(x..x + width) {
            return x;
        }
        // A second space keeps the two labels from reading as one.
        let mut places = x + 1..=last_x.min(self.page_width - width);
        places.find(|&x| has_place(x - 1..x + width)).unwrap_or(x)
    }

    /// The lines reach to the right edge of the page.
    fn add_wrapped(&mut self, text: &str, wanted_x: usize, role: Role) {
        let longest_word = text.split(' ').map(text_width).max().unwrap_or(0);
        let least_room = longest_word.max(NARROWEST_WRAP);
        let x = wanted_x.min(self.page_width.saturating_sub(least_room));

        let lines = wrap(text, self.page_width - x);
        let first_row = self.find_or_add_rows(x..self.page_width, lines.len());
        for (row, line) in self.rows[first_row..].iter_mut().zip(lines) {
            row.push(LabelPiece {
                x: x..x + text_width(line),
                text: line.to_string().into(),
                role,
            });
        }
    }

    /// Finds or adds `count` rows under each other that are free at `x`. Returns the first.
    fn find_or_add_rows(&mut self, x: Range<usize>, count: usize) -> usize {
        let mut first = self.rows.len().saturating_sub(SEARCHED_ROWS);
        while !self.are_free(first, count, &x) {
            first += 1;
        }
        if self.rows.len() < first + count {
            self.rows.resize_with(first + count, Vec::new);
        }
        first
    }

    /// A row that does not exist yet is free.
    fn are_free(&self, first: usize, count: usize, x: &Range<usize>) -> bool {
        let mut rows = self.rows[first..].iter().take(count);
        rows.all(|row| is_free(row, x))
    }
}

/// A space must stay between any two pieces.
fn is_free(row: &[LabelPiece], x: &Range<usize>) -> bool {
    row.iter()
        .all(|piece| piece.x.end < x.start || x.end < piece.x.start)
}
