//! The threads that read the terminal and songs, so that the loop never waits for them.

use super::background::{AnswerFilter, Filtered};
use super::inbox::{Inbox, Incoming};
use super::watch::{FileEvent, FileWatch};
use crate::decode::{DecodeOptions, SongLocation};
use crate::tui::open_song::OpenSong;
use crossterm::event::Event as TerminalEvent;
use std::time::Duration;
use std::{io, panic, thread};

pub(super) fn read_terminal(mut filter: AnswerFilter, inbox: Inbox) {
    thread::spawn(move || {
        loop {
            let passed = match read_event(filter.patience()) {
                Ok(Some(event)) => filter.take(event),
                Ok(None) => filter.release(),
                Err(error) => return inbox.send(Incoming::TerminalFailed(error)),
            };
            for filtered in passed {
                inbox.send(match filtered {
                    Filtered::Event(event) => Incoming::Terminal(event),
                    Filtered::Background(colour) => Incoming::Background(colour),
                });
            }
        }
    });
}

/// Returns `None` if no event comes in time.
///
/// A panic in crossterm's parser must not leave a viewer that no key can end.
fn read_event(timeout: Option<Duration>) -> io::Result<Option<TerminalEvent>> {
    let read = || match timeout {
        Some(timeout) if !crossterm::event::poll(timeout)? => Ok(None),
        _ => crossterm::event::read().map(Some),
    };
    match panic::catch_unwind(read) {
        Ok(outcome) => outcome,
        Err(_) => Err(io::Error::other("its input cannot be understood")),
    }
}

/// Reads a song again whenever its file changes. A song from a stream has no file to watch.
pub(super) fn read_changes(
    location: SongLocation,
    decoding: DecodeOptions,
    inbox: Inbox,
) -> Option<FileWatch> {
    let path = location.path()?.to_path_buf();
    let watch = FileWatch::start(path, move |event| {
        inbox.send(match event {
            FileEvent::Changed => Incoming::FileChanged {
                location: location.clone(),
                song: OpenSong::read(&location, &decoding),
            },
            FileEvent::Gone => Incoming::FileGone(location.clone()),
        });
    });
    Some(watch)
}
