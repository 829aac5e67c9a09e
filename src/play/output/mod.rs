//! Plays a song aloud, on a thread of its own, so that nothing about sound can hold up the screen.
//!
//! The `player` starts a `session` on that thread and exchanges `messages` with it. The session
//! writes to the `speaker`, which uses the platform's `device` for as long as that works.

// Each of these files has a `Device` with the same methods, and a `DeviceError`.
#[cfg_attr(target_os = "linux", path = "pulse.rs")]
#[cfg_attr(any(target_os = "macos", windows), path = "cpal.rs")]
#[cfg_attr(
    not(any(target_os = "linux", target_os = "macos", windows)),
    path = "none.rs"
)]
mod device;
mod messages;
mod player;
mod session;
mod speaker;
mod timing;

pub(crate) use messages::{PlayRequest, PlayTime, PlayerReport};
pub(crate) use player::Player;
