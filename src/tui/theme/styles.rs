//! The style of each element, and how each highlight changes a cell.
//!
//! A palette without tints makes do with attributes: lines are dim, the current measure's are not,
//! a selection is underlined and the cursor is reversed.

use super::element::{Highlight, ScreenElement};
use super::ink::Ink;
use super::palette::Palette;
use ratatui::buffer::{Buffer, Cell as ScreenCell};
use ratatui::style::{Color, Modifier, Style};

/// It is the same in a terminal of 256 colours and in one of true colour.
pub(super) const TEXT_ON_CURSOR: Color = Color::Indexed(16);

/// What lies behind the text that has no tint.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Backdrop {
    /// The terminal's background, which suits the palette.
    Suits,
    /// The terminal's background, which may not suit. Ordinary text keeps the terminal's colour.
    Unknown,
    /// The palette's background.
    Painted,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Theme {
    pub(super) palette: Palette,
    pub(super) backdrop: Backdrop,
}

impl Theme {
    pub(crate) const MONOCHROME: Self = Self {
        palette: Palette::COLOURLESS,
        backdrop: Backdrop::Suits,
    };

    /// The dark theme in true colour.
    #[cfg(test)]
    pub(crate) fn dark() -> Self {
        use super::palette::{Brightness, Depth};

        Self {
            palette: Palette::for_background(Brightness::Dark.usual_background(), Depth::True),
            backdrop: Backdrop::Suits,
        }
    }

    /// The style replaces whatever a cell had before.
    pub(crate) fn style(&self, element: impl Into<ScreenElement>) -> Style {
        let element = element.into();
        let pen = element.pen();
        let colour = self.palette.get(pen.ink);
        let mut style = Style::reset().fg(colour).add_modifier(pen.modifier);

        let is_faint = matches!(pen.ink, Ink::Faint | Ink::StringLine | Ink::Border);
        if is_faint && colour == Color::Reset {
            style = style.dim();
        }
        match element {
            ScreenElement::Current => style.patch(self.marked_row()),
            ScreenElement::Cursor | ScreenElement::Caret => style.patch(self.cursor()),
            _ => style,
        }
    }

    pub(crate) fn highlight(&self, highlight: Highlight, cell: &mut ScreenCell) {
        match highlight {
            Highlight::Surface => self.tint_if_bare(Ink::Surface, cell),
            Highlight::MarkedRow => {
                cell.set_style(self.marked_row());
            }
            Highlight::Loop => self.tint(Ink::LoopTint, Ink::LoopLine, cell),
            Highlight::Selection => {
                self.tint(Ink::Selection, Ink::SelectionLine, cell);
                if !self.has(Ink::Selection) {
                    cell.modifier.insert(Modifier::UNDERLINED);
                }
            }
            Highlight::CurrentMeasure => {
                self.tint_if_bare(Ink::Measure, cell);
                cell.modifier.remove(Modifier::DIM);
            }
            Highlight::Cursor => {
                cell.set_style(self.cursor());
            }
        }
    }

    /// The last step of drawing a frame.
    pub(crate) fn apply_backdrop(&self, buffer: &mut Buffer) {
        let bare_cells = buffer.content.iter_mut();
        let bare_cells = bare_cells.filter(|cell| cell.bg == Color::Reset);
        match self.backdrop {
            Backdrop::Suits => {}
            Backdrop::Unknown => {
                let neutral = Ink::NEUTRAL.map(|ink| self.palette.get(ink));
                for cell in bare_cells.filter(|cell| neutral.contains(&cell.fg)) {
                    cell.fg = Color::Reset;
                }
            }
            Backdrop::Painted => {
                for cell in bare_cells {
                    cell.bg = self.palette.get(Ink::Background);
                }
            }
        }
    }

    fn has(&self, ink: Ink) -> bool {
        self.palette.get(ink) != Color::Reset
    }

    fn cursor(&self) -> Style {
        if !self.has(Ink::Cursor) {
            return reversed();
        }
        let ground = self.palette.get(Ink::Cursor);
        Style::new().fg(TEXT_ON_CURSOR).bg(ground).not_dim()
    }

    fn marked_row(&self) -> Style {
        if !self.has(Ink::Selection) {
            return reversed();
        }
        Style::new().bg(self.palette.get(Ink::Selection))
    }

    /// The lines of the strings take the tint's hue, which tells two tints apart in few colours.
    fn tint(&self, ground: Ink, line: Ink, cell: &mut ScreenCell) {
        cell.bg = self.palette.get(ground);
        let is_line = if self.has(Ink::StringLine) {
            [Ink::StringLine, Ink::LoopLine]
                .map(|ink| self.palette.get(ink))
                .contains(&cell.fg)
        } else {
            cell.modifier.contains(Modifier::DIM)
        };
        if is_line {
            cell.fg = self.palette.get(line);
        }
    }

    fn tint_if_bare(&self, ground: Ink, cell: &mut ScreenCell) {
        if cell.bg == Color::Reset {
            cell.bg = self.palette.get(ground);
        }
    }
}

/// All cells have one colour then, or the reversed ground would be a patchwork.
fn reversed() -> Style {
    Style::new().fg(Color::Reset).reversed().not_dim()
}
