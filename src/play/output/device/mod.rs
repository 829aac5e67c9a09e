//! The platform's sound output. Each of these files has a `Device` with the same methods.

#[cfg(any(target_os = "macos", windows))]
mod cpal;
#[cfg(not(any(target_os = "linux", target_os = "macos", windows)))]
mod none;
#[cfg(target_os = "linux")]
mod pulse;

#[cfg(any(target_os = "macos", windows))]
pub(super) use self::cpal::{Device, DeviceError};
#[cfg(not(any(target_os = "linux", target_os = "macos", windows)))]
pub(super) use self::none::{Device, DeviceError};
#[cfg(target_os = "linux")]
pub(super) use self::pulse::{Device, DeviceError};
