//! Why nothing is heard.

use pulseaudio::protocol::ProtocolError;
use std::io::{self, ErrorKind};

#[derive(Debug, thiserror::Error)]
pub(crate) enum DeviceError {
    #[error("no sound server")]
    Missing,
    #[error("the sound server hangs")]
    Hangs,
    #[error("the sound server went away")]
    Gone,
    #[error("the sound server refused: {0}")]
    Refused(ProtocolError),
    #[error("aplay failed")]
    AplayFailed,
    #[error("aplay hangs")]
    AplayHangs,
}

impl From<io::Error> for DeviceError {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            ErrorKind::WouldBlock | ErrorKind::TimedOut => Self::Hangs,
            _ => Self::Gone,
        }
    }
}

impl From<ProtocolError> for DeviceError {
    fn from(error: ProtocolError) -> Self {
        match error {
            ProtocolError::Io(error) => error.into(),
            other => Self::Refused(other),
        }
    }
}
