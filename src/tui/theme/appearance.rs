//! Chooses the theme, from what the user has asked for and what is known of the terminal.

use super::ink::Ink;
use super::own_colours::{ColourValue, OwnColour, own_colours};
use super::palette::{Brightness, Depth, Palette};
use super::rgb::Rgb;
use super::styles::{Backdrop, Theme};
use crate::print::Colouring;
use crate::store::{Settings, ThemeChoice};
use std::env;

/// A terminal whose `TERM` contains one of these has 256 colours at least.
const COLOURFUL_TERMINALS: [&str; 7] = [
    "256color",
    "direct",
    "alacritty",
    "foot",
    "ghostty",
    "kitty",
    "wezterm",
];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Colours {
    None,
    /// The terminal's own 16.
    Basic,
    Tinted,
}

#[derive(Debug, Clone)]
pub(crate) struct Appearance {
    pub(super) colours: Colours,
    pub(super) depth: Depth,
    /// The user's choice. Without one, the terminal's background decides.
    pub(super) chosen: Option<Brightness>,
    /// What `COLORFGBG` says. It may be left over from another terminal.
    pub(super) hinted: Option<Brightness>,
    pub(super) own_colours: Vec<OwnColour>,
}

impl Appearance {
    /// It reads the environment. A wrong colour is added to the mistakes of the settings.
    pub(crate) fn new(colouring: Colouring, settings: &mut Settings) -> Self {
        let chosen = match settings.theme {
            ThemeChoice::Dark => Some(Brightness::Dark),
            ThemeChoice::Light => Some(Brightness::Light),
            ThemeChoice::Auto | ThemeChoice::Terminal => None,
        };
        let depth = depth_of_terminal();
        let colours = match (colouring, settings.theme, depth) {
            (Colouring::Plain, _, _) => Colours::None,
            (_, ThemeChoice::Terminal, _) | (_, ThemeChoice::Auto, None) => Colours::Basic,
            _ => Colours::Tinted,
        };
        Self {
            colours,
            // Whoever asks for a theme or for a colour has more than 16.
            depth: depth.unwrap_or(Depth::Indexed),
            chosen,
            hinted: hinted_by(&variable("COLORFGBG")),
            own_colours: own_colours(&settings.colours, &mut settings.mistakes),
        }
    }

    pub(crate) fn depends_on_background(&self) -> bool {
        self.colours == Colours::Tinted
    }

    /// `background` is the terminal's, once it has told it.
    pub(crate) fn theme(&self, background: Option<Rgb>) -> Theme {
        let mut theme = match self.colours {
            Colours::None => return Theme::MONOCHROME,
            Colours::Basic => Theme {
                palette: Palette::basic(),
                backdrop: Backdrop::Suits,
            },
            Colours::Tinted => self.tinted_theme(background),
        };
        for own in &self.own_colours {
            theme.palette.set(own.ink, own.colour.at_depth(self.depth));
            if own.ink == Ink::Background {
                theme.backdrop = Backdrop::Painted;
            } else if Ink::NEUTRAL.contains(&own.ink) && theme.backdrop == Backdrop::Unknown {
                theme.backdrop = Backdrop::Suits;
            }
        }
        theme
    }

    fn tinted_theme(&self, background: Option<Rgb>) -> Theme {
        let theme = |ground: Rgb, backdrop: Backdrop| Theme {
            palette: Palette::for_background(ground, self.depth),
            backdrop,
        };
        for own in &self.own_colours {
            if let (Ink::Background, ColourValue::True(painted)) = (own.ink, own.colour) {
                return theme(painted, Backdrop::Painted);
            }
        }
        match (self.chosen, background) {
            (Some(chosen), Some(told)) if chosen != Brightness::of(told) => {
                theme(chosen.usual_background(), Backdrop::Painted)
            }
            (_, Some(told)) => theme(told, Backdrop::Suits),
            (Some(chosen), None) => theme(chosen.usual_background(), Backdrop::Suits),
            (None, None) => {
                let likely = self.hinted.unwrap_or(Brightness::Dark);
                theme(likely.usual_background(), Backdrop::Unknown)
            }
        }
    }
}

/// Returns `None` for a terminal that may have only 16 colours.
fn depth_of_terminal() -> Option<Depth> {
    if cfg!(windows) || matches!(variable("COLORTERM").as_str(), "truecolor" | "24bit") {
        return Some(Depth::True);
    }
    let name = variable("TERM");
    let is_colourful = COLOURFUL_TERMINALS.iter().any(|part| name.contains(part));
    // The real xterm calls itself just `xterm`, as many lesser terminals do.
    let is_real_xterm = name == "xterm" && !variable("XTERM_VERSION").is_empty();
    (is_colourful || is_real_xterm).then_some(Depth::Indexed)
}

/// The variable ends in the number of the background's colour, as in `0;15`.
pub(super) fn hinted_by(colorfgbg: &str) -> Option<Brightness> {
    let background: u8 = colorfgbg.rsplit(';').next()?.parse().ok()?;
    match background {
        0..=6 | 8 => Some(Brightness::Dark),
        7 | 9..=15 => Some(Brightness::Light),
        _ => None,
    }
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_default()
}
