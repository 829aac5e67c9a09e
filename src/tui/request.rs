//! What the state asks of the world outside it. The runtime carries it out.

use super::input::{Exit, StepDirection};
use crate::decode::SongLocation;
use crate::play::{PlayRequest, Playhead, Practice};

#[derive(Debug)]
pub(super) enum Request {
    Leave(Exit),
    Open(SongLocation),
    BackToLibrary,
    /// Go from the song on screen to the next or the previous one of the library.
    OpenNeighbour(StepDirection),
    SetFavourite {
        location: SongLocation,
        is_favourite: bool,
    },
    /// Save what the user has made of the song on screen, without waiting for it to be closed.
    Remember,
    Copy(Clipping),
    Sound(SoundRequest),
    Export(ExportRequest),
}

/// Sound for a WAV file.
#[derive(Debug)]
pub(super) struct ExportRequest {
    pub(super) heard: PlayRequest,
    /// The song's file, which gives the WAV file its name and its folder.
    pub(super) location: Option<SongLocation>,
}

/// A text for the clipboard.
#[derive(Debug)]
pub(super) struct Clipping {
    pub(super) text: String,
    /// What a message calls it, as in `measures 5-8`.
    pub(super) subject: String,
}

#[derive(Debug)]
pub(super) enum SoundRequest {
    /// It takes the place of whatever is playing.
    Play(PlayRequest),
    Stop,
    Seek(Playhead),
    Adjust(Practice),
}
