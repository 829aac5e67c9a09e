//! Rows of text in which every character has a role.

use super::role::Role;
use super::text::{text_width, wrap};

/// Text is added to an open row, until [`Sheet::end_row`] starts the next.
#[derive(Debug, Clone)]
pub(crate) struct Sheet {
    /// Paragraphs wrap at this width.
    width: usize,
    /// Each row ends in a line feed.
    text: String,
    /// There is one for each byte of the text.
    roles: Vec<Role>,
    /// Where the text of each row ends, past its line feed.
    row_ends: Vec<usize>,
}

/// A stretch of a row that has one role.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Run<'a> {
    pub(crate) text: &'a str,
    pub(crate) role: Role,
}

/// A term, and beside it a definition that wraps under itself.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Entry<'a> {
    pub(crate) term: &'a str,
    pub(crate) term_role: Role,
    pub(crate) term_indent: usize,
    pub(crate) definition: &'a str,
    pub(crate) definition_indent: usize,
}

impl Sheet {
    pub(crate) fn new(width: usize) -> Self {
        Self {
            width,
            text: String::new(),
            roles: Vec::new(),
            row_ends: Vec::new(),
        }
    }

    pub(crate) fn width(&self) -> usize {
        self.width
    }

    /// The number of finished rows.
    pub(crate) fn height(&self) -> usize {
        self.row_ends.len()
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    /// The runs of one row, without its line feed.
    pub(crate) fn row(&self, row: usize) -> impl Iterator<Item = Run<'_>> {
        let bytes = self.start_of(row)..self.row_ends[row] - 1;
        let mut rest = &self.text[bytes.clone()];
        self.roles[bytes].chunk_by(Role::eq).map(move |roles| {
            let (text, after) = rest.split_at(roles.len());
            rest = after;
            Run {
                text,
                role: roles[0],
            }
        })
    }

    pub(crate) fn clear(&mut self) {
        self.text.clear();
        self.roles.clear();
        self.row_ends.clear();
    }

    pub(crate) fn push(&mut self, text: &str, role: Role) {
        self.text.push_str(text);
        self.roles.resize(self.text.len(), role);
    }

    /// Adds spaces.
    pub(crate) fn pad(&mut self, count: usize) {
        const SPACES: &str = "                                ";

        for _ in 0..count / SPACES.len() {
            self.text.push_str(SPACES);
        }
        self.push(&SPACES[..count % SPACES.len()], Role::Plain);
    }

    /// Adds a text that has a role for each of its bytes.
    pub(super) fn push_with_roles(&mut self, text: &str, roles: &[Role]) {
        debug_assert_eq!(text.len(), roles.len());
        self.text.push_str(text);
        self.roles.extend_from_slice(roles);
    }

    /// Ends a row that is no staff line, and drops the spaces at its end.
    ///
    /// A song's own text could make the row look like a staff line to a script that reads tab.
    /// Its first `|` then becomes `/`.
    pub(crate) fn end_row(&mut self) {
        let start = self.start_of(self.height());
        let length = self.text[start..].trim_end_matches(' ').len();
        self.text.truncate(start + length);
        self.roles.truncate(start + length);

        if let Some(offset) = bar_line_lookalike(&self.text[start..]) {
            let bar_line = start + offset;
            self.text.replace_range(bar_line..=bar_line, "/");
        }
        self.end_staff_line();
    }

    pub(super) fn end_staff_line(&mut self) {
        self.text.push('\n');
        self.roles.push(Role::Plain);
        self.row_ends.push(self.text.len());
    }

    /// Adds a text as whole rows. An empty text adds none.
    pub(crate) fn paragraph(&mut self, text: &str, role: Role) {
        self.indented(text, role, 0);
    }

    /// Adds a paragraph with spaces before each of its rows.
    pub(crate) fn indented(&mut self, text: &str, role: Role, indent: usize) {
        let room = self.width.saturating_sub(indent);
        for line in text.lines() {
            for row in wrap(line, room) {
                self.pad(indent);
                self.push(row, role);
                self.end_row();
            }
        }
    }

    /// If the term is too long, or the sheet too narrow, the definition starts on the next row.
    pub(crate) fn entry(&mut self, entry: Entry) {
        let is_narrow = self.width < entry.definition_indent * 2;
        let indent = if is_narrow {
            entry.term_indent + 2
        } else {
            entry.definition_indent
        };
        let term_end = entry.term_indent + text_width(entry.term);
        let mut lines = wrap(entry.definition, self.width.saturating_sub(indent)).into_iter();

        if is_narrow || term_end >= indent {
            self.indented(entry.term, entry.term_role, entry.term_indent);
        } else {
            self.pad(entry.term_indent);
            self.push(entry.term, entry.term_role);
            self.pad(indent - term_end);
            self.push(lines.next().unwrap_or_default(), Role::Plain);
            self.end_row();
        }
        for line in lines {
            self.indented(line, Role::Plain, indent);
        }
    }

    fn start_of(&self, row: usize) -> usize {
        match row {
            0 => 0,
            _ => self.row_ends[row - 1],
        }
    }
}

/// Where the first `|` is, in a row that has the form of a staff line: a name, `|`, and no spaces.
fn bar_line_lookalike(row: &str) -> Option<usize> {
    // The name of a staff line is padded by three spaces at most.
    if row.starts_with("    ") {
        return None;
    }
    let offset = row.find('|')?;
    let (name, music) = row.split_at(offset);

    // No name has a dash, so a span such as `PM--|` keeps its hook.
    let is_one_word = !name.trim().contains([' ', '-']);
    let has_music = !music.trim_start_matches('|').is_empty();
    if is_one_word && has_music && !music.contains(' ') {
        return Some(offset);
    }
    None
}

#[cfg(test)]
mod tests {
    use super::{Role, Sheet};

    #[test]
    fn text_cannot_pass_for_a_staff_line() {
        let mut sheet = Sheet::new(80);
        sheet.paragraph("e|--5--|\nAm then | G\n  PM|", Role::Title);
        assert_eq!(sheet.text(), "e/--5--|\nAm then | G\n  PM|\n");
    }
}
