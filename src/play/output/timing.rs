//! The times that hold for every sound device.

use std::time::Duration;

/// How much sound waits to be heard. Less has gaps on a busy machine; more makes keys feel slow.
pub(super) const BUFFER: Duration = Duration::from_millis(100);

/// A device that takes nothing for this long has hung.
pub(super) const TIMEOUT: Duration = Duration::from_millis(2500);
