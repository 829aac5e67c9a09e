//! Writes phrases one after another, and starts a new row when one is full.

use crate::layout::blocks::INDENT;
use crate::layout::role::Role;
use crate::layout::sheet::Sheet;
use crate::layout::text::{text_width, wrap};
use std::ops::Range;

/// The spaces between two phrases.
const GAP: usize = 2;

pub(super) struct Flow<'a> {
    sheet: &'a mut Sheet,
    x: usize,
}

impl<'a> Flow<'a> {
    pub(super) fn new(sheet: &'a mut Sheet) -> Self {
        Self { sheet, x: 0 }
    }

    /// Its first row stands in as far as the others.
    pub(super) fn indented(sheet: &'a mut Sheet) -> Self {
        let mut flow = Self::new(sheet);
        flow.indent();
        flow
    }

    /// Starts a new row if that keeps the next few phrases from being split over two.
    pub(super) fn keep_together<'text>(&mut self, phrases: impl Iterator<Item = &'text str>) {
        let needed: usize = phrases.map(|phrase| GAP + text_width(phrase)).sum();
        let fits_this_row = self.x + needed <= self.sheet.width();
        let fits_new_row = INDENT - GAP + needed <= self.sheet.width();
        if !fits_this_row && fits_new_row {
            self.sheet.end_row();
            self.indent();
        }
    }

    /// Returns where its last line stands.
    pub(super) fn add(&mut self, phrase: &str, role: Role) -> Range<usize> {
        if self.x > GAP && self.x + GAP + text_width(phrase) > self.sheet.width() {
            self.start_row();
        } else {
            self.sheet.pad(GAP);
            self.x += GAP;
        }
        self.add_at_margin(phrase, role)
    }

    /// Adds a term and, after one space, its plain value. They share a row if any row holds both.
    pub(super) fn add_pair(&mut self, term: &str, role: Role, value: &str) {
        self.keep_together([format!("{term} {value}").as_str()].into_iter());
        self.add(term, role);
        if self.x + 1 + text_width(value) > self.sheet.width() {
            self.start_row();
        } else {
            self.sheet.pad(1);
            self.x += 1;
        }
        self.add_at_margin(value, Role::Plain);
    }

    /// Adds a phrase with no gap before it.
    pub(super) fn add_at_margin(&mut self, phrase: &str, role: Role) -> Range<usize> {
        let mut start = self.x;
        let room = self.sheet.width() - self.x.max(INDENT);
        for (index, line) in wrap(phrase, room).into_iter().enumerate() {
            if index > 0 {
                self.start_row();
            }
            start = self.x;
            self.sheet.push(line, role);
            self.x += text_width(line);
        }
        start..self.x
    }

    /// The gap before the row's first phrase makes up the rest of the indent.
    fn indent(&mut self) {
        self.x = INDENT - GAP;
        self.sheet.pad(self.x);
    }

    fn start_row(&mut self) {
        self.sheet.end_row();
        self.sheet.pad(INDENT);
        self.x = INDENT;
    }
}
