//! The times that hold for every sound device, and a clock for where no device keeps time.

use std::thread;
use std::time::{Duration, Instant};

/// How much sound waits to be heard. Less has gaps on a busy machine; more makes keys feel slow.
pub(super) const BUFFER: Duration = Duration::from_millis(100);

/// A device that takes nothing for this long has hung.
pub(super) const TIMEOUT: Duration = Duration::from_millis(2500);

/// After a longer stall, such as Ctrl-Z, time goes on from now and does not catch up.
const LONGEST_CATCH_UP: Duration = BUFFER.saturating_mul(3);

/// Makes writing take as long as the sound lasts.
pub(super) struct Throttle {
    /// When the sound that is written so far ends.
    end: Instant,
    lead: Duration,
}

impl Throttle {
    /// So much sound may be written before its time.
    pub(super) fn ahead_by(lead: Duration) -> Self {
        let end = Instant::now();
        Self { end, lead }
    }

    pub(super) fn wait_for(&mut self, sound: Duration) {
        // A device that has run dry cannot catch up: the excess would stay as lag.
        let has_run_dry = !self.lead.is_zero() && self.end < Instant::now();
        if has_run_dry || self.end.elapsed() > LONGEST_CATCH_UP {
            self.end = Instant::now();
        }
        self.end += sound;
        let ahead = self.end.saturating_duration_since(Instant::now());
        thread::sleep(ahead.saturating_sub(self.lead));
    }
}
