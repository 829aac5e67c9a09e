//! What the command line asks of the viewer.

use crate::decode::DecodeOptions;
use crate::song::{MeasureIndex, TrackIndex};
use crate::tui::open_song::OpenSong;
use crate::tui::theme::Theme;
use std::path::PathBuf;

/// What is on screen first.
pub(crate) enum Start {
    /// Without tracks or a measure, the song opens where it was left.
    Song {
        opened: OpenSong,
        tracks: Vec<TrackIndex>,
        measure: Option<MeasureIndex>,
    },
    /// The songs among some files and folders.
    Library(Vec<PathBuf>),
}

pub(crate) struct ViewOptions {
    /// If it is false, what is remembered decides. The same goes for `stacked`.
    pub(crate) unicode: bool,
    pub(crate) stacked: bool,
    pub(crate) theme: Theme,
    /// The staves are no wider than this, however wide the window is.
    pub(crate) most_width: Option<usize>,
    pub(crate) decoding: DecodeOptions,
    pub(crate) soundfont: Option<PathBuf>,
}
