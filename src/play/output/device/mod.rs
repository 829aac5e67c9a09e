//! The platform's sound output. Each platform has a `Device` with the same methods.

#[cfg(any(target_os = "macos", windows))]
mod cpal;
#[cfg(target_os = "linux")]
mod linux;
#[cfg(not(any(target_os = "linux", target_os = "macos", windows)))]
mod none;
#[cfg(any(target_os = "macos", windows, test))]
mod resampler;

#[cfg(any(target_os = "macos", windows))]
pub(super) use self::cpal::{Device, DeviceError};
#[cfg(target_os = "linux")]
pub(super) use self::linux::{Device, DeviceError};
#[cfg(not(any(target_os = "linux", target_os = "macos", windows)))]
pub(super) use self::none::{Device, DeviceError};
