//! The look of each role, in printed text.
//!
//! Only the terminal's own colours are used. Black, white and yellow are not among them, because
//! some theme hides each of those.

use crate::layout::Role;
use anstyle::{AnsiColor, Style};

pub(super) fn style_of(role: Role) -> Style {
    let uncoloured = Style::new();
    match role {
        Role::Plain | Role::BarLine | Role::Rhythm | Role::Lyric => uncoloured,
        Role::Title | Role::Fret => uncoloured.bold(),
        Role::Faint | Role::StaffLine => uncoloured.dimmed(),
        Role::Text => uncoloured.italic(),
        Role::LowerVoice => AnsiColor::Green.on_default(),
        Role::Chord => AnsiColor::Green.on_default().bold(),
        Role::Technique => AnsiColor::Cyan.on_default(),
        Role::Dynamic => AnsiColor::Cyan.on_default().italic(),
        Role::Structure => AnsiColor::Magenta.on_default(),
        Role::Marker => AnsiColor::Magenta.on_default().bold(),
        Role::Warning => AnsiColor::Red.on_default(),
    }
}
