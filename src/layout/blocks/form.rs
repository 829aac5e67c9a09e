//! The form of a song: its sections in a row.

use super::paragraph::Paragraph;
use crate::analysis::{Section, Source};
use crate::layout::role::Role;

/// As in `Form: Intro, Verse x2, Chorus`. A song of one section has no form to speak of.
pub(crate) fn describe_form(sections: &[&Section]) -> Option<Paragraph> {
    if sections.len() < 2 {
        return None;
    }
    let mut names = Vec::new();
    for run in sections.chunk_by(|one, next| one.name == next.name) {
        let mut name = match run[0].source {
            Source::Author => run[0].name.clone(),
            Source::Guess => run[0].title(),
        };
        if run.len() > 1 {
            name += &format!(" x{}", run.len());
        }
        names.push(name);
    }
    Some(Paragraph::new(
        format!("Form: {}", names.join(", ")),
        Role::Plain,
    ))
}
