//! The user's `config.toml`, which `docs/settings.md` describes. It is only ever read.
//!
//! `file` gets its text, `syntax` parses what it can of that, and `reading` turns the result into
//! `values`. The names of keys, actions, roles and colours stay text here: the viewer knows them.

mod file;
mod mistake;
mod reading;
mod syntax;
#[cfg(test)]
mod tests;
mod values;

pub(crate) use mistake::Mistake;
pub(crate) use values::{ColourSetting, KeySetting, Paper, Settings, ThemeChoice};
