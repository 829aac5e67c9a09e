//! Notices when a song's file changes or goes away.
//!
//! It polls, which costs nothing measurable and works on every file system.

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, SystemTime};

const INTERVAL: Duration = Duration::from_millis(400);

/// An editor may remove a file for a moment while it saves, so one miss does not count.
const MISSES_UNTIL_GONE: usize = 2;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum FileEvent {
    /// It was written, or has come back.
    Changed,
    Gone,
}

/// Watching stops when this is dropped.
pub(super) struct FileWatch {
    /// Nothing is sent. The thread ends when the channel closes.
    _keep_alive: Sender<()>,
}

impl FileWatch {
    /// `on_event` is called from another thread.
    pub(super) fn start(path: PathBuf, on_event: impl Fn(FileEvent) + Send + 'static) -> Self {
        let (keep_alive, until_dropped) = mpsc::channel();
        let mut last_seen = FileStamp::of(&path);
        thread::spawn(move || {
            let mut misses = 0;
            while until_dropped.recv_timeout(INTERVAL) == Err(RecvTimeoutError::Timeout) {
                let stamp = FileStamp::of(&path);
                misses = if stamp.is_some() { 0 } else { misses + 1 };
                if misses == MISSES_UNTIL_GONE {
                    on_event(FileEvent::Gone);
                } else if stamp.is_some() && stamp != last_seen {
                    on_event(FileEvent::Changed);
                }
                last_seen = stamp;
            }
        });
        Self {
            _keep_alive: keep_alive,
        }
    }
}

/// What changes when a file is written.
#[derive(PartialEq, Eq)]
struct FileStamp {
    modified: Option<SystemTime>,
    bytes: u64,
}

impl FileStamp {
    /// Returns `None` if no file is there.
    fn of(path: &Path) -> Option<Self> {
        let metadata = path.metadata().ok()?;
        if !metadata.is_file() {
            return None;
        }
        Some(Self {
            modified: metadata.modified().ok(),
            bytes: metadata.len(),
        })
    }
}
