//! Takes over the terminal, and gives it back as it was: on quitting, on an error, on a panic and on Ctrl-Z.

use crossterm::clipboard::CopyToClipboard;
#[cfg(unix)]
use crossterm::style::Print;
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

/// Buttons, wheel and drags only. With every move of the mouse reported, the viewer would never be idle.
#[cfg(unix)]
const MOUSE: (Print<&str>, Print<&str>) = (
    Print("\x1b[?1000h\x1b[?1002h\x1b[?1006h"),
    Print("\x1b[?1006l\x1b[?1002l\x1b[?1000l"),
);
#[cfg(not(unix))]
const MOUSE: (
    crossterm::event::EnableMouseCapture,
    crossterm::event::DisableMouseCapture,
) = (
    crossterm::event::EnableMouseCapture,
    crossterm::event::DisableMouseCapture,
);

/// Large enough for a whole frame, which then reaches the terminal in one piece.
const BUFFER_BYTES: usize = 1 << 17;

type Terminal = ratatui::Terminal<CrosstermBackend<BufWriter<Stdout>>>;

/// The terminal is never dropped: on one that has hung up, ratatui would panic in complaining of that.
pub struct Screen(ManuallyDrop<Terminal>);

impl Screen {
    pub fn enter() -> io::Result<Self> {
        let (usual, screen_thread) = (std::panic::take_hook(), std::thread::current().id());
        std::panic::set_hook(Box::new(move |info| {
            if std::thread::current().id() == screen_thread {
                leave();
            }
            usual(info);
        }));
        // Whether there is colour is decided before; without it, no colour is asked for.
        crossterm::style::force_color_output(true);
        let screen = Self(ManuallyDrop::new(Self::blank()?));
        take_over()?;
        Ok(screen)
    }

    fn blank() -> io::Result<Terminal> {
        Terminal::new(CrosstermBackend::new(BufWriter::with_capacity(
            BUFFER_BYTES,
            io::stdout(),
        )))
    }

    pub fn size(&self) -> io::Result<Size> {
        self.0.size()
    }

    pub fn draw(&mut self, paint: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        queue!(self.0.backend_mut(), BeginSynchronizedUpdate)?;
        self.0.draw(|frame| paint(frame.buffer_mut()))?;
        execute!(self.0.backend_mut(), EndSynchronizedUpdate)
    }

    /// Through the terminal (OSC 52), so that it works over SSH.
    pub fn copy(&mut self, text: &str) -> io::Result<()> {
        execute!(
            self.0.backend_mut(),
            CopyToClipboard::to_clipboard_from(text)
        )
    }

    /// Returns when the shell lets the viewer go on.
    pub fn suspend(&mut self) -> io::Result<()> {
        *self.0 = Self::blank()?;
        leave();
        #[cfg(unix)]
        signal_hook::low_level::emulate_default_handler(signal_hook::consts::SIGTSTP)?;
        take_over()
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        leave();
    }
}

fn take_over() -> io::Result<()> {
    terminal::enable_raw_mode()?;
    execute!(
        io::stdout(),
        EnterAlternateScreen,
        Clear(ClearType::All),
        MOUSE.0
    )
}

fn leave() {
    if terminal::is_raw_mode_enabled().unwrap_or(true) {
        execute!(
            io::stdout(),
            EndSynchronizedUpdate,
            MOUSE.1,
            LeaveAlternateScreen,
            cursor::Show
        )
        .ok();
        terminal::disable_raw_mode().ok();
    }
}
