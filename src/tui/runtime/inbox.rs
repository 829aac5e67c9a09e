//! What other threads tell the event loop.

use crate::decode::SongLocation;
use crate::play::PlayerReport;
use crate::tui::library::LibraryNews;
use crate::tui::open_song::OpenSong;
use crate::tui::request::Clipping;
use crate::tui::theme::Rgb;
use crossterm::event::Event as TerminalEvent;
use std::io;
use std::sync::mpsc::Sender;

pub(super) enum Incoming {
    Terminal(TerminalEvent),
    /// The terminal has told its background colour.
    Background(Rgb),
    /// The terminal is gone, or cannot be read.
    TerminalFailed(io::Error),
    #[cfg_attr(not(unix), expect(dead_code))]
    QuitSignal,
    #[cfg(unix)]
    StopSignal {
        /// Nothing is sent. The thread that waits for the signal pauses until this is dropped.
        pause: Sender<()>,
    },
    Library(LibraryNews),
    FileChanged {
        location: SongLocation,
        song: Result<OpenSong, String>,
    },
    FileGone(SongLocation),
    Copied {
        clipping: Clipping,
        /// There is none if no tool took the text.
        destination: Option<&'static str>,
    },
    /// An export is over. The sentence says where it went, or why it failed.
    Exported(String),
    /// The mouse has been held at the edge of the staff for another while.
    HeldAtEdge,
    Played {
        player: PlayerId,
        report: PlayerReport,
    },
}

/// Tells the players apart, since one that was stopped may still have a report on its way.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(super) struct PlayerId(usize);

impl PlayerId {
    pub(super) fn next(self) -> Self {
        Self(self.0 + 1)
    }
}

/// The end of the loop's channel that the threads hold.
#[derive(Clone)]
pub(super) struct Inbox {
    sender: Sender<Incoming>,
}

impl Inbox {
    pub(super) fn new(sender: Sender<Incoming>) -> Self {
        Self { sender }
    }

    /// Once the loop has ended, the message goes nowhere.
    pub(super) fn send(&self, incoming: Incoming) {
        self.sender.send(incoming).ok();
    }
}
