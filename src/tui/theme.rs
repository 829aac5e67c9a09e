//! The look of everything on screen. No other file of the viewer names a colour.
//!
//! A background is only ever reversed, never coloured: that reads on any terminal's theme, and
//! without colour too.

use crate::layout::Role;
use crate::print::style_of;
use anstyle::Effects;
use ratatui::buffer::Cell as ScreenCell;
use ratatui::style::{Color, Modifier, Style};

/// What a piece of the screen is. The theme gives each its style.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum ScreenElement {
    /// Text that looks as it does in print.
    Printed(Role),
    /// The current tab, or the marked row of a list.
    Current,
    StatusLine,
    Border,
    ScrollbarThumb,
    /// A line that is being typed.
    Input,
    /// The letter of that line before which the next one goes.
    Caret,
    Message,
    /// What is switched on for practice, and how the song is arranged.
    Switches,
    Artist,
    Capo,
    /// A note of the current beat, on the fretboard.
    SoundingNote,
    /// The measures of the overview in which a track plays.
    Activity,
    OverviewCursor,
}

impl From<Role> for ScreenElement {
    fn from(role: Role) -> Self {
        Self::Printed(role)
    }
}

/// What is laid over a staff after it is drawn.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Highlight {
    Loop,
    CurrentMeasure,
    Selection,
    /// The current beat, and the number of its measure.
    Cursor,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Theme {
    /// The terminal's own sixteen colours.
    Coloured,
    Monochrome,
}

impl Theme {
    pub(super) fn style(self, element: impl Into<ScreenElement>) -> Style {
        match element.into() {
            ScreenElement::Printed(role) => self.printed(role),
            ScreenElement::Current | ScreenElement::Caret => self.printed(Role::Title).reversed(),
            ScreenElement::StatusLine => self.printed(Role::Plain).reversed(),
            ScreenElement::Border => self.printed(Role::Faint),
            ScreenElement::ScrollbarThumb | ScreenElement::Input => self.printed(Role::Title),
            ScreenElement::Message => self.printed(Role::Marker),
            ScreenElement::Switches | ScreenElement::Capo => self.printed(Role::Structure),
            ScreenElement::Artist | ScreenElement::Activity => self.printed(Role::Technique),
            ScreenElement::SoundingNote => self.printed(Role::Technique).reversed().bold(),
            ScreenElement::OverviewCursor => self.printed(Role::Marker).reversed(),
        }
    }

    pub(super) fn highlight(self, highlight: Highlight, cell: &mut ScreenCell) {
        match highlight {
            Highlight::Loop => cell.modifier.insert(Modifier::UNDERLINED),
            Highlight::CurrentMeasure => {
                // The lines of the strings light up, and the frets stay as they are.
                if cell.modifier.contains(Modifier::DIM) {
                    cell.modifier.remove(Modifier::DIM);
                    cell.fg = self.accent();
                }
            }
            Highlight::Selection => flip(cell),
            Highlight::Cursor => {
                flip(cell);
                cell.fg = self.accent();
            }
        }
    }

    fn accent(self) -> Color {
        self.colour(style_of(Role::Technique))
    }

    /// The style replaces whatever a cell had before.
    fn printed(self, role: Role) -> Style {
        let in_print = style_of(role);
        let mut style = Style::reset().fg(self.colour(in_print));
        if in_print.get_effects().contains(Effects::BOLD) {
            style = style.bold();
        }
        if in_print.get_effects().contains(Effects::DIMMED) {
            style = style.dim();
        }
        if in_print.get_effects().contains(Effects::ITALIC) {
            style = style.italic();
        }
        style
    }

    fn colour(self, in_print: anstyle::Style) -> Color {
        let colour = match self {
            Self::Coloured => in_print.get_fg_color(),
            Self::Monochrome => None,
        };
        match colour {
            Some(anstyle::Color::Ansi(named)) => Color::Indexed(named as u8),
            Some(anstyle::Color::Ansi256(indexed)) => Color::Indexed(indexed.index()),
            Some(anstyle::Color::Rgb(rgb)) => Color::Rgb(rgb.r(), rgb.g(), rgb.b()),
            None => Color::Reset,
        }
    }
}

/// A second flip undoes the first, so the cursor still stands out within a selection.
fn flip(cell: &mut ScreenCell) {
    cell.modifier.toggle(Modifier::REVERSED);
    cell.modifier.remove(Modifier::DIM);
}
