//! Turns signals into messages, so that the loop can give the terminal back first.

use super::inbox::{Inbox, Incoming};
use crate::tui::input::Exit;
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
use signal_hook::iterator::Signals;
use std::{io, thread};

pub(super) fn forward_signals(inbox: Inbox) -> io::Result<()> {
    let mut signals = Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP])?;
    thread::spawn(move || {
        for signal in signals.forever() {
            let exit = if signal == SIGTSTP {
                Exit::Suspend
            } else {
                Exit::Quit
            };
            inbox.send(Incoming::Leave(exit));
        }
    });
    Ok(())
}
