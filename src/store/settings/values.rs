//! What the settings can say.

use super::mistake::Mistake;
use std::path::PathBuf;

/// A setting that is left out, or that has a mistake, has its default.
#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub(crate) struct Settings {
    pub(crate) theme: ThemeChoice,
    pub(crate) soundfont: Option<PathBuf>,
    pub(crate) paper: Option<Paper>,
    /// In the order of the file.
    pub(crate) keys: Vec<KeySetting>,
    pub(crate) colours: Vec<ColourSetting>,
    pub(crate) mistakes: Vec<Mistake>,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ThemeChoice {
    /// Dark or light, as the terminal's background is.
    #[default]
    Auto,
    Dark,
    Light,
    /// The terminal's own sixteen colours.
    Terminal,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Paper {
    A4,
    Letter,
}

impl Paper {
    pub(super) const NAMES: [(&str, Self); 2] = [("a4", Self::A4), ("letter", Self::Letter)];

    pub(crate) fn named(name: &str) -> Option<Self> {
        let mut known = Self::NAMES.into_iter();
        let (_, paper) = known.find(|(known, _)| known.eq_ignore_ascii_case(name.trim()))?;
        Some(paper)
    }
}

/// A line of `[keys]`, as it was written.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct KeySetting {
    pub(crate) line: usize,
    pub(crate) action: String,
    pub(crate) keys: Vec<String>,
}

/// A line of `[colors]`, as it was written.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct ColourSetting {
    pub(crate) line: usize,
    pub(crate) role: String,
    pub(crate) colour: String,
}
