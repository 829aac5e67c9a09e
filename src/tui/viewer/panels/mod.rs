//! What opens over the staff: a `text` to read, a `list` to choose from, or the `overview`.
//!
//! `panel` is the box around any of them. `help` and `chords` write texts.

mod chords;
mod help;
mod help_topics;
mod list;
mod overview;
mod overview_map;
mod panel;
mod row_motion;
mod text;

pub(super) use panel::Panel;
pub(super) use row_motion::Taken;
