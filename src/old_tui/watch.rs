//! Notices when a song's file changes. Asking twice a second costs nothing measurable, and works on every file system.

use std::path::{Path, PathBuf};
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::time::{Duration, SystemTime};

const INTERVAL: Duration = Duration::from_millis(400);

/// Watching stops when this is dropped.
pub struct Watch {
    _alive: Sender<()>,
}

fn stamp(path: &Path) -> Option<(Option<SystemTime>, u64)> {
    path.metadata()
        .ok()
        .filter(std::fs::Metadata::is_file)
        .map(|found| (found.modified().ok(), found.len()))
}

impl Watch {
    /// `changed` is called from another thread.
    pub fn start(path: PathBuf, changed: impl Fn(&Path) + Send + 'static) -> Self {
        let (alive, dropped) = channel();
        let mut seen = stamp(&path);
        std::thread::spawn(move || {
            while dropped.recv_timeout(INTERVAL) == Err(RecvTimeoutError::Timeout) {
                let now = stamp(&path);
                if std::mem::replace(&mut seen, now) != now && now.is_some() {
                    changed(&path);
                }
            }
        });
        Self { _alive: alive }
    }
}
