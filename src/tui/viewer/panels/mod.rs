//! What opens over the staff: a `text` to read, a `list` to choose from, or the `overview`.
//!
//! `panel` is the box around any of them, and `content` says what goes in it. `help` and `chords`
//! write texts, and `mixer` a list.

mod chords;
mod content;
mod help;
mod help_topics;
mod list;
mod mixer;
mod overview;
mod overview_map;
mod panel;
mod row_motion;
mod text;

pub(super) use list::ChoiceTarget;
pub(super) use panel::{Clicked, Panel};
pub(super) use row_motion::Taken;
