//! What the command line names: a song, a zip of songs, a folder, or the lines of a set list.

use super::args::Args;
use super::failure::Failure;
use crate::decode::{InputFile, printable};
use crate::store::{is_set_list, read_set_list};
use std::io;
use std::path::{Path, PathBuf};

const DEMO: &[u8] = include_bytes!("../../samples/demo.gp4");

#[derive(Debug)]
pub(super) enum SongSource {
    Demo,
    Stdin,
    File(PathBuf),
    /// A line of a set list. It can only be a song or a zip: no folder, no pipe and no other list.
    Listed(PathBuf),
    /// A set list or a folder that gives no songs.
    Unusable {
        path: PathBuf,
        problem: String,
    },
}

impl SongSource {
    /// They are in the order of the arguments, with its lines in place of each set list.
    pub(super) fn all_named_by(args: &Args) -> Vec<Self> {
        if args.demo {
            return vec![Self::Demo];
        }
        args.files.iter().flat_map(|path| Self::at(path)).collect()
    }

    pub(super) fn input(&self) -> Result<InputFile, Failure> {
        Ok(match self {
            Self::Demo => InputFile::from_stream(&self.name(), DEMO)?,
            Self::Stdin => InputFile::from_stream(&self.name(), io::stdin().lock())?,
            Self::File(path) => InputFile::at(path)?,
            Self::Listed(path) => InputFile::OnDisk(path.clone()),
            Self::Unusable { path, problem } => return Err(Failure::in_file(path, problem)),
        })
    }

    /// What messages call it.
    pub(super) fn name(&self) -> String {
        match self {
            Self::Demo => "demo".to_string(),
            Self::Stdin => "stdin".to_string(),
            Self::File(path) | Self::Listed(path) | Self::Unusable { path, .. } => {
                printable(&path.to_string_lossy())
            }
        }
    }

    fn at(path: &Path) -> Vec<Self> {
        let path = path.to_path_buf();
        if path == Path::new("-") {
            return vec![Self::Stdin];
        }
        if !is_set_list(&path) {
            return vec![Self::File(path)];
        }
        match read_set_list(&path) {
            Ok(songs) => songs.into_iter().map(Self::Listed).collect(),
            Err(error) => vec![Self::Unusable {
                path,
                problem: error.to_string(),
            }],
        }
    }
}
