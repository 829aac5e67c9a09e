//! Text on paper. Each line is a figure, so that a long text may go on over a page.

use super::drawing::{Drawing, Point};
use super::figure::{Figure, PageTurn};
use super::marking::Marking;
use super::text_style::TextStyle;
use super::type_area::{Align, TypeArea};

/// The room between two blocks.
pub(super) const BLOCK_GAP: f32 = 11.0;
/// How far a text stands in from its title.
pub(super) const INDENT: f32 = 12.0;

/// The figures of one block, as they are set.
pub(super) struct Prose<'a> {
    pub(super) area: TypeArea<'a>,
    figures: Vec<Figure>,
    next_gap: f32,
    next_turn: PageTurn,
}

impl<'a> Prose<'a> {
    pub(super) fn new(area: TypeArea<'a>) -> Self {
        Self {
            area,
            figures: Vec::new(),
            next_gap: BLOCK_GAP,
            next_turn: PageTurn::Easy,
        }
    }

    pub(super) fn finish(self) -> Vec<Figure> {
        self.figures
    }

    /// Says what comes between the last figure and the next.
    pub(super) fn separate(&mut self, gap: f32, turn: PageTurn) {
        self.next_gap = gap;
        self.next_turn = turn;
    }

    /// What follows it stays on its page.
    pub(super) fn heading(&mut self, text: &str) {
        self.paragraph(text, TextStyle::HEADING, 0.0);
        self.separate(3.0, PageTurn::Stranding);
    }

    pub(super) fn paragraph(&mut self, text: &str, style: TextStyle, indent: f32) {
        self.set(text, style, Align::Left, indent);
    }

    pub(super) fn centred(&mut self, text: &str, style: TextStyle) {
        self.set(text, style, Align::Centre, 0.0);
    }

    fn set(&mut self, text: &str, style: TextStyle, align: Align, indent: f32) {
        let x = match align {
            Align::Left => indent,
            Align::Centre => self.area.width / 2.0,
            Align::Right => self.area.width,
        };
        let baseline = Point::new(x, style.leading() - style.descent());
        for line in text.lines() {
            for row in self.area.wrap(line, style, self.area.width - indent) {
                let mut drawing = Drawing::default();
                self.area.set(&mut drawing, row, style, align, baseline);
                self.add(drawing, style.leading());
            }
        }
    }

    /// Sets markings side by side, in as many rows as they need.
    pub(super) fn flow(&mut self, markings: Vec<Marking>, gap: f32, row_gap: f32) {
        let mut row = Marking::default();
        for marking in markings {
            if row.width > 0.0 && row.width + gap + marking.width > self.area.width {
                self.add_marking(std::mem::take(&mut row), 0.0);
                self.next_gap = row_gap;
            }
            row = row.followed_by(gap, marking);
        }
        if row.width > 0.0 {
            self.add_marking(row, 0.0);
        }
    }

    pub(super) fn add_marking(&mut self, marking: Marking, x: f32) {
        let mut drawing = Drawing::default();
        drawing.add(marking.drawing, Point::new(x, marking.height));
        self.add(drawing, marking.height);
    }

    fn add(&mut self, drawing: Drawing, height: f32) {
        self.figures.push(Figure {
            drawing,
            height,
            gap: self.next_gap,
            turn: self.next_turn,
        });
        self.separate(0.0, PageTurn::Awkward);
    }
}
