//! Turns signals into messages, so that the loop can give the terminal back first.
//!
//! SIGTSTP is blocked and waited for, not handled. It thereby keeps its default action, which
//! `stop_job` needs. Every stop begins with that signal, so that the thread which waits for it can
//! stand aside: otherwise it might take the signal that is meant to stop the process.

use super::inbox::{Inbox, Incoming};
use crate::tui::ignored_signals::signals_not_ignored;
use nix::sys::signal::{SigSet, Signal as MaskedSignal};
use rustix::process::{Signal, getpgrp, getpid, kill_current_process_group, kill_process};
use rustix::termios::tcgetpgrp;
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use signal_hook::iterator::Signals;
use std::ffi::c_int;
use std::sync::mpsc;
use std::time::Duration;
use std::{io, thread};

const QUIT_SIGNALS: [c_int; 4] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM];

/// How long another thread may take to receive a signal that was sent during a stop.
const DELIVERY_TIME: Duration = Duration::from_millis(100);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum AfterStop {
    GoOn,
    /// A signal to quit came while the job was stopped.
    Quit,
}

/// Call this before any thread is started, since threads inherit which signals are blocked.
pub(super) fn forward_signals(inbox: Inbox) -> io::Result<()> {
    stop_signal().thread_block()?;
    forward_stop_signal(inbox.clone());
    forward_quit_signals(inbox)
}

/// In raw mode Ctrl-Z is only a key. This makes it a signal, which comes back as a message.
pub(super) fn send_stop_signal() -> io::Result<()> {
    Ok(kill_process(getpid(), Signal::TSTP)?)
}

/// Stops the whole process group, as Ctrl-Z does outside raw mode. Returns when it may go on.
///
/// The shell prompts only when a script or `xargs` that runs the viewer has stopped too. If no
/// shell could resume the group, as under `ssh -t`, the system discards the signal.
pub(super) fn stop_job() -> io::Result<AfterStop> {
    let mut quit_signals = Signals::new(signals_not_ignored(&QUIT_SIGNALS))?;

    kill_current_process_group(Signal::TSTP)?;
    // This process stops as soon as it lets the signal in.
    stop_signal().thread_unblock()?;
    stop_signal().thread_block()?;

    // `kill %1` wakes the job in the background, where taking the terminal would stop it again.
    if tcgetpgrp(io::stdout()) != Ok(getpgrp()) {
        thread::sleep(DELIVERY_TIME);
    }
    match quit_signals.pending().next() {
        Some(_) => Ok(AfterStop::Quit),
        None => Ok(AfterStop::GoOn),
    }
}

fn stop_signal() -> SigSet {
    SigSet::from(MaskedSignal::SIGTSTP)
}

fn forward_stop_signal(inbox: Inbox) {
    thread::spawn(move || {
        while stop_signal().wait().is_ok() {
            let (pause, until_dropped) = mpsc::channel();
            inbox.send(Incoming::StopSignal { pause });
            until_dropped.recv().ok();
        }
    });
}

fn forward_quit_signals(inbox: Inbox) -> io::Result<()> {
    let mut signals = Signals::new(signals_not_ignored(&QUIT_SIGNALS))?;
    thread::spawn(move || {
        for _ in signals.forever() {
            inbox.send(Incoming::QuitSignal);
        }
    });
    Ok(())
}
