//! The threads that read the terminal and songs, so that the loop never waits for them.

use super::inbox::{Inbox, Incoming};
use super::watch::FileWatch;
use crate::decode::DecodeOptions;
use crate::tui::input::Exit;
use crate::tui::library::scan;
use crate::tui::open_song::OpenSong;
use std::path::PathBuf;
use std::sync::mpsc::{self, Sender};
use std::thread;

pub(super) fn read_terminal(inbox: Inbox) {
    thread::spawn(move || {
        while let Ok(event) = crossterm::event::read() {
            inbox.send(Incoming::Terminal(event));
        }
        inbox.send(Incoming::Leave(Exit::Quit));
    });
}

pub(super) fn scan_library(paths: Vec<PathBuf>, decoding: DecodeOptions, inbox: Inbox) {
    thread::spawn(move || {
        scan(&paths, &decoding, |progress| {
            inbox.send(Incoming::Scanned(progress));
        });
    });
}

/// Reads the songs whose paths are sent to the channel that it returns.
pub(super) fn read_previews(decoding: DecodeOptions, inbox: Inbox) -> Sender<PathBuf> {
    let (sender, wanted) = mpsc::channel::<PathBuf>();
    thread::spawn(move || {
        while let Ok(oldest) = wanted.recv() {
            // The user has already moved past all but the latest.
            let path = wanted.try_iter().last().unwrap_or(oldest);
            let song = OpenSong::read(&path, &decoding);
            inbox.send(Incoming::Previewed { path, song });
        }
    });
    sender
}

/// Reads a song again whenever its file changes.
pub(super) fn read_changes(path: PathBuf, decoding: DecodeOptions, inbox: Inbox) -> FileWatch {
    FileWatch::start(path, move |path| {
        inbox.send(Incoming::FileChanged {
            path: path.to_path_buf(),
            song: OpenSong::read(path, &decoding),
        });
    })
}
