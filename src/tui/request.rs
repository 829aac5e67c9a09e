//! What the state asks of the world outside it. The runtime carries it out.

use super::input::Exit;
use crate::play::{PlayRequest, Playhead, Practice};
use std::path::PathBuf;

#[derive(Debug)]
pub(super) enum Request {
    Leave(Exit),
    Open(PathBuf),
    BackToLibrary,
    /// Read a song for the library's preview.
    Preview(PathBuf),
    /// Put a text on the clipboard.
    Copy(String),
    Sound(SoundRequest),
}

#[derive(Debug)]
pub(super) enum SoundRequest {
    /// It takes the place of whatever is playing.
    Play(PlayRequest),
    Stop,
    Seek(Playhead),
    Adjust(Practice),
}
