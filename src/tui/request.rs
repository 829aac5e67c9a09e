//! What the state asks of the world outside it. The runtime carries it out.

use super::input::Exit;
use crate::decode::SongLocation;
use crate::play::{PlayRequest, Playhead, Practice};

#[derive(Debug)]
pub(super) enum Request {
    Leave(Exit),
    Open(SongLocation),
    BackToLibrary,
    /// Read a song for the library's preview.
    Preview(SongLocation),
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
