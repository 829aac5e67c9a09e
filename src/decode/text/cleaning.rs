//! Takes out of a text all that could steer a terminal.

use crate::song::LineBreaks;

/// Makes a text safe for a terminal.
///
/// What would steer it becomes a space, and what would hide in a line or reorder it is dropped.
pub(crate) fn printable(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for letter in text.chars() {
        if steers_terminal(letter) {
            safe.push(' ');
        } else if !is_invisible_mark(letter) {
            safe.push(letter);
        }
    }
    safe
}

/// Makes a text printable. A single line also loses its padding.
pub(in crate::decode) fn clean(text: &mut String, line_breaks: LineBreaks) {
    let is_plain = text.bytes().all(|byte| matches!(byte, b' '..=b'~'));
    let is_padded = text.starts_with(' ') || text.ends_with(' ');
    if is_plain && !is_padded {
        return;
    }
    *text = match line_breaks {
        LineBreaks::Forbidden => printable(text).trim().to_string(),
        LineBreaks::Allowed => printable_lines(text),
    };
}

/// Every kind of line break becomes a line feed.
fn printable_lines(text: &str) -> String {
    let text = text.replace("\r\n", "\n");
    let lines: Vec<String> = text.split(['\r', '\n']).map(printable).collect();
    lines.join("\n")
}

fn steers_terminal(letter: char) -> bool {
    const LINE_SEPARATOR: char = '\u{2028}';
    const PARAGRAPH_SEPARATOR: char = '\u{2029}';

    letter.is_control() || letter == LINE_SEPARATOR || letter == PARAGRAPH_SEPARATOR
}

fn is_invisible_mark(letter: char) -> bool {
    matches!(
        letter,
        '\u{ad}' // soft hyphen
        | '\u{61c}' // Arabic letter mark
        | '\u{200b}'..='\u{200f}' // zero-width spaces and joiners, direction marks
        | '\u{202a}'..='\u{202e}' // direction embeddings and overrides
        | '\u{2060}'..='\u{206f}' // word joiner, invisible operators, direction isolates
        | '\u{fe00}'..='\u{fe0f}' // variation selectors
        | '\u{feff}' // byte order mark
    )
}

#[cfg(test)]
mod tests {
    use super::{LineBreaks, clean, printable};

    #[test]
    fn controls_become_spaces_and_direction_marks_are_dropped() {
        assert_eq!(printable("a\x1b[2Jb\u{202e}c\u{2028}d"), "a [2Jbc d");
    }

    #[test]
    fn only_a_text_of_several_lines_keeps_its_breaks_and_padding() {
        let cases = [
            (LineBreaks::Forbidden, "a  b c"),
            (LineBreaks::Allowed, " a\nb\nc "),
        ];
        for (line_breaks, expected) in cases {
            let mut text = " a\r\nb\rc\t".to_string();
            clean(&mut text, line_breaks);
            assert_eq!(text, expected);
        }
    }
}
