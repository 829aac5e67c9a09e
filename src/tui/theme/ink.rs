//! The one table of colours. Each ink has one meaning, and a name for the user's settings.

use super::rgb::Rgb;
use ratatui::style::Color::{self, Indexed, Reset};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Ink {
    Background,
    Surface,
    Measure,
    Selection,
    LoopTint,
    Cursor,
    StringLine,
    BarLine,
    Border,
    SelectionLine,
    LoopLine,
    Activity,
    Fret,
    Title,
    Text,
    Lyric,
    Faint,
    Chord,
    Technique,
    LowerVoice,
    Section,
    Place,
    Loop,
    Setup,
    Warning,
}

/// How an ink is fitted to the terminal's background.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum InkUse {
    /// Text of any ink may stand on it. It keeps its distance from the background.
    Ground,
    /// It keeps its distance from the background too.
    Line,
    /// It is made strong enough to read on every ground.
    Text,
    /// It stays as it is.
    Accent,
}

pub(super) struct InkRow {
    pub(super) ink: Ink,
    pub(super) name: &'static str,
    pub(super) used_as: InkUse,
    pub(super) dark: Rgb,
    pub(super) light: Rgb,
    /// One of the terminal's own colours. Black, white and yellow hide on some backgrounds.
    pub(super) basic: Color,
}

const RED: Color = Indexed(1);
const GREEN: Color = Indexed(2);
const BLUE: Color = Indexed(4);
const MAGENTA: Color = Indexed(5);
const CYAN: Color = Indexed(6);

/// The rows are in the order of [`Ink`].
#[rustfmt::skip]
pub(super) const INKS: [InkRow; 25] = {
    use InkUse::{Accent, Ground, Line, Text};
    [
        row(Ink::Background,    "background",     Ground, 0x1a1d24, 0xffffff, Reset),
        row(Ink::Surface,       "surface",        Ground, 0x252933, 0xeff1f4, Reset),
        row(Ink::Measure,       "measure",        Ground, 0x292a2d, 0xfef7e6, Reset),
        row(Ink::Selection,     "selection",      Ground, 0x222d48, 0xe3ecff, Reset),
        row(Ink::LoopTint,      "loop_tint",      Ground, 0x1d3328, 0xe7f7e4, Reset),
        row(Ink::Cursor,        "cursor",         Accent, 0xffc24d, 0xffb81f, Reset),
        row(Ink::StringLine,    "string",         Line,   0x535b6b, 0xadb4bf, Reset),
        row(Ink::BarLine,       "bar_line",       Line,   0x7b8598, 0x7f8896, Reset),
        row(Ink::Border,        "border",         Line,   0x5a6375, 0xa3abb7, Reset),
        row(Ink::SelectionLine, "selection_line", Line,   0x5a7fc4, 0x7f9fe0, BLUE),
        row(Ink::LoopLine,      "loop_line",      Line,   0x4f8f5f, 0x6db374, GREEN),
        row(Ink::Activity,      "activity",       Line,   0x6b93c9, 0x4f7fbf, BLUE),
        row(Ink::Fret,          "fret",           Text,   0xffffff, 0x000000, Reset),
        row(Ink::Title,         "title",          Text,   0xeef1f6, 0x16191f, Reset),
        row(Ink::Text,          "text",           Text,   0xc9d0dc, 0x333a45, Reset),
        row(Ink::Lyric,         "lyric",          Text,   0xdfe3ea, 0x262b33, Reset),
        row(Ink::Faint,         "faint",          Text,   0x97a1b2, 0x5a6472, Reset),
        row(Ink::Chord,         "chord",          Text,   0x82bcff, 0x0a55c2, BLUE),
        row(Ink::Technique,     "technique",      Text,   0x5fd7c8, 0x006b6b, CYAN),
        row(Ink::LowerVoice,    "lower_voice",    Text,   0xf7a1cf, 0xa8246e, Reset),
        row(Ink::Section,       "section",        Text,   0xc6a4ff, 0x6f36c2, MAGENTA),
        row(Ink::Place,         "place",          Text,   0xffc24d, 0x9a4a00, Reset),
        row(Ink::Loop,          "loop",           Text,   0x93dc7f, 0x1a6d24, GREEN),
        row(Ink::Setup,         "setup",          Text,   0xdcc7a6, 0x6b5332, Reset),
        row(Ink::Warning,       "warning",        Text,   0xff8a80, 0xbb1f26, RED),
    ]
};

impl Ink {
    /// The inks of ordinary text, for which the terminal's own foreground will do.
    pub(super) const NEUTRAL: [Self; 4] = [Self::Fret, Self::Title, Self::Text, Self::Lyric];

    pub(super) fn row(self) -> &'static InkRow {
        &INKS[self as usize]
    }
}

const fn row(
    ink: Ink,
    name: &'static str,
    used_as: InkUse,
    dark: u32,
    light: u32,
    basic: Color,
) -> InkRow {
    InkRow {
        ink,
        name,
        used_as,
        dark: Rgb::hex(dark),
        light: Rgb::hex(light),
        basic,
    }
}
