//! A line that is being typed: a prompt's, or the library's filter.

use crate::decode::printable;
use crossterm::event::{Event, KeyEvent};
use tui_input::backend::crossterm::EventHandler;
use tui_input::{Input, InputRequest};

/// Every song is matched against the line, so a long paste must not get in.
const MOST_BYTES: usize = 200;

#[derive(Debug, Default)]
pub(crate) struct TextLine {
    input: Input,
}

impl TextLine {
    pub(crate) fn text(&self) -> &str {
        self.input.value()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.text().is_empty()
    }

    /// The column of the text at which the next letter goes.
    pub(crate) fn caret(&self) -> usize {
        self.input.visual_cursor()
    }

    /// Returns `None` if the caret is at the end.
    pub(crate) fn letter_at_caret(&self) -> Option<char> {
        self.text().chars().nth(self.input.cursor())
    }

    pub(crate) fn clear(&mut self) {
        self.input.reset();
    }

    /// A key that neither types nor edits does nothing.
    pub(crate) fn edit(&mut self, key: KeyEvent) {
        let mut edited = self.input.clone();
        edited.handle_event(&Event::Key(key));

        let text = edited.value();
        if text.len() <= MOST_BYTES && !text.contains(char::is_control) {
            self.input = edited;
        }
    }

    /// Inserts as much as fits at the caret, as words with one space between them.
    pub(crate) fn paste(&mut self, text: &str) {
        let text = printable(text);
        let words: Vec<&str> = text.split_whitespace().take(MOST_BYTES).collect();
        for letter in words.join(" ").chars() {
            if self.text().len() + letter.len_utf8() > MOST_BYTES {
                break;
            }
            self.input.handle(InputRequest::InsertChar(letter));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{MOST_BYTES, TextLine};
    use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

    fn typed(text: &str) -> TextLine {
        let mut line = TextLine::default();
        for letter in text.chars() {
            line.edit(KeyCode::Char(letter).into());
        }
        line
    }

    fn ctrl(letter: char) -> KeyEvent {
        KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL)
    }

    #[test]
    fn a_letter_a_word_and_the_line_can_be_deleted() {
        let mut line = typed("down by the café");
        line.edit(KeyCode::Backspace.into());
        assert_eq!(line.text(), "down by the caf");
        line.edit(ctrl('w'));
        assert_eq!(line.text(), "down by the ");
        line.edit(ctrl('u'));
        assert_eq!(line.text(), "");
    }

    #[test]
    fn a_letter_goes_in_at_the_caret() {
        let mut line = typed("vrse");
        for _ in "rse".chars() {
            line.edit(KeyCode::Left.into());
        }
        line.edit(KeyCode::Char('e').into());

        assert_eq!(line.text(), "verse");
        assert_eq!(line.letter_at_caret(), Some('r'));
    }

    #[test]
    fn a_paste_goes_in_at_the_caret_as_one_clean_line_of_limited_length() {
        let mut line = typed("()");
        line.edit(KeyCode::Left.into());
        line.paste(" down\r\nby\tthe\x1b\u{202e} café\n");
        assert_eq!(line.text(), "(down by the café)");

        let mut line = typed("a");
        line.paste(&"é".repeat(1000));
        assert_eq!(line.text().len(), MOST_BYTES - 1);
    }

    #[test]
    fn control_characters_and_the_end_of_a_long_paste_stay_out() {
        assert_eq!(typed("a\u{9b}b").text(), "ab");
        assert_eq!(typed(&"a".repeat(1000)).text().len(), MOST_BYTES);
    }
}
