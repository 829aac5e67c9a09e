//! Notices that the terminal has gone away.
//!
//! No SIGHUP need come, as under `su -c`. Crossterm does not tell either: at the end of its input
//! it reads again, for ever.

use super::inbox::{Inbox, Incoming};
use std::fs::File;
use std::io::{self, IsTerminal};
use std::os::fd::{AsFd, OwnedFd};
use std::thread;

pub(super) fn watch_for_hang_up(inbox: Inbox) -> io::Result<()> {
    let keyboard = open_keyboard()?;
    thread::spawn(move || {
        wait_until_gone(&keyboard);
        let error = io::Error::other("it has gone away");
        inbox.send(Incoming::TerminalFailed(error));
    });
    Ok(())
}

/// The terminal from which crossterm reads.
fn open_keyboard() -> io::Result<OwnedFd> {
    if io::stdin().is_terminal() {
        return io::stdin().as_fd().try_clone_to_owned();
    }
    Ok(File::open("/dev/tty")?.into())
}

#[cfg(target_os = "linux")]
fn wait_until_gone(keyboard: &OwnedFd) {
    use rustix::event::{PollFd, PollFlags, poll};
    use rustix::io::retry_on_intr;

    let mut watched = [PollFd::new(keyboard, PollFlags::HUP)];
    retry_on_intr(|| poll(&mut watched, None)).ok();
}

/// On macOS, `poll` does not work on a terminal. One that has hung up no longer answers as one.
#[cfg(not(target_os = "linux"))]
fn wait_until_gone(keyboard: &OwnedFd) {
    const INTERVAL: std::time::Duration = std::time::Duration::from_millis(250);

    while keyboard.is_terminal() {
        thread::sleep(INTERVAL);
    }
}
