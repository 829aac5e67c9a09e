//! The colour of each ink on one terminal.

use super::ink::{INKS, Ink, InkRow, InkUse};
use super::rgb::Rgb;
use ratatui::style::Color;

/// What WCAG 2 asks of text.
pub(super) const LEAST_CONTRAST: f32 = 4.5;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Brightness {
    Dark,
    Light,
}

impl Brightness {
    pub(super) fn of(background: Rgb) -> Self {
        if background.is_dark() {
            Self::Dark
        } else {
            Self::Light
        }
    }

    /// The background for which the table of inks is written.
    pub(super) fn usual_background(self) -> Rgb {
        self.colour_in(Ink::Background.row())
    }

    fn colour_in(self, row: &InkRow) -> Rgb {
        match self {
            Self::Dark => row.dark,
            Self::Light => row.light,
        }
    }

    fn strongest_text(self) -> Rgb {
        match self {
            Self::Dark => Rgb::WHITE,
            Self::Light => Rgb::BLACK,
        }
    }
}

/// How many colours a terminal has, if that is enough for tints.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Depth {
    Indexed,
    True,
}

impl Depth {
    pub(super) fn colour(self, wanted: Rgb) -> Color {
        let Rgb([red, green, blue]) = wanted;
        match self {
            Self::Indexed => Color::Indexed(wanted.nearest_index()),
            Self::True => Color::Rgb(red, green, blue),
        }
    }

    fn as_shown(self, wanted: Rgb) -> Rgb {
        match self {
            Self::Indexed => Rgb::of_index(wanted.nearest_index()),
            Self::True => wanted,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Palette([Color; INKS.len()]);

impl Palette {
    pub(super) const COLOURLESS: Self = Self([Color::Reset; INKS.len()]);

    /// The terminal's own colours.
    pub(super) fn basic() -> Self {
        Self(INKS.map(|row| row.basic))
    }

    /// The dark or the light colours, whichever suit the background, fitted to it.
    pub(super) fn for_background(background: Rgb, depth: Depth) -> Self {
        let brightness = Brightness::of(background);
        let moved = |row: &InkRow| {
            let usual = brightness.colour_in(row);
            usual.moved(brightness.usual_background(), background)
        };

        let mut grounds = vec![background];
        for row in INKS.iter().filter(|row| row.used_as == InkUse::Ground) {
            grounds.push(depth.as_shown(moved(row)));
        }

        Self(INKS.map(|row| {
            let usual = brightness.colour_in(&row);
            depth.colour(match row.used_as {
                InkUse::Ground | InkUse::Line => moved(&row),
                InkUse::Text => legible(usual, &grounds, brightness, depth),
                InkUse::Accent => usual,
            })
        }))
    }

    pub(super) fn get(&self, ink: Ink) -> Color {
        self.0[ink as usize]
    }

    pub(super) fn set(&mut self, ink: Ink, colour: Color) {
        self.0[ink as usize] = colour;
    }
}

/// Moves a colour towards white or black, no further than it takes to read it on all the grounds.
fn legible(text: Rgb, grounds: &[Rgb], brightness: Brightness, depth: Depth) -> Rgb {
    const STEPS: u8 = 20;

    let strongest = brightness.strongest_text();
    for step in 0..STEPS {
        let candidate = text.mixed_with(strongest, f32::from(step) / f32::from(STEPS));
        let shown = depth.as_shown(candidate);
        let mut contrasts = grounds.iter().map(|&ground| shown.contrast(ground));
        if contrasts.all(|contrast| contrast >= LEAST_CONTRAST) {
            return candidate;
        }
    }
    strongest
}
