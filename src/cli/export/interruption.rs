//! Lets an export clean up before a signal ends it.
//!
//! The process then dies of that signal, since a shell ends a loop only for such a death.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

const NO_SIGNAL: usize = 0;

/// Its handlers stay for good, so a process makes only one.
pub(super) struct Interruption {
    /// While it is set, a signal ends the process on the spot.
    dies_at_once: Arc<AtomicBool>,
    /// The number of the signal that has come.
    pending: Arc<AtomicUsize>,
}

impl Interruption {
    pub(super) fn watch() -> io::Result<Self> {
        let interruption = Self {
            dies_at_once: Arc::new(AtomicBool::new(true)),
            pending: Arc::new(AtomicUsize::new(NO_SIGNAL)),
        };
        #[cfg(unix)]
        interruption.install_handlers()?;
        Ok(interruption)
    }

    /// A signal that comes during `work` takes effect after it. Long work should `check` often.
    pub(super) fn put_off_during<T>(&self, work: impl FnOnce() -> T) -> T {
        self.dies_at_once.store(false, Ordering::SeqCst);
        let outcome = work();
        self.dies_at_once.store(true, Ordering::SeqCst);
        #[cfg(unix)]
        self.die_if_signalled();
        outcome
    }

    /// Fails once a signal has come.
    pub(super) fn check(&self) -> io::Result<()> {
        match self.pending.load(Ordering::SeqCst) {
            NO_SIGNAL => Ok(()),
            _ => Err(io::Error::other("interrupted")),
        }
    }

    #[cfg(unix)]
    fn install_handlers(&self) -> io::Result<()> {
        use crate::tui::signals_not_ignored;
        use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};
        use signal_hook::flag;

        // SIGXFSZ comes when the draft grows past `ulimit -f`.
        for signal in signals_not_ignored(&[SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ]) {
            flag::register_conditional_default(signal, Arc::clone(&self.dies_at_once))?;
            flag::register_usize(signal, Arc::clone(&self.pending), signal as usize)?;
        }
        Ok(())
    }

    #[cfg(unix)]
    fn die_if_signalled(&self) {
        let signal = self.pending.load(Ordering::SeqCst);
        if signal != NO_SIGNAL {
            // It returns only for a signal that it does not know.
            signal_hook::low_level::emulate_default_handler(signal as i32).ok();
        }
    }
}
