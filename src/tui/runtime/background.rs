//! Asks the terminal for its background colour (OSC 11), and picks the answer out of the keys.
//!
//! Nothing waits for the answer, since many terminals give none. Crossterm does not know it, and
//! reads `ESC ] 11;rgb:ffff/ffff/ffff ESC \` as `Alt-]`, some letters and `Alt-\`.

use crate::tui::theme::Rgb;
use crossterm::event::{Event as TerminalEvent, KeyCode, KeyModifiers};
use std::io::{self, Write};
use std::mem;
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};

const QUESTION: &str = "\x1b]11;?\x1b\\";
const ANSWER_START: &str = "\x1b]11;";
const ESCAPE: &str = "\x1b";
const STRING_TERMINATOR: &str = "\x1b\\";
const BELL: &str = "\x07";

/// A terminal that has not answered after this long is not waited for on leaving.
const LONGEST_ROUND_TRIP: Duration = Duration::from_secs(1);
/// Keys that may be the start of an answer wait this long for the rest.
const LONGEST_GAP: Duration = Duration::from_millis(50);

/// The question, for as long as an answer could end up in the shell.
pub(super) struct BackgroundQuery {
    deadline: Instant,
    /// Nothing is sent. The filter drops its end once it has the whole answer.
    answered: Receiver<()>,
}

impl BackgroundQuery {
    /// The terminal must be in raw mode, or it would echo its answer.
    pub(super) fn ask() -> io::Result<(Self, AnswerFilter)> {
        let mut out = io::stdout();
        out.write_all(QUESTION.as_bytes())?;
        out.flush()?;

        let (waiter, answered) = mpsc::channel();
        let query = Self {
            deadline: Instant::now() + LONGEST_ROUND_TRIP,
            answered,
        };
        Ok((query, AnswerFilter::new(waiter)))
    }

    /// Call it before the shell gets the terminal.
    pub(super) fn wait_for_answer(&self) {
        let time_left = self.deadline.saturating_duration_since(Instant::now());
        self.answered.recv_timeout(time_left).ok();
    }
}

#[derive(Debug, PartialEq)]
pub(super) enum Filtered {
    Event(TerminalEvent),
    Background(Rgb),
}

/// The default one expects no answer, and lets everything through.
#[derive(Default)]
pub(super) struct AnswerFilter {
    /// It is `None` once no answer is due.
    waiter: Option<Sender<()>>,
    /// What the terminal has sent of an answer so far.
    text: String,
    /// The keys that this text is, if it turns out to be no answer.
    held: Vec<TerminalEvent>,
}

impl AnswerFilter {
    fn new(waiter: Sender<()>) -> Self {
        Self {
            waiter: Some(waiter),
            ..Self::default()
        }
    }

    /// How long to wait for another event before calling [`Self::release`], if keys are held.
    pub(super) fn patience(&self) -> Option<Duration> {
        (!self.held.is_empty()).then_some(LONGEST_GAP)
    }

    /// Takes the held keys for real ones.
    pub(super) fn release(&mut self) -> Vec<Filtered> {
        self.text.clear();
        self.held.drain(..).map(Filtered::Event).collect()
    }

    pub(super) fn take(&mut self, event: TerminalEvent) -> Vec<Filtered> {
        let sent = match sent_for(&event) {
            Some(sent) if self.waiter.is_some() => sent,
            _ if self.text.starts_with(ANSWER_START) => return vec![Filtered::Event(event)],
            _ => return self.release_with(event),
        };
        if self.text.starts_with(ANSWER_START) {
            return self.take_within_answer(event, &sent);
        }

        let mut passed = Vec::new();
        if !ANSWER_START.starts_with(&(self.text.clone() + &sent)) {
            if !ANSWER_START.starts_with(&sent) {
                return self.release_with(event);
            }
            passed = self.release();
        }
        self.text += &sent;
        self.held.push(event);
        if self.text == ANSWER_START {
            self.held.clear();
        }
        passed
    }

    fn release_with(&mut self, event: TerminalEvent) -> Vec<Filtered> {
        let mut passed = self.release();
        passed.push(Filtered::Event(event));
        passed
    }

