//! Tells which signals the process was started to ignore, as under `nohup`.
//!
//! A handler would undo that, so ask here before installing one.

use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
use std::ffi::c_int;
use std::fs;
use std::process::{Command, Stdio};

/// Those of `signals` that are not ignored, and so may get a handler.
pub(crate) fn signals_not_ignored(signals: &[c_int]) -> Vec<c_int> {
    let mut heeded = signals.to_vec();
    match ignored_mask() {
        Some(mask) => heeded.retain(|&signal| !mask_has(mask, signal)),
        None => heeded.retain(|&signal| !a_child_survives(signal)),
    }
    heeded
}

/// Linux lists the ignored signals. The call that tells it everywhere would need `unsafe`.
fn ignored_mask() -> Option<u128> {
    const HEXADECIMAL: u32 = 16;

    let status = fs::read("/proc/self/status").ok()?;
    let status = String::from_utf8_lossy(&status);
    let digits = status
        .lines()
        .find_map(|line| line.strip_prefix("SigIgn:"))?;
    u128::from_str_radix(digits.trim(), HEXADECIMAL).ok()
}

/// The lowest bit stands for signal 1.
fn mask_has(mask: u128, signal: c_int) -> bool {
    mask & (1 << (signal - 1)) != 0
}

/// A child inherits what is ignored, so a shell that sends itself the signal shows it.
fn a_child_survives(signal: c_int) -> bool {
    // Any other signal might stop the shell, or make it dump core.
    if ![SIGHUP, SIGINT, SIGTERM].contains(&signal) {
        return false;
    }
    let ending = Command::new("/bin/sh")
        .args(["-c", &format!("kill -{signal} $$")])
        .stdin(Stdio::null())
        .stderr(Stdio::null())
        .status();
    ending.is_ok_and(|status| status.success())
}

#[cfg(test)]
mod tests {
    use super::{a_child_survives, mask_has};
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

    #[test]
    fn the_mask_of_a_background_job_has_interrupt_and_quit() {
        let mask = 0b110;
        assert!(!mask_has(mask, SIGHUP));
        assert!(mask_has(mask, SIGINT));
        assert!(mask_has(mask, SIGQUIT));
        assert!(!mask_has(mask, SIGTERM));
    }

    #[test]
    fn a_child_dies_of_a_signal_that_is_not_ignored() {
        assert!(!a_child_survives(SIGTERM));
    }
}
