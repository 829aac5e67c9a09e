//! A part of the screen to draw on, with the theme and the glyphs to draw in.

use crate::layout::{Glyphs, Sheet, text_width};
use crate::tui::input::Keymap;
use crate::tui::theme::{Highlight, ScreenElement, Theme};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::widgets::{StatefulWidget, Widget};
use std::ops::Range;

/// How much of a drawing is scrolled out at the top and at the left.
#[derive(Debug, Default, Clone, Copy)]
pub(crate) struct ScrollOffset {
    pub(crate) rows: usize,
    pub(crate) columns: usize,
}

/// `x` and `y` count from the corner of the drawing. Whatever falls outside the area is cut off.
pub(crate) struct Canvas<'a> {
    buffer: &'a mut Buffer,
    area: Rect,
    scroll: ScrollOffset,
    theme: &'a Theme,
    glyphs: Glyphs,
    keys: &'a Keymap,
}

impl<'a> Canvas<'a> {
    pub(crate) fn new(
        buffer: &'a mut Buffer,
        theme: &'a Theme,
        glyphs: Glyphs,
        keys: &'a Keymap,
    ) -> Self {
        Self {
            area: buffer.area,
            buffer,
            scroll: ScrollOffset::default(),
            theme,
            glyphs,
            keys,
        }
    }

    /// A canvas for one area of the screen.
    pub(crate) fn within(&mut self, area: Rect) -> Canvas<'_> {
        self.scrolled(area, ScrollOffset::default())
    }

    /// A canvas for a drawing that may be larger than its area.
    pub(crate) fn scrolled(&mut self, area: Rect, scroll: ScrollOffset) -> Canvas<'_> {
        Canvas {
            // The window may have shrunk since the area was worked out.
            area: area.intersection(self.buffer.area),
            buffer: self.buffer,
            scroll,
            theme: self.theme,
            glyphs: self.glyphs,
            keys: self.keys,
        }
    }

    pub(crate) fn area(&self) -> Rect {
        self.area
    }

    pub(crate) fn width(&self) -> usize {
        self.area.width.into()
    }

    /// What borders, scrollbars and the like are drawn with. The music has a setting of its own.
    pub(crate) fn glyphs(&self) -> Glyphs {
        self.glyphs
    }

    /// The keys that hints name.
    pub(crate) fn keys(&self) -> &'a Keymap {
        self.keys
    }

    pub(crate) fn style(&self, element: impl Into<ScreenElement>) -> Style {
        self.theme.style(element)
    }

    pub(crate) fn put(
        &mut self,
        x: usize,
        y: usize,
        text: &str,
        element: impl Into<ScreenElement>,
    ) {
        let Some(row) = self.screen_row(y) else {
            return;
        };
        let Some(column) = self.screen_column(x.max(self.scroll.columns)) else {
            return;
        };
        let text = without_first(self.scroll.columns.saturating_sub(x), text);
        let style = self.style(element);

        // Most of a frame is ASCII, which needs no search for graphemes.
        if text.is_ascii() {
            for (column, letter) in (column..self.area.right()).zip(text.chars()) {
                self.buffer[(column, row)].set_char(letter).set_style(style);
            }
        } else {
            let room = usize::from(self.area.right() - column);
            self.buffer.set_stringn(column, row, text, room, style);
        }
    }

    /// Draws the rows of a sheet that show, when its first row is at `top`.
    pub(crate) fn put_sheet(&mut self, top: usize, sheet: &Sheet) {
        for y in overlap(top..top + sheet.height(), self.shown_rows()) {
            self.put_row(y, sheet, y - top);
        }
    }

    pub(crate) fn put_row(&mut self, y: usize, sheet: &Sheet, row: usize) {
        let mut x = 0;
        for run in sheet.row(row) {
            self.put(x, y, run.text, run.role);
            x += text_width(run.text);
        }
    }

    pub(crate) fn highlight(&mut self, xs: Range<usize>, ys: Range<usize>, highlight: Highlight) {
        for y in overlap(ys, self.shown_rows()) {
            for x in xs.clone() {
                if let Some(row) = self.screen_row(y)
                    && let Some(column) = self.screen_column(x)
                {
                    let cell = &mut self.buffer[(column, row)];
                    self.theme.highlight(highlight, cell);
                }
            }
        }
    }

    pub(crate) fn highlight_all(&mut self, highlight: Highlight) {
        for point in self.area.positions() {
            self.theme.highlight(highlight, &mut self.buffer[point]);
        }
    }

    /// Fills the area with one of ratatui's widgets.
    pub(crate) fn render(&mut self, widget: impl Widget) {
        if !self.area.is_empty() {
            widget.render(self.area, self.buffer);
        }
    }

    pub(crate) fn render_stateful<W: StatefulWidget>(&mut self, widget: W, state: &mut W::State) {
        if !self.area.is_empty() {
            widget.render(self.area, self.buffer, state);
        }
    }

    fn shown_rows(&self) -> Range<usize> {
        self.scroll.rows..self.scroll.rows + usize::from(self.area.height)
    }

    fn screen_row(&self, y: usize) -> Option<u16> {
        let offset = u16::try_from(y.checked_sub(self.scroll.rows)?).ok()?;
        if offset >= self.area.height {
            return None;
        }
        Some(self.area.y + offset)
    }

    fn screen_column(&self, x: usize) -> Option<u16> {
        let offset = u16::try_from(x.checked_sub(self.scroll.columns)?).ok()?;
        if offset >= self.area.width {
            return None;
        }
        Some(self.area.x + offset)
    }
}

fn overlap(one: Range<usize>, other: Range<usize>) -> Range<usize> {
    one.start.max(other.start)..one.end.min(other.end)
}

/// The text that is left when so many columns are cut from its start.
fn without_first(columns: usize, text: &str) -> &str {
    for (start, _) in text.char_indices() {
        if text_width(&text[..start]) >= columns {
            return &text[start..];
        }
    }
    ""
}
