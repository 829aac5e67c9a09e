//! Text that is not yet wrapped.

use crate::layout::role::Role;

/// How far a text stands in from its title.
pub(crate) const INDENT: usize = 4;

#[derive(Debug, Clone)]
pub(crate) struct Paragraph {
    /// It may have several lines.
    pub(crate) text: String,
    pub(crate) role: Role,
    pub(crate) indent: usize,
}

impl Paragraph {
    pub(crate) fn new(text: impl Into<String>, role: Role) -> Self {
        Self {
            text: text.into(),
            role,
            indent: 0,
        }
    }

    pub(crate) fn indented(text: impl Into<String>, role: Role) -> Self {
        Self {
            indent: INDENT,
            ..Self::new(text, role)
        }
    }
}

/// A title over a text, or nothing if the text is blank.
pub(crate) fn titled_text(title: &str, text: &str, role: Role) -> Vec<Paragraph> {
    let text = text.trim_end().trim_start_matches('\n');
    if text.is_empty() {
        return Vec::new();
    }
    vec![
        Paragraph::new(title, Role::Title),
        Paragraph::indented(text, role),
    ]
}
