//! Takes over the terminal, and gives it back as it was: on quitting, on an error, on a panic and
//! on Ctrl-Z.

use super::background::{AnswerFilter, BackgroundQuery};
use crossterm::clipboard::CopyToClipboard;
use crossterm::terminal::{
    self, BeginSynchronizedUpdate, Clear, ClearType, EndSynchronizedUpdate, EnterAlternateScreen,
    LeaveAlternateScreen,
};
use crossterm::{cursor, execute, queue};
use ratatui::backend::CrosstermBackend;
use ratatui::buffer::Buffer;
use ratatui::layout::Size;
use std::io::{self, BufWriter, Stdout};
use std::mem::ManuallyDrop;
use std::{panic, thread};

/// On Unix the terminal reports only buttons, the wheel and drags. Crossterm's own command asks
/// for every move of the mouse as well, and then the viewer would never be idle.
#[cfg(unix)]
mod mouse {
    use crossterm::style::Print;

    pub(super) const CAPTURE: Print<&str> = Print("\x1b[?1000h\x1b[?1002h\x1b[?1006h");
    pub(super) const RELEASE: Print<&str> = Print("\x1b[?1006l\x1b[?1002l\x1b[?1000l");
}

#[cfg(not(unix))]
mod mouse {
    use crossterm::event::{DisableMouseCapture, EnableMouseCapture};

    pub(super) const CAPTURE: EnableMouseCapture = EnableMouseCapture;
    pub(super) const RELEASE: DisableMouseCapture = DisableMouseCapture;
}

/// The terminal marks pasted text, so that it is not taken for keys.
#[cfg(unix)]
mod paste {
    use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};

    pub(super) const MARK: EnableBracketedPaste = EnableBracketedPaste;
    pub(super) const UNMARK: DisableBracketedPaste = DisableBracketedPaste;
}

/// Crossterm does not read the marks on Windows.
#[cfg(not(unix))]
mod paste {
    use crossterm::style::Print;

    pub(super) const MARK: Print<&str> = Print("");
    pub(super) const UNMARK: Print<&str> = Print("");
}

/// It holds a whole frame, which then reaches the terminal in one piece.
const BUFFER_BYTES: usize = 128 * 1024;

type Terminal = ratatui::Terminal<CrosstermBackend<BufWriter<Stdout>>>;

/// The terminal is ours for as long as this lives.
pub(super) struct Screen {
    /// Never dropped: after a hang-up, ratatui's `drop` prints an error, and the printing panics.
    terminal: ManuallyDrop<Terminal>,
    query: Option<BackgroundQuery>,
}

impl Screen {
    pub(super) fn enter() -> io::Result<Self> {
        give_back_on_panic();
        // The theme decides on colour, so crossterm must not look at `NO_COLOR` again.
        crossterm::style::force_color_output(true);

        let screen = Self {
            terminal: ManuallyDrop::new(blank_terminal()?),
            query: None,
        };
        take_over()?;
        Ok(screen)
    }

    /// The answer comes among the keys, which must all go through the filter.
    pub(super) fn ask_for_background(&mut self) -> io::Result<AnswerFilter> {
        let (query, filter) = BackgroundQuery::ask()?;
        self.query = Some(query);
        Ok(filter)
    }

    /// An answer that is still on its way must not reach the shell.
    fn leave(&mut self) {
        if let Some(query) = self.query.take() {
            query.wait_for_answer();
        }
        give_back();
    }

    pub(super) fn size(&self) -> io::Result<Size> {
        self.terminal.size()
    }

    pub(super) fn draw(&mut self, paint: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        queue!(self.terminal.backend_mut(), BeginSynchronizedUpdate)?;
        self.terminal.draw(|frame| paint(frame.buffer_mut()))?;
        #[cfg(debug_assertions)]
        panic_if_a_test_asks();
        execute!(self.terminal.backend_mut(), EndSynchronizedUpdate)
    }

    /// The text goes through the terminal (OSC 52), so copying works over SSH.
    pub(super) fn copy(&mut self, text: &str) -> io::Result<()> {
        let command = CopyToClipboard::to_clipboard_from(text);
        execute!(self.terminal.backend_mut(), command)
    }

    /// Lends the terminal to the shell, until `resume`.
    #[cfg(unix)]
    pub(super) fn suspend(&mut self) {
        self.leave();
    }

    #[cfg(unix)]
    pub(super) fn resume(&mut self) -> io::Result<()> {
        // Ratatui draws only what has changed, so it must forget what was on screen.
        *self.terminal = blank_terminal()?;
        take_over()
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        self.leave();
    }
}

fn blank_terminal() -> io::Result<Terminal> {
    let out = BufWriter::with_capacity(BUFFER_BYTES, io::stdout());
    Terminal::new(CrosstermBackend::new(out))
}

/// Leaves the alternate screen before a panic's message is printed, or the message would be lost.
///
/// A panic on another thread does not end the viewer, so it leaves the screen alone.
fn give_back_on_panic() {
    let usual_hook = panic::take_hook();
    let screen_thread = thread::current().id();
    panic::set_hook(Box::new(move |info| {
        if thread::current().id() == screen_thread {
            give_back();
        }
        usual_hook(info);
    }));
}

/// A release build does not have this.
#[cfg(debug_assertions)]
fn panic_if_a_test_asks() {
    if std::env::var_os("GP4VIEW_TEST_PANIC").is_some() {
        panic!("a test asked for this panic");
    }
}

fn take_over() -> io::Result<()> {
    terminal::enable_raw_mode()?;
    execute!(
        io::stdout(),
        EnterAlternateScreen,
        Clear(ClearType::All),
        mouse::CAPTURE,
        paste::MARK
    )
}

/// It does nothing the second time. Errors are ignored, since the terminal may be gone.
fn give_back() {
    let is_taken = terminal::is_raw_mode_enabled().unwrap_or(true);
    if is_taken {
        execute!(
            io::stdout(),
            EndSynchronizedUpdate,
            paste::UNMARK,
            mouse::RELEASE,
            LeaveAlternateScreen,
            cursor::Show
        )
        .ok();
        terminal::disable_raw_mode().ok();
    }
}
