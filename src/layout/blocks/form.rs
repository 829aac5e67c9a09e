//! The form of a song: its sections in a row.

use super::paragraph::Paragraph;
use crate::analysis::Section;
use crate::layout::role::Role;
use crate::layout::text::text_width;

/// As in `Form: Intro, Verse x2, Chorus`. A song of one section has no form to speak of.
pub(crate) fn describe_form(sections: &[&Section], width: usize) -> Vec<Paragraph> {
    if sections.len() < 2 {
        return Vec::new();
    }
    let mut names = Vec::new();
    for run in sections.chunk_by(|one, next| one.name == next.name) {
        let mut name = run[0].listed_name();
        if run.len() > 1 {
            name += &format!(" x{}", run.len());
        }
        names.push(name);
    }
    wrap_between_names(&names, width)
}

/// A line that ended inside `Chorus 2` would read as two sections.
fn wrap_between_names(names: &[String], width: usize) -> Vec<Paragraph> {
    let mut lines = Vec::new();
    let mut line = Paragraph::new("Form:", Role::Plain);
    for (index, name) in names.iter().enumerate() {
        let comma = if index + 1 < names.len() { "," } else { "" };
        let item = format!("{name}{comma}");
        let needed = line.indent + text_width(&line.text) + 1 + text_width(&item);
        if needed > width && index > 0 {
            lines.push(line);
            line = Paragraph::indented(item, Role::Plain);
        } else {
            line.text += &format!(" {item}");
        }
    }
    lines.push(line);
    lines
}
