//! The width of text in a terminal, and wrapping it.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// The characters of room that a text takes.
///
/// Terminals disagree on ligatures and joined emoji, so this is the most that any of them gives.
pub(crate) fn text_width(text: &str) -> usize {
    if text.is_ascii() {
        return text.len();
    }
    let one_by_one = text.chars().filter_map(char::width).sum();
    text.width().max(one_by_one)
}

/// Cuts a line at spaces into lines of at most `width`. Only a word longer than that is broken.
///
/// It returns at least one line, which may be empty.
pub(super) fn wrap(line: &str, width: usize) -> Vec<&str> {
    let mut lines = Vec::new();
    let mut rest = line.trim_end();
    while let Some(cut) = first_cut(rest, width) {
        lines.push(rest[..cut].trim_end());
        rest = rest[cut..].trim_start();
    }
    lines.push(rest);
    lines
}

/// Where the first line ends, if the text is too wide for one. It keeps at least one character.
pub(super) fn first_cut(text: &str, width: usize) -> Option<usize> {
    let mut used = 0;
    let mut last_space = None;
    for (index, glyph) in text.char_indices() {
        used += glyph.width().unwrap_or(0);
        if index == 0 {
            continue;
        }
        if glyph == ' ' {
            last_space = Some(index);
        }
        if used > width {
            return Some(last_space.unwrap_or(index));
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::wrap;

    #[test]
    fn a_line_is_cut_at_spaces_and_only_a_long_word_is_broken() {
        let lines = wrap("down by the riverside", 7);
        assert_eq!(lines, ["down by", "the", "riversi", "de"]);
    }

    #[test]
    fn wide_characters_count_twice() {
        assert_eq!(wrap("月の沙漠を", 5), ["月の", "沙漠", "を"]);
    }
}
