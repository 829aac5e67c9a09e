//! The line that `:`, `/` and `"` open above the status line. It takes every key until it is closed.

use crate::tui::drawing::{Canvas, draw_input};
use crate::tui::input::{PromptKind, TextLine};
use crossterm::event::{KeyCode, KeyEvent};

/// How things stand after a key.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum PromptState {
    GoesOn,
    Entered,
    Cancelled,
}

#[derive(Debug)]
pub(super) struct Prompt {
    pub(super) kind: PromptKind,
    line: TextLine,
}

impl Prompt {
    pub(super) fn new(kind: PromptKind) -> Self {
        Self {
            kind,
            line: TextLine::default(),
        }
    }

    pub(super) fn text(&self) -> &str {
        self.line.text()
    }

    pub(super) fn press(&mut self, key: KeyEvent) -> PromptState {
        let deletes_the_prompt = key.code == KeyCode::Backspace && self.line.is_empty();
        if key.code == KeyCode::Esc || deletes_the_prompt {
            return PromptState::Cancelled;
        }
        if key.code == KeyCode::Enter {
            return PromptState::Entered;
        }
        self.line.edit(key);
        PromptState::GoesOn
    }

    pub(super) fn paste(&mut self, text: &str) {
        self.line.paste(text);
    }

    pub(super) fn draw(&self, canvas: &mut Canvas) {
        let label = match self.kind {
            PromptKind::GoTo => "go to measure :",
            PromptKind::Search => "search /",
            PromptKind::LoopName => "name of the loop: ",
        };
        draw_input(canvas, label, &self.line);
    }
}
