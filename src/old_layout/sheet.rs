//! Rows of text in which every character has a role.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// What a piece of text is. Colours are chosen by role, elsewhere.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Plain,
    Title,
    /// What is there to be looked up rather than read.
    Faint,
    StaffLine,
    BarLine,
    Fret,
    /// A fret or rhythm of any voice but the first.
    LowerVoice,
    Technique,
    Rhythm,
    Marker,
    /// Repeats, endings, directions, and changes of time, key, tempo and mix.
    Structure,
    Text,
    Chord,
    Dynamic,
    Lyric,
    Warning,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum Glyphs {
    #[default]
    Ascii,
    Unicode,
}

impl Glyphs {
    pub fn unicode_if(unicode: bool) -> Self {
        if unicode { Self::Unicode } else { Self::Ascii }
    }

    pub fn pick<T>(self, ascii: T, unicode: T) -> T {
        if self == Self::Ascii { ascii } else { unicode }
    }
}

/// The columns that a text takes. Terminals disagree on ligatures and joined emoji, so this is the most that any gives.
pub fn text_width(text: &str) -> usize {
    if text.is_ascii() {
        text.len()
    } else {
        text.width().max(text.chars().filter_map(char::width).sum())
    }
}

#[derive(Debug, Default, Clone)]
pub struct Sheet {
    /// Each row ends in a line feed.
    text: String,
    /// One for each byte of the text.
    roles: Vec<Role>,
    /// Where the text of each row ends, past its line feed.
    ends: Vec<usize>,
}

impl Sheet {
    pub fn reserve(&mut self, bytes: usize) {
        self.text.reserve(bytes);
        self.roles.reserve(bytes);
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn height(&self) -> usize {
        self.ends.len()
    }

    /// A row's pieces of one role each.
    pub fn row(&self, row: usize) -> impl Iterator<Item = (&str, Role)> {
        let mut start = self.start_of(row);
        self.roles[start..self.ends[row] - 1]
            .chunk_by(|a, b| a == b)
            .map(move |roles| {
                start += roles.len();
                (&self.text[start - roles.len()..start], roles[0])
            })
    }

    pub fn clear(&mut self) {
        self.text.clear();
        self.roles.clear();
        self.ends.clear();
    }

    pub fn push(&mut self, text: &str, role: Role) {
        self.text.push_str(text);
        self.roles.resize(self.text.len(), role);
    }

    pub fn repeat(&mut self, glyph: char, count: usize, role: Role) {
        self.text.extend(std::iter::repeat_n(glyph, count));
        self.roles.resize(self.text.len(), role);
    }

    pub fn pad(&mut self, count: usize) {
        const SPACES: &str = "                                ";
        (0..count / SPACES.len()).for_each(|_| self.text.push_str(SPACES));
        self.push(&SPACES[..count % SPACES.len()], Role::Plain);
    }

    /// ASCII with a role for each byte.
    pub(super) fn push_ascii(&mut self, bytes: &[u8], roles: &[Role]) {
        if let Ok(text) = str::from_utf8(bytes) {
            self.text.push_str(text);
            self.roles.extend_from_slice(roles);
        }
    }

    /// Ends a row that is no staff line. Should the song's own text make it look like one to a script that reads tab
    /// (a short label, `|`, then no spaces), its `|` becomes `/`.
    pub fn end_row(&mut self) {
        let start = self.start_of(self.height());
        self.text
            .truncate(start + self.text[start..].trim_end_matches(' ').len());
        self.roles.truncate(self.text.len());
        let row = &self.text[start..];
        if !row.starts_with("    ")
            && let Some(bar) = row.find('|')
            && !row[..bar].trim().contains([' ', '-'])
            && !row[bar..].contains(' ')
            && !row[bar..].trim_start_matches('|').is_empty()
        {
            self.text.replace_range(start + bar..=start + bar, "/");
        }
        self.end_staff_line();
    }

    pub(super) fn end_staff_line(&mut self) {
        self.text.push('\n');
        self.roles.push(Role::Plain);
        self.ends.push(self.text.len());
    }

    /// Adds a text as whole rows no wider than `width`.
    pub fn paragraph(&mut self, text: &str, role: Role, indent: usize, width: usize) {
        for line in text
            .lines()
            .flat_map(|line| wrap(line, width.saturating_sub(indent)))
        {
            self.pad(indent);
            self.push(line, role);
            self.end_row();
        }
    }

    /// Adds a term, and beside it from column `tab` a text that wraps under itself.
    pub fn entry(
        &mut self,
        (term, role): (&str, Role),
        text: &str,
        indent: usize,
        tab: usize,
        width: usize,
    ) {
        let beside = indent + text_width(term) < tab && tab * 2 <= width;
        let tab = if tab * 2 <= width { tab } else { indent + 2 };
        let mut lines = wrap(text, width.saturating_sub(tab));
        if beside {
            self.pad(indent);
            self.push(term, role);
            self.pad(tab - indent - text_width(term));
            self.push(lines.next().unwrap_or_default(), Role::Plain);
            self.end_row();
        } else {
            self.paragraph(term, role, indent, width);
        }
        lines.for_each(|line| self.paragraph(line, Role::Plain, tab, width));
    }

    fn start_of(&self, row: usize) -> usize {
        row.checked_sub(1).map_or(0, |above| self.ends[above])
    }
}

/// Cuts a line at spaces into lines of at most `width`, and at least one character. Only a longer word is broken.
pub fn wrap(line: &str, width: usize) -> impl Iterator<Item = &str> {
    let mut rest = Some(line.trim_end());
    std::iter::from_fn(move || {
        let text = rest.take()?;
        let (mut used, mut space) = (0, None);
        for (index, glyph) in text.char_indices() {
            space = if glyph == ' ' && index > 0 {
                Some(index)
            } else {
                space
            };
            used += glyph.width().unwrap_or(0);
            if used > width && index > 0 {
                let (first, more) = text.split_at(space.unwrap_or(index));
                rest = Some(more.trim_start()).filter(|more| !more.is_empty());
                return Some(first.trim_end());
            }
        }
        Some(text)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wraps_at_spaces_and_counts_wide_characters_twice() {
        assert_eq!(
            wrap("down by the riverside", 7).collect::<Vec<_>>(),
            ["down by", "the", "riversi", "de"]
        );
        assert_eq!(
            wrap("月の沙漠を", 5).collect::<Vec<_>>(),
            ["月の", "沙漠", "を"]
        );
    }

    #[test]
    fn text_cannot_pass_for_a_staff_line() {
        let mut sheet = Sheet::default();
        sheet.paragraph("e|--5--|\nAm then | G\n  PM|", Role::Title, 0, 80);
        assert_eq!(sheet.text(), "e/--5--|\nAm then | G\n  PM|\n");
    }
}
