//! Why the command could not do its work for a song.

use super::select::SelectError;
use crate::arrange::ArrangeError;
use crate::decode::OpenError;
use crate::song::TooLong;
use crate::tui::NothingToView;
use std::io;
use std::path::{Path, PathBuf};

#[derive(Debug, thiserror::Error)]
pub(super) enum Failure {
    #[error(transparent)]
    Open(#[from] OpenError),
    #[error(transparent)]
    Select(#[from] SelectError),
    #[error(transparent)]
    Arrange(#[from] ArrangeError),
    #[error(transparent)]
    TooLong(#[from] TooLong),
    #[error(transparent)]
    NothingToView(#[from] NothingToView),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
    #[error("cannot use the terminal: {0}")]
    Terminal(io::Error),
    /// The message names this file in place of the song.
    #[error("{problem}")]
    InFile { path: PathBuf, problem: String },
}

impl Failure {
    pub(super) fn in_file(path: &Path, problem: impl ToString) -> Self {
        Self::InFile {
            path: path.to_path_buf(),
            problem: problem.to_string(),
        }
    }
}