    /// A key that cannot belong to the answer ends it, so a broken one never locks the keyboard.
    fn take_within_answer(&mut self, event: TerminalEvent, sent: &str) -> Vec<Filtered> {
        let goes_on = !self.text.ends_with(ESCAPE) && (sent == ESCAPE || is_of_colour(sent));
        self.text += sent;
        if goes_on {
            return Vec::new();
        }

        self.waiter = None;
        let text = mem::take(&mut self.text);
        let answer = &text[ANSWER_START.len()..];
        let terminated = answer.strip_suffix(STRING_TERMINATOR);
        match terminated.or(answer.strip_suffix(BELL)) {
            Some(colour) => Vec::from_iter(parse_colour(colour).map(Filtered::Background)),
            None => vec![Filtered::Event(event)],
        }
    }
}

/// What a terminal sends for a key, if that could be part of an answer.
fn sent_for(event: &TerminalEvent) -> Option<String> {
    let key = event.as_key_event()?;
    let modifiers = key.modifiers - KeyModifiers::SHIFT;
    match (key.code, modifiers) {
        (KeyCode::Esc, KeyModifiers::NONE) => Some(ESCAPE.to_string()),
        (KeyCode::Char('g'), KeyModifiers::CONTROL) => Some(BELL.to_string()),
        (KeyCode::Char(letter), KeyModifiers::ALT) => Some(format!("{ESCAPE}{letter}")),
        (KeyCode::Char(letter), KeyModifiers::NONE) => Some(letter.to_string()),
        _ => None,
    }
}

fn is_of_colour(sent: &str) -> bool {
    sent.chars()
        .all(|letter| letter.is_ascii_hexdigit() || "rg:/#".contains(letter))
}

/// As in `rgb:1a1a/1d1d/2424`. A channel has one to four digits, and `rgba:` has a fourth channel.
fn parse_colour(text: &str) -> Option<Rgb> {
    let channels = text.strip_prefix("rgb:").or(text.strip_prefix("rgba:"))?;
    let mut levels = channels.split('/').map(parse_channel);
    Some(Rgb([levels.next()??, levels.next()??, levels.next()??]))
}

fn parse_channel(digits: &str) -> Option<u8> {
    match digits.len() {
        1 => u8::from_str_radix(&digits.repeat(2), 16).ok(),
        2..=4 => u8::from_str_radix(digits.get(..2)?, 16).ok(),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::{AnswerFilter, Filtered, Rgb};
    use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
    use std::sync::mpsc;

    /// `^` is Alt with the next letter, `~` is Esc and `!` is the bell.
    fn keys(text: &str) -> Vec<Event> {
        let mut events = Vec::new();
        let mut letters = text.chars();
        while let Some(letter) = letters.next() {
            events.push(Event::Key(match letter {
                '^' => KeyEvent::new(KeyCode::Char(letters.next().unwrap()), KeyModifiers::ALT),
                '~' => KeyCode::Esc.into(),
                '!' => KeyEvent::new(KeyCode::Char('g'), KeyModifiers::CONTROL),
                _ => KeyCode::Char(letter).into(),
            }));
        }
        events
    }

    #[track_caller]
    fn assert_filters(text: &str, background: Option<[u8; 3]>, passed: &str) {
        let mut filter = AnswerFilter::new(mpsc::channel().0);
        let mut events = Vec::new();
        let mut told = None;
        for outcome in keys(text).into_iter().flat_map(|key| filter.take(key)) {
            match outcome {
                Filtered::Event(event) => events.push(event),
                Filtered::Background(colour) => told = Some(colour),
            }
        }
        assert_eq!(told, background.map(Rgb));
        assert_eq!(events, keys(passed));
    }

    #[test]
    fn an_answer_is_found_however_it_is_cut_and_ended() {
        let colour = Some([0x1a, 0xbb, 0xff]);
        assert_filters("j^]11;rgb:1a1a/bbbb/FFFF^\\k", colour, "jk");
        assert_filters("~]11;rgb:1a/bb/ff~\\1", colour, "1");
        assert_filters("~^]11;rgba:1a0/b/ff/00!", colour, "~");
    }

    #[test]
    fn keys_that_only_begin_like_an_answer_pass() {
        assert_filters("~]1q", None, "~]1q");
        assert_filters("]11;q", None, "]11;q");
    }

    #[test]
    fn a_broken_answer_does_not_hold_the_keys() {
        assert_filters("^]11;rgb:ff/ff!j", None, "j");
        assert_filters("^]11;rgb:ff/qa", None, "qa");
    }
}
