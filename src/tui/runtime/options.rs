//! What the command line and the settings ask of the viewer.

use crate::analysis::Guessing;
use crate::arrange::Arrangement;
use crate::decode::DecodeOptions;
use crate::layout::PageOptions;
use crate::store::Mistake;
use crate::tui::input::Keymap;
use crate::tui::library::{LibraryInput, LibraryKind};
use crate::tui::open_song::OpenSong;
use crate::tui::theme::Appearance;
use crate::tui::viewer::{AskedPlace, AskedPractice, MusicView};
use std::path::PathBuf;
use std::sync::Arc;

/// What is on screen first.
pub(crate) enum Start {
    Song {
        opened: Box<OpenSong>,
        asked: AskedPlace,
    },
    /// The songs among some files, zips and folders.
    Library {
        inputs: Vec<LibraryInput>,
        kind: LibraryKind,
    },
}

pub(crate) struct ViewOptions {
    /// Switches Unicode on, whatever is remembered.
    pub(crate) force_unicode: bool,
    /// Stacks the tracks, whatever is remembered.
    pub(crate) force_stacked: bool,
    /// Each song opens with it, whatever is remembered.
    pub(crate) arrangement: Option<Arrangement>,
    pub(crate) practice: AskedPractice,
    pub(crate) page_options: PageOptions,
    pub(crate) view: MusicView,
    pub(crate) guessing: Guessing,
    pub(crate) appearance: Appearance,
    pub(crate) keys: Arc<Keymap>,
    /// What is wrong in the settings.
    pub(crate) mistakes: Vec<Mistake>,
    /// The staves are no wider than this, however wide the window is.
    pub(crate) max_width: Option<usize>,
    pub(crate) decoding: DecodeOptions,
    pub(crate) soundfont: Option<PathBuf>,
}
