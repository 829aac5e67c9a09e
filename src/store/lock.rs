//! Lets one process at a time change a file.

use std::fs::{File, TryLockError};
use std::path::Path;
use std::time::{Duration, Instant};
use std::{io, thread};

/// A holder that takes longer has been stopped, and must not keep others from quitting.
const PATIENCE: Duration = Duration::from_secs(5);
const BETWEEN_TRIES: Duration = Duration::from_millis(2);

/// The lock is held until this is dropped.
pub(super) struct UpdateLock {
    _file: File,
}

impl UpdateLock {
    /// The lock is on a file beside `guarded`, since each update replaces `guarded` itself.
    pub(super) fn acquire(guarded: &Path) -> io::Result<Self> {
        let mut path = guarded.as_os_str().to_owned();
        path.push(".lock");
        // Opening a pipe only to write could wait for ever.
        let file = File::options()
            .read(true)
            .append(true)
            .create(true)
            .open(path)?;

        let start = Instant::now();
        // Any other error means a file system without locks, where we go on without one.
        while let Err(TryLockError::WouldBlock) = file.try_lock() {
            if start.elapsed() > PATIENCE {
                return Err(io::ErrorKind::TimedOut.into());
            }
            thread::sleep(BETWEEN_TRIES);
        }
        Ok(Self { _file: file })
    }
}
