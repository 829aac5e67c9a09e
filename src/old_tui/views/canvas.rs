//! A buffer that clips, and knows the look of each role.
//!
//! Backgrounds are only ever reversed, never coloured: that reads on any theme, and without colour too.

use crate::old_layout::{Role, Sheet, text_width};
use crate::old_print::colour::{self, Weight};
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier, Style};
use ratatui::widgets::Widget;
use std::ops::Range;

pub struct Canvas<'a> {
    pub buffer: &'a mut Buffer,
    pub coloured: bool,
}

impl Canvas<'_> {
    pub fn style(&self, role: Role) -> Style {
        let look = colour::look(role);
        let weight = look
            .weight
            .map_or(Modifier::empty(), |weight| match weight {
                Weight::Bold => Modifier::BOLD,
                Weight::Dim => Modifier::DIM,
                Weight::Italic => Modifier::ITALIC,
            });
        let hue = look
            .hue
            .filter(|_| self.coloured)
            .map_or(Color::Reset, |hue| match hue {
                colour::Hue::Red => Color::Red,
                colour::Hue::Green => Color::Green,
                colour::Hue::Magenta => Color::Magenta,
                colour::Hue::Cyan => Color::Cyan,
            });
        Style::reset().fg(hue).add_modifier(weight)
    }

    pub fn reversed(&self, role: Role) -> Style {
        self.style(role).add_modifier(Modifier::REVERSED)
    }

    /// Places count from the area's corner. Returns the column after the text.
    pub fn text(&mut self, area: Rect, x: usize, y: usize, text: &str, style: Style) -> usize {
        let area = area.intersection(self.buffer.area);
        let (width, top) = (usize::from(area.width), area.y.saturating_add(y as u16));
        if x < width && y < area.height.into() {
            if text.is_ascii() {
                // Most of a frame is ASCII, which needs no search for graphemes.
                for (letter, x) in text.chars().zip(x..width) {
                    self.buffer[(area.x + x as u16, top)]
                        .set_char(letter)
                        .set_style(style);
                }
            } else {
                self.buffer
                    .set_stringn(area.x + x as u16, top, text, width - x, style);
            }
        }
        x + text_width(text)
    }

    pub fn put(&mut self, area: Rect, x: usize, y: usize, text: &str, role: Role) -> usize {
        self.text(area, x, y, text, self.style(role))
    }

    /// Cut with an ellipsis if it is wider than `width`.
    pub fn fitted(
        &mut self,
        area: Rect,
        x: usize,
        y: usize,
        width: usize,
        text: &str,
        style: Style,
    ) {
        let cut = text_width(text) > width;
        let narrow = Rect {
            width: area
                .width
                .min((x + width).saturating_sub(cut.into()) as u16),
            ..area
        };
        self.text(narrow, x, y, text, style);
        if cut && width > 0 {
            self.text(area, x + width - 1, y, "…", style);
        }
    }

    /// Draws a sheet with its first row at `y`, which may be above the area, less its first `hidden` columns.
    pub fn sheet(&mut self, area: Rect, y: isize, hidden: usize, sheet: &Sheet) {
        let rows =
            (-y).max(0) as usize..((area.height as isize - y).max(0) as usize).min(sheet.height());
        for row in rows {
            let mut x = 0;
            for (text, role) in sheet.row(row) {
                let skipped = text
                    .char_indices()
                    .nth(hidden.saturating_sub(x))
                    .map_or("", |(index, _)| &text[index..]);
                self.put(
                    area,
                    x.saturating_sub(hidden),
                    (y + row as isize) as usize,
                    skipped,
                    role,
                );
                x += text_width(text);
            }
        }
    }

    pub fn restyle(
        &mut self,
        area: Rect,
        xs: Range<usize>,
        ys: Range<isize>,
        mut change: impl FnMut(&mut Cell),
    ) {
        let area = area.intersection(self.buffer.area);
        for y in ys.start.max(0)..ys.end.min(area.height as isize) {
            (xs.start..xs.end.min(area.width.into()))
                .for_each(|x| change(&mut self.buffer[(area.x + x as u16, area.y + y as u16)]));
        }
    }

    pub fn widget(&mut self, area: Rect, widget: impl Widget) {
        widget.render(area.intersection(self.buffer.area), self.buffer);
    }

    /// `shown` is the part of `total` that is on screen. Nothing is drawn if that is all of it.
    pub fn scrollbar(&mut self, area: Rect, shown: Range<usize>, total: usize) {
        let rows = usize::from(area.height);
        if shown.len() < total && rows > 0 {
            let length = (rows * shown.len() / total).max(1);
            let start = ((rows - length) * shown.start)
                .div_ceil(total - shown.len())
                .min(rows - length);
            for y in 0..rows {
                let (glyph, role) = if (start..start + length).contains(&y) {
                    ("┃", Role::Title)
                } else {
                    ("│", Role::Faint)
                };
                self.put(area, 0, y, glyph, role);
            }
        }
    }
}
