//! What the command line names: a song, a zip of songs or a folder.

use super::args::Args;
use crate::decode::{InputFile, OpenError, printable};
use std::io;
use std::path::Path;

const DEMO: &[u8] = include_bytes!("../../samples/demo.gp4");

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Source<'a> {
    Demo,
    Stdin,
    File(&'a Path),
}

impl<'a> Source<'a> {
    pub(super) fn all_named_by(args: &'a Args) -> Vec<Self> {
        if args.demo {
            return vec![Self::Demo];
        }
        args.files.iter().map(|path| Self::at(path)).collect()
    }

    pub(super) fn input(self) -> Result<InputFile, OpenError> {
        match self {
            Self::Demo => InputFile::from_stream(&self.name(), DEMO),
            Self::Stdin => InputFile::from_stream(&self.name(), io::stdin().lock()),
            Self::File(path) => InputFile::at(path),
        }
    }

    /// What messages call it.
    pub(super) fn name(self) -> String {
        match self {
            Self::Demo => "demo".to_string(),
            Self::Stdin => "stdin".to_string(),
            Self::File(path) => printable(&path.to_string_lossy()),
        }
    }

    fn at(path: &'a Path) -> Self {
        if path == Path::new("-") {
            return Self::Stdin;
        }
        Self::File(path)
    }
}
